import { checkList, decideWhileWaiting } from '../../shared/classroom/entries.ts';
import { isGameCommand, type GameCommand } from '../../shared/classroom/game/commands.ts';
import { decideInGame, decideInSession } from '../../shared/classroom/game/decide.ts';
import { currentTable, studentOf, type Deal } from '../../shared/classroom/state.ts';
import { studentVersion, studentView } from '../../shared/classroom/student-view.ts';
import { tableId } from '../../shared/classroom/tables.ts';
import type { StudentView } from '../../shared/classroom/view-types.ts';
import type { Command } from '../../shared/session/commands.ts';
import { Refusal } from '../../shared/refusals/refusal.ts';
import type { CommandKey } from '../hub/kind.ts';
import type { Download, ExportFormat, Feed, Holder } from '../hub/service.ts';
import { SERVER_LIMITS } from '../input/limits.ts';
import { badToken } from '../input/parse.ts';
import { exportForStudent } from './export.ts';
import type { LiveClass } from './live-class.ts';
import { openOrCreateTable } from './round-tables.ts';

/** It also keeps a table's version within the range that a student's version sets aside for it. */
const TABLE_LOG_BYTES = 10 * 2 ** 20;

function requireLogSpace({ size }: { size: number }, most: number, { type }: Command | GameCommand): void {
  if (size < most || type === 'answer') return;
  throw new Refusal('roundLogFull');
}

/** Whether a table of this round can have accepted the command. A question's id begins with its table's. */
function couldHaveAccepted(command: Command, { plan }: Deal, table: string): boolean {
  if (command.type === 'answer') return command.questionId.startsWith(`${table}:`);
  return command.type === 'autopilot' || plan.values === 'entered';
}

/** A student's commands go to their table, or to the class while they have none. */
export class StudentHolder implements Holder<'student'> {
  readonly isHost = false;
  readonly check = 'student';

  readonly #liveClass: LiveClass;
  readonly #seatId: string;

  constructor(liveClass: LiveClass, seatId: string) {
    this.#liveClass = liveClass;
    this.#seatId = seatId;
  }

  async command(command: Command | GameCommand): Promise<number> {
    const { stream } = this.#liveClass;
    if (studentOf(stream.state, this.#seatId)?.removed) throw badToken();
    if (isGameCommand(command)) return this.#inGame(command);
    const key = { actor: this.#seatId, id: command.id };
    if (!currentTable(stream.state, this.#seatId)) {
      requireLogSpace(stream, SERVER_LIMITS.logBytes, command);
      // The tables may be dealt while this waits its turn. It then goes on to the student's table.
      await stream.submit(
        (state) =>
          currentTable(state, this.#seatId) ? [] : decideWhileWaiting(state, this.#seatId, command),
        key,
      );
    }
    const beforeSeating = stream.acknowledged(key);
    if (beforeSeating) return studentVersion(beforeSeating);
    return (await this.#acknowledgedEarlier(command, key)) ?? this.#atTable(command, key);
  }

  async export(format: ExportFormat, query: unknown): Promise<Download> {
    const view = this.#view();
    if (!view) throw badToken();
    return exportForStudent(this.#liveClass, this.#seatId, view, format, query);
  }

  connect(changed: () => void): Feed {
    return this.#liveClass.feed(() => this.#view(), changed, this.#seatId);
  }

  #view(): StudentView | undefined {
    const liveClass = this.#liveClass;
    const table = liveClass.roundTables?.tableOf(this.#seatId)?.state;
    return studentView(liveClass.shown, this.#seatId, table, liveClass.onlineAmong(table?.seats ?? []));
  }

  /** A command that is sent again after its round is over must not count in the next. */
  async #acknowledgedEarlier(command: Command, key: CommandKey): Promise<number | undefined> {
    const { hub, stream } = this.#liveClass;
    for (const { deal } of stream.state.rounds.slice(0, -1)) {
      const number = deal.tableOf.get(this.#seatId);
      const id = number && tableId(stream.id, deal.number, number);
      if (!id || !couldHaveAccepted(command, deal, id)) continue;
      const version = (await hub.find(id))?.acknowledged(key);
      if (version) return studentVersion(deal.version, version);
    }
    return undefined;
  }

  /** It goes to the table of the round that it names. One that is over can only acknowledge it again. */
  async #inGame(command: GameCommand): Promise<number> {
    await this.#liveClass.ready();
    const { hub, stream, roundTables } = this.#liveClass;
    const deal = stream.state.rounds.at(command.round - 1)?.deal;
    const number = deal?.tableOf.get(this.#seatId);
    if (!deal || !number) throw new Refusal('notThisRound', { round: command.round });
    const table =
      deal.number === roundTables?.deal.number
        ? roundTables.tables[number - 1]
        : await openOrCreateTable(hub, stream, deal, number);
    const version = await table.submit(
      (state, now) => {
        requireLogSpace(table, TABLE_LOG_BYTES, command);
        return decideInGame(state, this.#seatId, command, { now });
      },
      { actor: this.#seatId, id: command.id },
    );
    return studentVersion(deal.version, version);
  }

  async #atTable(command: Command, key: CommandKey): Promise<number> {
    await this.#liveClass.ready();
    const { roundTables } = this.#liveClass;
    const table = roundTables?.tableOf(this.#seatId);
    if (!roundTables || !table) throw badToken();
    const version = await table.submit((state, now) => {
      requireLogSpace(table, TABLE_LOG_BYTES, command);
      checkList(command, roundTables.deal.listVersion);
      const forTable = command.type === 'submit' ? { ...command, listVersion: undefined } : command;
      return decideInSession(state, this.#seatId, forTable, { now });
    }, key);
    return studentVersion(roundTables.deal.version, version);
  }
}
