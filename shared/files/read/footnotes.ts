// Remarks above or below a table that bear on its result: `All values in £000`, `The piano is promised to Ben`.
import { UNUSED } from '../roles.ts';
import { listed, say } from '../sayings.ts';
import { scaleIn } from './amounts.ts';
import { columnQuestion, isColumnChosen } from './column-doubts.ts';
import { rowEntry, type Context } from './context.ts';
import { quoted } from './faults.ts';
import { folded } from './headings.ts';
import { anyOf } from './patterns.ts';
import { MOST_ASKED, rowsQuestion, undecidedIn } from './row-doubts.ts';
import { firstText, textAt, type Row } from './sheet.ts';
import type { Table } from './table.ts';

export const MOST_FOOTNOTES = 20;

const OF_AMOUNTS =
  /\b(all|values?|amounts?|figures|prices|estimates|alle|werte|betrage|angaben|valeurs|montants|valores|importes|cifras)\b|^\(?(in|en) |单位/;
const BEARING = anyOf(
  /\b(sold|promised|given|goes to|left to|bequeathed|belongs?|on loan|borrowed|exclud\w+|not (part|included|to be|taking)|no longer|withdr[ae]wn?|died|deceased|renounced|disclaimed|already|owes)\b/,
  /\b(verkauft|versprochen|verschenkt|vermacht|gehort|geliehen|bereits|verstorben|ausgeschlagen|verzichtet|abgemeldet)\b/,
  /\b(vendue?s?|promise?s?|donnee?s?|leguee?s?|appartient|deja|decedee?|renonce|exclue?s?)\b/,
  /\b(vendid[oa]s?|prometid[oa]s?|regalad[oa]s?|legad[oa]s?|pertenece|fallecid[oa]|renuncia\w*|excluid[oa]s?)\b/,
  /已(出?售|赠|给|故|退)|属于|留给|放弃|不参与|不包括/,
);
/** `Piano stool, given by Aunt May` has no such verb, and is an item. */
const SENTENCE =
  /\b(is|are|was|were|ha[sd]|have|goes|belongs?|owes|ist|sind|hat|wurden?|gehort|est|sont|ete|appartient|esta|fue|ha|pertenece)\b|已|属于|留给/;
const MARK = /^[*†]{1,4}|[*†]{1,4}$/;

function scaleOf(text: string): number | undefined {
  return OF_AMOUNTS.test(folded(text)) && !/[1-9]/.test(text.replace(/\b(19|20)\d\d\b/g, ''))
    ? scaleIn(text)
    : undefined;
}

function spaced(text: string): string {
  return ` ${folded(text)
    .match(/\p{Script=Han}|(?:(?!\p{Script=Han})[\p{L}\p{N}])+/gu)
    ?.join(' ')} `;
}

/** By its name, or by the asterisk that both have. */
export function speaksOf(remark: string): (name: string) => boolean {
  const [words, mark] = [spaced(remark), MARK.exec(remark)?.[0]];
  return (name) =>
    (name.length > 1 && words.includes(spaced(name))) ||
    (mark !== undefined && MARK.exec(name)?.[0] === mark);
}

/** Whether a line with nothing beside it is such a remark, and so not one more entry. */
export function isFootnote(text: string, names: () => string[]): boolean {
  return (
    scaleOf(text) !== undefined ||
    (SENTENCE.test(folded(text)) && bearsOnResult(text) && names().some(speaksOf(text)))
  );
}

/** Whether it says that something is sold or promised, or that someone takes no part. */
export function bearsOnResult(remark: string): boolean {
  return BEARING.test(folded(remark));
}

function askAboutScale(remark: Row, factor: number, context: Context): void {
  const choices = [
    { value: 'ignore', label: say('unscaledChoice') },
    { value: 'follow', label: say('scaledChoice', { factor }) },
  ];
  const answer = context.options.remarks;
  context.doubt({ key: 'remarks', text: say('askScale', { remark: rowEntry(remark) }), choices }, answer);
  if (answer === 'follow') context.scale = factor;
}

function askAboutNamed(remark: Row, { header, roles, columns, rows }: Table, context: Context): void {
  const isNamed = speaksOf(firstText(remark));
  const nameColumns = [columns.item, columns.person, columns.firstName, columns.lastName];
  const named = rows.filter((row) => nameColumns.some((column) => isNamed(textAt(row, column))));
  const open = named.filter(undecidedIn(context));
  if (open.length > 0 && open.length <= MOST_ASKED) {
    const text = say('askRemarked', { remark: rowEntry(remark), list: listed(open.map(rowEntry)) });
    context.doubt(rowsQuestion(text, open, context));
  }
  const column = roles.findIndex((role, at) => role === 'values' && isNamed(textAt(header, at)));
  if (named.length > 0 || column < 0 || isColumnChosen(column, context)) return;
  const text = say('askRemarked', { remark: rowEntry(remark), list: quoted(textAt(header, column)) });
  context.doubt(
    columnQuestion(
      text,
      [
        [column, 'values', say('keepColumnChoice')],
        [column, UNUSED, say('unusedChoice')],
      ],
      context,
    ),
  );
}

export function askAboutFootnotes(table: Table, context: Context): void {
  const isHeaded = table.header?.cells.some((_, column) => scaleIn(textAt(table.header, column)));
  for (const remark of table.footnotes) {
    const factor = scaleOf(firstText(remark));
    if (factor && !isHeaded) askAboutScale(remark, factor, context);
    if (bearsOnResult(firstText(remark))) askAboutNamed(remark, table, context);
  }
}
