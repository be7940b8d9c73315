// Socket.IO turns an event into text, and then into bytes, in one go. A view can be tens of megabytes.
import type { Resumable } from '../../shared/resumable.ts';
import { bytesOf, chunksOf } from '../hub/json.ts';
import type { ClientSocket } from './events.ts';

/** Engine.IO's packet type for a message, and Socket.IO's for an event. */
const [MESSAGE, EVENT] = ['4', '2'];
/** Less than this is sent in a moment. It is also too long for the shorter forms of a frame's header. */
const LONG_TEXT = 2 ** 20;

/** RFC 6455, section 5.2: a whole text message, with a length of 64 bits. */
function frameHeader(length: number): Buffer {
  const header = Buffer.from([0x81, 127, 0, 0, 0, 0, 0, 0, 0, 0]);
  header.writeBigUInt64BE(BigInt(length), 2);
  return header;
}

function* frameOf(chunks: string[]): Resumable<Buffer[]> {
  const payload = yield* bytesOf([MESSAGE, ...chunks]);
  return [frameHeader(payload.length), payload];
}

/** Sends what `socket.emit` would. */
export function* emitInSlices(
  socket: ClientSocket,
  name: 'view' | 'patch',
  argument: object,
): Resumable<void> {
  const chunks = [`${EVENT}["${name}",`, ...(yield* chunksOf(argument)), ']'];
  // Unlike `join`, this copies nothing until the text is used.
  const text = chunks.reduce((all, chunk) => all + chunk);
  const isFramed = text.length > LONG_TEXT && socket.conn.transport.name === 'websocket';
  // The option with which Socket.IO sends its own broadcasts. Other transports use the text.
  const options: object = isFramed ? { wsPreEncodedFrame: yield* frameOf(chunks) } : {};
  if (socket.connected) socket.conn.write(text, options);
}
