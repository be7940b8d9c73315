// Timers run on the server, and a phone's clock may be minutes out. The Date header counts whole seconds.
const HEADER_PRECISION_MS = 1000;
const TOLERATED_MS = 1500;

let offset = 0;

export function noteServerDate(response: Response): void {
  const stamped = Date.parse(response.headers.get('Date') ?? '');
  if (Number.isNaN(stamped)) return;
  const difference = stamped + HEADER_PRECISION_MS / 2 - Date.now();
  offset = Math.abs(difference) > TOLERATED_MS ? difference : 0;
}

export function serverNow(): number {
  return Date.now() + offset;
}
