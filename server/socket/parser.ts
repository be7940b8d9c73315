// Socket.IO's parser, but it weighs each message, and leaves a long one to be read later.
import { Decoder, Encoder, type Packet } from 'socket.io-parser';
import { COMMAND_UNIT_BYTES, SERVER_LIMITS } from '../input/limits.ts';

/** A `command` event in the main namespace, with the number of its acknowledgement. */
const COMMAND_HEAD = /^2\d{0,15}(?=\[\s*"command")/;

/** What a `command` event carries after decoding: the message if it is short, and otherwise its packet, unread. */
export interface Weighed {
  message?: unknown;
  packet?: string;
  bytes: number;
}

class WeighingDecoder extends Decoder {
  #bytes = 0;
  #unread?: string;

  constructor() {
    super();
    this.on('decoded', (packet: Packet) => {
      if (!Array.isArray(packet.data)) return;
      const [name, message] = packet.data as unknown[];
      packet.data = [name, { message, packet: this.#unread, bytes: this.#bytes } satisfies Weighed];
      this.#unread = undefined;
    });
  }

  /** An error thrown here closes the connection. */
  override add(data: unknown): void {
    if (typeof data !== 'string') throw new Error('Binary messages are not accepted');
    this.#bytes = Buffer.byteLength(data);
    const head = this.#bytes < COMMAND_UNIT_BYTES ? undefined : COMMAND_HEAD.exec(data)?.[0];
    if (head === undefined) {
      if (this.#bytes > SERVER_LIMITS.smallBodyBytes) throw new Error('Only a command may be this long');
      return super.add(data);
    }
    this.#unread = data.slice(head.length);
    super.add(`${head}["command"]`);
  }
}

/** Nothing binary is ever sent, so a large view need not be searched for it. */
class JsonEncoder extends Encoder {
  override encode(packet: Packet): string[] {
    const [head] = super.encode({ ...packet, data: undefined }) as string[];
    return [head + (JSON.stringify(packet.data) ?? '')];
  }
}

export const parser = { Encoder: JsonEncoder, Decoder: WeighingDecoder };
