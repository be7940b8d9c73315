// From a socket's `command` event to its acknowledgement.
import type { Acknowledgement } from '../../shared/protocol/errors.ts';
import type { Monitor } from '../app/monitor.ts';
import { checkJson } from '../input/check-json.ts';
import { CHECKS, type Checked, type CommandCheck } from '../input/checks.ts';
import { COMMAND_UNIT_BYTES, RATES, SERVER_LIMITS } from '../input/limits.ts';
import { messageTooLarge } from '../input/parse.ts';
import { Rate } from '../input/rates.ts';
import type { ClientSocket } from './events.ts';
import type { Weighed } from './parser.ts';

export class Commands {
  readonly #monitor: Monitor;
  readonly #rate = new Rate(RATES.commands, 'commands');

  constructor(monitor: Monitor) {
    this.#monitor = monitor;
  }

  follow(socket: ClientSocket): void {
    let earlier: Promise<unknown> = Promise.resolve();
    socket.on('command', async (weighed, acknowledge) => {
      // A long command takes longer to check, and the short one after it must not overtake it.
      const checked = Promise.allSettled([this.#check(socket, weighed), earlier]);
      earlier = checked.then(() => undefined);
      const reply = await this.#carryOut(socket, (await checked)[0]);
      this.#monitor.commands.inc({ outcome: reply.ok ? 'ok' : reply.error.code });
      // A client need not ask for an acknowledgement.
      acknowledge?.(reply);
    });
  }

  async #check({ data }: ClientSocket, { message, packet, bytes }: Weighed): Promise<Checked<CommandCheck>> {
    if (bytes > SERVER_LIMITS.messageBytes) throw messageTooLarge();
    await this.#rate.spend(data.tokenHash, Math.ceil(bytes / COMMAND_UNIT_BYTES));
    const name = data.holder.check;
    return packet === undefined ? CHECKS[name](message) : checkJson({ name, json: packet, isPacket: true });
  }

  async #carryOut(
    { data }: ClientSocket,
    check: PromiseSettledResult<Checked<CommandCheck>>,
  ): Promise<Acknowledgement> {
    try {
      if (check.status === 'rejected') throw check.reason;
      const { command, ignored = [] } = check.value;
      const version = await data.holder.command(command);
      return { ok: true, version, ...(ignored.length > 0 && { ignored }) };
    } catch (error) {
      return { ok: false, error: this.#monitor.refusalFor(error).toFault() };
    }
  }
}
