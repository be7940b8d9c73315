import { z } from 'zod';
import { decideForHost } from '../../shared/classroom/decide.ts';
import { gameRecord } from '../../shared/classroom/game/view.ts';
import { hostView } from '../../shared/classroom/host-view.ts';
import { tableView } from '../../shared/classroom/student-view.ts';
import type { HostView, TableDetail } from '../../shared/classroom/view-types.ts';
import { Refusal } from '../../shared/refusals/refusal.ts';
import type { Download, ExportFormat, Feed, Holder } from '../hub/service.ts';
import type { CommandFor } from '../input/checks.ts';
import { badToken, parse } from '../input/parse.ts';
import { newSeed } from '../access/tokens.ts';
import { exportForHost } from './export.ts';
import { openOrCreateTable } from './round-tables.ts';
import type { LiveClass } from './live-class.ts';

const countSchema = z.coerce.number('must be a number').int().min(1);
export const tableParamsSchema = z.object({ round: countSchema, table: countSchema });

export class HostHolder implements Holder<'teacher'> {
  readonly isHost = true;
  readonly check = 'teacher';

  readonly #liveClass: LiveClass;
  readonly #tokenHash: string;

  constructor(liveClass: LiveClass) {
    this.#liveClass = liveClass;
    this.#tokenHash = liveClass.stream.state.hostTokenHash;
  }

  async command(command: CommandFor<'teacher'>): Promise<number> {
    const liveClass = this.#liveClass;
    const context = {
      online: liveClass.hub.presence.of(liveClass.stream.id),
      seeds: { seating: newSeed(), lottery: newSeed(), cards: newSeed() },
    };
    const key = { actor: 'host', id: command.id };
    const version = await liveClass.stream.submit((state) => {
      if (state.hostTokenHash !== this.#tokenHash) throw badToken();
      return decideForHost(state, command, context);
    }, key);
    // The command is on disk. If the tables cannot be reached just now, the class tries again by itself.
    await liveClass.ready().catch(() => undefined);
    await liveClass.roundTables?.deliverOrders();
    liveClass.subscribers.tellHostsNow();
    return version;
  }

  export(format: ExportFormat, query: unknown): Promise<Download> {
    return exportForHost(this.#liveClass, this.#view(), format, query);
  }

  async table(params: unknown): Promise<TableDetail> {
    const { round, table: number } = parse(tableParamsSchema, params);
    const { hub, stream } = this.#liveClass;
    const deal = stream.state.rounds.at(round - 1)?.deal;
    if (!deal || number > deal.tables.length) {
      throw new Refusal('noSuchTableInRound', { table: number, round });
    }
    const { state } = await openOrCreateTable(hub, stream, deal, number);
    const online = this.#liveClass.onlineAmong(state.seats);
    return { ...tableView(stream.state, deal, state, { role: 'host' }, online), ...gameRecord(state) };
  }

  connect(changed: () => void): Feed {
    return this.#liveClass.feed(
      () => (this.#liveClass.stream.state.hostTokenHash === this.#tokenHash ? this.#view() : undefined),
      changed,
    );
  }

  #view(): HostView {
    const { hub, shown, roundTables } = this.#liveClass;
    return hostView(shown, roundTables?.tables.map(({ state }) => state) ?? [], hub.presence.of(shown.code));
  }
}
