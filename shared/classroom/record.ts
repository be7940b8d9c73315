// What an export says about one table. Like a view, it names each field, and holds only what its reader may see.
import { namePieces, type NamedPiece, type ValuationJson } from '../division/json.ts';
import type { MethodName } from '../division/methods/catalogue.ts';
import type { GiftReason } from '../division/methods/steps.ts';
import type { Step } from '../session/types.ts';
import type { SessionView, Viewer } from '../session/view-types.ts';
import { view } from '../session/view.ts';
import { asPlayed } from './game/as-played.ts';
import type { Table } from './game/state.ts';
import type { Activity } from './plan.ts';
import { renamedGoods, scenarioOf } from './rounds.ts';
import type { ClassState, Score } from './state.ts';
import { tableView } from './student-view.ts';
import type { ThingWords } from './things.ts';

export interface StudentRecord {
  seatId: string;
  name: string;
  pieces?: NamedPiece[];
  /** Only for the student, or in a class that reveals values. */
  result?: Omit<Score, 'seatId'> & {
    valuations?: ValuationJson[];
    /** In a bluff: the card that they sent in. */
    reported?: ValuationJson[];
    questions: number;
    /** How many of the questions they answered themselves, and how many of those as recommended. */
    answered: number;
    asRecommended: number;
  };
}

/** A step of the public record. */
export interface MoveRecord {
  kind: Step['kind'];
  who?: string;
  /** The chooser, for `roles`. */
  other?: string;
  pieces?: NamedPiece[];
  secondPile?: NamedPiece[];
  reason?: GiftReason | 'host' | 'timer';
  byLottery?: true;
}

export interface TableRecord {
  round: number;
  table: number;
  scenario: string;
  method: MethodName;
  activity?: Activity;
  /** The table struck a deal. */
  agreed?: true;
  goods: string[];
  /** One for each good, if any has them. */
  units?: (number | null)[];
  computers: number;
  /** For the host, once the table has revealed its values. */
  computerCards?: { name: string; valuations: ValuationJson[] }[];
  guaranteeHeld?: boolean;
  students: StudentRecord[];
  moves: MoveRecord[];
}

const NOBODY: ReadonlySet<string> = new Set();

function moveRecord(step: Step, { goods, seats, participants = [] }: SessionView): MoveRecord {
  const nameOf = (agent: number): string | undefined =>
    seats.find(({ id }) => id === participants[agent])?.name;
  const { kind } = step;
  switch (step.kind) {
    case 'give':
      return {
        kind,
        who: nameOf(step.agent),
        pieces: namePieces(step.pieces, goods),
        reason: step.reason,
        byLottery: step.byLottery,
      };
    case 'roles':
      return { kind, who: nameOf(step.cutter), other: nameOf(step.chooser), byLottery: step.byLottery };
    case 'piles':
      return {
        kind,
        who: nameOf(step.agent),
        pieces: namePieces(step.piles[0], goods),
        secondPile: namePieces(step.piles[1], goods),
      };
    case 'prefers':
      return { kind, who: nameOf(step.agent), pieces: namePieces(step.pieces, goods) };
    case 'set-aside':
    case 'bag':
      return { kind, pieces: namePieces(step.pieces, goods) };
    case 'stand-in':
      return { kind, who: nameOf(step.agent), reason: step.by };
    case 'round':
      return { kind };
  }
}

function privateResult(table: Table, score: Score): StudentRecord['result'] {
  const { seatId, utility, share, bestUtility, envy, guaranteeHeld, par, prediction } = score;
  const { valuations, moves: answers = [] } =
    view(asPlayed(table), { role: 'seat', seatId }, NOBODY).you ?? {};
  // After an activity the computer answers every question.
  const moves = table.game?.activity ? [] : answers;
  const own = moves.filter(({ by }) => by === undefined);
  return {
    valuations,
    reported: table.game?.players[table.seats.findIndex(({ id }) => id === seatId)].report,
    par,
    prediction,
    utility,
    share,
    bestUtility,
    envy,
    guaranteeHeld,
    questions: moves.length,
    answered: own.length,
    asRecommended: own.filter(
      ({ answer, recommended }) => JSON.stringify(answer) === JSON.stringify(recommended),
    ).length,
  };
}

function computerCards(
  { seats, participants = [], result }: SessionView,
  students: readonly string[],
): TableRecord['computerCards'] {
  const cards = seats.flatMap(({ id, name }) => {
    const card = students.includes(id) ? undefined : result?.revealed?.[participants.indexOf(id)];
    return card ? [{ name, valuations: card.valuations }] : [];
  });
  return cards.length > 0 ? cards : undefined;
}

export function tableRecord(
  state: ClassState,
  round: number,
  number: number,
  table: Table,
  viewer: Viewer,
  names?: ThingWords,
): TableRecord {
  const { deal, results } = state.rounds[round - 1];
  const scenario = scenarioOf(deal.plan);
  const stored = tableView(state, deal, table, viewer, NOBODY);
  const shown = { ...stored, goods: renamedGoods(stored.goods, scenario, names) };
  const seatIds = deal.tables[number - 1];
  // A student's answers stay private from the others at the table, so a student gets only their own row.
  const listed = shown.seats.filter(({ id }) =>
    viewer.role === 'seat' ? id === viewer.seatId : seatIds.includes(id),
  );
  const mayKnow = viewer.role === 'seat' || state.settings.reveal;
  return {
    round,
    table: number,
    scenario: scenario.title ?? scenario.name,
    method: deal.plan.method,
    activity: deal.plan.activity,
    agreed: results[number - 1]?.agreed,
    goods: shown.goods.map(({ name }) => name),
    units: shown.goods.some(({ units }) => units) ? shown.goods.map(({ units }) => units ?? null) : undefined,
    computers: shown.seats.length - seatIds.length,
    computerCards: viewer.role === 'host' ? computerCards(shown, seatIds) : undefined,
    guaranteeHeld: shown.result?.guaranteeHeld,
    students: listed.map(({ id: seatId, name }) => {
      const score = results[number - 1]?.scores.find((each) => each.seatId === seatId);
      const bundle = shown.result?.allocation.bundles[shown.participants?.indexOf(seatId) ?? -1];
      const pieces = bundle && namePieces(bundle, shown.goods);
      return { seatId, name, pieces, result: mayKnow && score ? privateResult(table, score) : undefined };
    }),
    moves: (shown.steps ?? []).map((step) => moveRecord(step, shown)),
  };
}
