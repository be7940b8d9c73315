// Which way round a wide table is: whether its rows are the people or the items.
import type { KeyedQuestion } from '../../../../shared/files/import-types.ts';
import { roughAmount } from '../../../../shared/files/read/amounts.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { Ambiguity, quoted } from '../../../../shared/files/read/faults.ts';
import { folded, isHeading } from '../../../../shared/files/read/headings.ts';
import type { Proposal } from '../../../../shared/files/read/proposal.ts';
import { listed, say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';

const COMMON_THINGS =
  /\b(house|flat|car|piano|clock|watch|table|chairs?|rug|sofa|desk|ring|vase|lamp|paintings?|books?|garden|cake|money|cash|haus|auto|klavier|uhr|tisch|stuhl|teppich|maison|voiture|horloge|tapis|tableau|casa|coche|reloj|mesa|silla|cuadro)\b|房|车|钢琴|钟|桌/;

/** People who are given 100 points to spend each have the same total. */
function haveOneTotal(lines: number[][]): boolean {
  const totals = lines.map((line) => line.reduce((sum, value) => sum + value, 0));
  return lines.length > 1 && totals[0] > 0 && totals.every((total) => Math.abs(total - totals[0]) < 1e-6);
}

/** `How much do you want it? [Piano]`, as a form heads the columns of a grid. */
export function formEntry(heading: string): string | undefined {
  return /^[^[]{0,500}\[([^[\]]+)\]$/.exec(heading)?.[1];
}

export function hasPersonRows(
  proposal: Proposal,
  nameColumn: number,
  columns: number[],
  context: Context,
): boolean {
  const { turn } = context.options;
  if (turn) return turn === 'true' && !context.mapping?.transposed;
  const corner = proposal.heading(nameColumn);
  if (isHeading(corner, 'item')) return false;
  const down = textsIn(proposal.rows, nameColumn);
  const across = columns.map((column) => proposal.heading(column));
  const isForm =
    proposal.named('timestamp', 'email').length > 0 ||
    (across.length > 0 && across.every((heading) => formEntry(heading)));
  if (isForm || isHeading(corner, 'person', 'group')) return true;

  const things = (names: string[]): number => names.filter((name) => COMMON_THINGS.test(folded(name))).length;
  const rows = proposal.rows
    .slice(0, LIMITS.goods)
    .map((row) => columns.map((column) => roughAmount(row, column)));
  const byColumn = columns.map((_, at) => rows.map((row) => row[at]));
  const evidence =
    Math.sign(things(across) - things(down)) + Number(haveOneTotal(rows)) - Number(haveOneTotal(byColumn));
  // Unless its corner says `Name`, a table is documented to have its items down the side.
  const isNamed = isHeading(corner, 'name');
  if (evidence < 0 || columns.length === 0 || down.length > LIMITS.people || (!isNamed && evidence === 0))
    return false;
  if (isNamed && evidence > 0) return true;
  const choices = [
    { value: 'true', label: listed(down.map(quoted)) },
    { value: 'false', label: listed(across.map(quoted)) },
  ];
  const question: KeyedQuestion = { key: 'turn', text: say('askTurn'), choices };
  if (isNamed || things(across) > things(down)) throw new Ambiguity(question);
  context.doubt({ ...question, choices: choices.toReversed() });
  return false;
}
