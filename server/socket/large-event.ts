// Socket.IO turns an event into text, and then into bytes, in one go. A view can be tens of megabytes.
import type { Resumable } from '../../shared/resumable.ts';
import { stringify } from '../hub/json.ts';
import type { ClientSocket } from './events.ts';

/** Engine.IO's packet type for a message, and Socket.IO's for an event. */
const [MESSAGE, EVENT] = ['4', '2'];
const CHUNK_BYTES = 2 ** 20;

/** RFC 6455, section 5.2: a whole text message, with a length of 64 bits. */
function frameHeader(length: number): Buffer {
  const header = Buffer.from([0x81, 127, 0, 0, 0, 0, 0, 0, 0, 0]);
  header.writeBigUInt64BE(BigInt(length), 2);
  return header;
}

function* frameOf(parts: string[]): Resumable<Buffer[]> {
  const payload = Buffer.allocUnsafe(parts.reduce((length, part) => length + Buffer.byteLength(part), 0));
  const encoder = new TextEncoder();
  let filled = 0;
  for (let rest of parts) {
    while (rest) {
      yield;
      const { read, written } = encoder.encodeInto(rest, payload.subarray(filled, filled + CHUNK_BYTES));
      rest = rest.slice(read);
      filled += written;
    }
  }
  return [frameHeader(payload.length), payload];
}

/** Sends what `socket.emit` would. */
export function* emitInSlices(
  socket: ClientSocket,
  name: 'view' | 'patch',
  argument: object,
): Resumable<void> {
  const json = yield* stringify(argument);
  yield;
  const head = `${EVENT}["${name}",`;
  const isFramed = json.length > CHUNK_BYTES && socket.conn.transport.name === 'websocket';
  // The option with which Socket.IO sends its own broadcasts. Other transports use the text.
  const options: object = isFramed ? { wsPreEncodedFrame: yield* frameOf([MESSAGE + head, json, ']']) } : {};
  if (socket.connected) socket.conn.write(`${head}${json}]`, options);
}
