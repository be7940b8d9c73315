// A class as tables: a row for each student and round, a row for each move, and a row for each student.
import type { Participant } from '../../shared/classroom/participation.ts';
import { partOfShare } from '../../shared/classroom/points.ts';
import type { StudentRecord, TableRecord } from '../../shared/classroom/record.ts';
import type { ClassState } from '../../shared/classroom/state.ts';
import { approximate, fraction } from '../../shared/division/fraction.ts';
import type { NamedPiece, ValuationJson } from '../../shared/division/json.ts';
import type { words as englishWords } from '../../shared/words/class-sheets.ts';
import type { Cell, Table } from '../files/write/tables.ts';

export type SheetWords = typeof englishWords;

function piecesText(words: SheetWords, pieces: NamedPiece[] | undefined): Cell {
  if (pieces?.length === 0) return words.nothing;
  return pieces
    ?.map(({ good, from, to }) => (from === '0' && to === '1' ? good : words.piece({ item: good, from, to })))
    .join('; ');
}

function valuesText(goods: string[], valuations: ValuationJson[] = []): string {
  return valuations
    .map(
      ({ value, divisible, profile }, good) =>
        `${goods[good]}: ${value}${divisible ? ' div' : ''}${profile ? ` (${profile.join(':')})` : ''}`,
    )
    .join('; ');
}

function decimal(exact: string | undefined): Cell {
  return exact === undefined ? undefined : Math.round(approximate(fraction(exact)) * 1e4) / 1e4;
}

function privateCells(words: SheetWords, { goods }: TableRecord, { result }: StudentRecord): Cell[] {
  if (!result) return Object.keys(words.privateColumns).map(() => undefined);
  const { valuations, utility, share, bestUtility, envy, guaranteeHeld, questions, answered, asRecommended } =
    result;
  const percent = Math.round(1000 * approximate(partOfShare(utility, share))) / 10;
  return [
    valuesText(goods, valuations),
    decimal(utility),
    decimal(share),
    percent,
    decimal(bestUtility),
    words.envy[envy],
    guaranteeHeld,
    questions,
    answered,
    asRecommended,
  ];
}

function activityCells({ activity, agreed, goods }: TableRecord, { result }: StudentRecord): Cell[] {
  const reported = result?.reported && valuesText(goods, result.reported);
  return [activity, activity === 'bargain' ? agreed === true : undefined, decimal(result?.par), reported];
}

function tableCells({ goods, units, computerCards }: TableRecord): Cell[] {
  return [
    units?.flatMap((count, good) => (count ? `${goods[good]}: ${count}` : [])).join('; '),
    computerCards?.map(({ name, valuations }) => `${name} = ${valuesText(goods, valuations)}`).join('\n'),
  ];
}

export function studentsSheet(words: SheetWords, records: TableRecord[], isFull: boolean): Table {
  const hasResults = records.some(({ students }) => students.some(({ result }) => result));
  const hasActivity = records.some(({ activity }) => activity);
  // Where there is a card, it names the items.
  const listsItems = isFull && records.some(({ students }) => students.some(({ result }) => !result));
  const hasTables =
    (hasResults || listsItems) && records.some(({ units, computerCards }) => units ?? computerCards);
  return {
    name: words.sheets.students,
    columns: [
      ...Object.values(words.publicColumns),
      ...(hasResults ? Object.values(words.privateColumns) : []),
      ...(hasActivity ? Object.values(words.activityColumns) : []),
      ...(hasTables ? Object.values(words.tableColumns) : []),
      ...(listsItems ? [words.itemsColumn] : []),
    ],
    rows: records.flatMap((record) => {
      const { round, scenario, method, table, computers, guaranteeHeld } = record;
      return record.students.map((student) => [
        round,
        scenario,
        method,
        table,
        student.name,
        computers,
        piecesText(words, student.pieces),
        guaranteeHeld,
        ...(hasResults ? privateCells(words, record, student) : []),
        ...(hasActivity ? activityCells(record, student) : []),
        ...(hasTables ? tableCells(record) : []),
        ...(listsItems ? [record.goods.join('\n')] : []),
      ]);
    }),
  };
}

export function movesSheet(words: SheetWords, records: TableRecord[]): Table {
  return {
    name: words.sheets.moves,
    columns: Object.values(words.moveColumns),
    rows: records.flatMap(({ round, table, moves }) =>
      moves.map(({ kind, who, other, pieces, secondPile, reason, byLottery }, index) => [
        round,
        table,
        index + 1,
        who,
        words.moves[kind],
        piecesText(words, pieces),
        piecesText(words, secondPile),
        other,
        reason,
        byLottery,
      ]),
    ),
  };
}

/** For a gradebook. `Participation` is the per cent of the rounds played, in the hall or at home, whichever is more. */
export function participationSheet(
  words: SheetWords,
  { rounds, homework }: ClassState,
  participants: Participant[],
): Table {
  const held = rounds.filter(({ unfinished }) => unfinished === 0).length;
  const set = homework?.rounds.length ?? 0;
  return {
    name: words.sheets.participation,
    columns: Object.values(words.participationColumns),
    rows: participants.map(({ number, name, email, inClass, atHome, attempts, aliases }) => [
      number,
      name,
      email,
      Math.round(100 * Math.max(inClass.rounds / Math.max(1, held), atHome.rounds / Math.max(1, set))),
      inClass.rounds,
      inClass.points,
      atHome.rounds,
      atHome.points,
      attempts,
      aliases.join('; '),
    ]),
  };
}
