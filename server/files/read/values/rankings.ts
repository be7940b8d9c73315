// A form in which each person names the items in order: under First choice and Second choice, or as `Piano;Clock;Rug`.
import { checkedName, distinctNames, nameAt } from '../../../../shared/files/read/cells.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { tooMany } from '../../../../shared/files/read/faults.ts';
import { folded, isHeading } from '../../../../shared/files/read/headings.ts';
import { NUMBERS, type Proposal } from '../../../../shared/files/read/proposal.ts';
import { textAt } from '../../../../shared/files/read/sheet.ts';
import { columnsWith, type Table } from '../../../../shared/files/read/table.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { looseName } from '../../../../shared/text/names.ts';
import { heirCellsAt } from './estate-sheet.ts';
import type { ValueTable } from './long-table.ts';
import { isFactHeading } from './odd-columns.ts';
import { GRADED, RANK_WORDS } from './ranks.ts';

const CHOICE = /choice|wunsch|wahl\b|choix|opcion|志愿/;

function mayBeValues(heading: string): boolean {
  return !isHeading(heading) && !isFactHeading(heading, true);
}

/** Whether the table is of this kind. */
export function proposeRankings(proposal: Proposal): boolean {
  const namesItems = (column: number): boolean =>
    !textsIn(proposal.rows, column).some((text) => GRADED.test(text));
  const isList = (column: number): boolean =>
    textsIn(proposal.rows, column).every((text) => text.includes(';'));
  const asked = proposal.free(['text']).filter((column) => {
    const heading = folded(proposal.heading(column));
    return (CHOICE.test(heading) || RANK_WORDS.test(heading)) && namesItems(column);
  });
  const isRanked = asked.length > 1 || asked.some(isList);
  const hasValues =
    proposal.has('value', 'values') ||
    proposal.named('item').length > 0 ||
    proposal.free(NUMBERS).some((column) => mayBeValues(proposal.heading(column)));
  if (isRanked && !hasValues && !proposal.has('ranking'))
    for (const column of asked) proposal.roles[column] = 'ranking';
  if (!proposal.has('ranking')) return false;
  proposal.take('person', ['person', 'name', 'group', 'firstName'], ['text']);
  proposal.give('person', proposal.free(['text', 'email']).at(0));
  return true;
}

/** By the Borda count, as ranks in figures are. The columns count from left to right. */
export function readRankings({ roles, columns, rows }: Table, context: Context): ValueTable {
  if (rows.length > LIMITS.people) throw tooMany(LIMITS.people, 'people');
  const goods = new Map<string, string>();
  function spelling(name: string): string {
    if (!goods.has(looseName(name)) && goods.set(looseName(name), name).size > LIMITS.goods)
      throw tooMany(LIMITS.goods, 'items');
    return goods.get(looseName(name)) ?? name;
  }
  const answers = context.each(rows, (row) => {
    const name = nameAt(row, columns.person, 'person');
    const order = columnsWith(roles, 'ranking').flatMap((column) =>
      textAt(row, column)
        .split(';')
        .filter((text) => text.trim() !== '')
        .map((text) => spelling(checkedName(text, row, column, 'item'))),
    );
    return { row, name, order: [...new Set(order)] };
  });
  context.note('ranks', { most: goods.size });
  const names = distinctNames(answers, context);
  return {
    goods: [...goods.values()].map((name) => ({ name })),
    people: answers.map(({ row, order }, at) => ({
      name: names[at],
      values: new Map(order.map((name, place) => [name, { name, value: String(goods.size - place) }])),
      terms: heirCellsAt(row, columns),
    })),
  };
}
