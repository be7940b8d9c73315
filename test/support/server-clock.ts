/** A clock that only a test moves. */
export class ManualClock {
  #alarms = new Set<{ time: number; action: () => void }>();

  constructor(private time = Date.UTC(2027, 0, 4)) {}

  now() {
    return this.time;
  }

  at(time: number, action: () => void) {
    const alarm = { time, action };
    this.#alarms.add(alarm);
    if (time <= this.time) queueMicrotask(() => this.advance(0));
    return () => void this.#alarms.delete(alarm);
  }

  advance(milliseconds: number) {
    this.time += milliseconds;
    const due = [...this.#alarms].filter(({ time }) => time <= this.time).sort((a, b) => a.time - b.time);
    for (const alarm of due) if (this.#alarms.delete(alarm)) alarm.action();
  }
}
