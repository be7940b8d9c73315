// Remarks that say when a slot takes place: `fortnightly`, `odd weeks`, `not on 15 Feb`.
import { chosenRowRoles } from '../../../../shared/files/choices.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import { rowEntry, type Context } from '../../../../shared/files/read/context.ts';
import { speaksOf } from '../../../../shared/files/read/footnotes.ts';
import { folded } from '../../../../shared/files/read/headings.ts';
import { MOST_ASKED, rowsQuestion } from '../../../../shared/files/read/row-doubts.ts';
import { firstText, textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import type { Table } from '../../../../shared/files/read/table.ts';
import { listed, say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { WEEK, type WallTime } from '../../../../shared/schedule/clock.ts';
import { daysLeftBy } from './remarked-dates.ts';

/** Each with its parity: 0 for the first week and every second one after it. */
const ALTERNATIONS: [RegExp, number][] = [
  [
    /\b(even[- ](numbered )?weeks?|week b|b[- ]weeks?|geraden? (wochen?|kw)|b-woche|semaines? (paires?|b)|semanas? (par|pares|b))\b|双周/,
    1,
  ],
  [
    /\b(odd[- ](numbered )?weeks?|week a|ungeraden? (wochen?|kw)|a-woche|semaines? impaires?|semanas? impar(es)?)\b|单周|\bsema(ine|na) a$/,
    0,
  ],
  [
    /\b(fortnight(ly)?|bi-?weekly|(alternat(e|ing)|every (other|second|2nd|2|two)) (week|\w+day)s?|14[- ]?tag(e|ig|lich)|(zwei|2-?)wochentlich|(alle|jede) (2\.?|zwei|zweite) wochen?|toutes les (2|deux) semaines|semaine sur (2|deux)|quinzaine|quincenal(mente)?|cada (2|dos) semanas|semanas alternas)\b|隔周|每两周/,
    0,
  ],
];
const MONTHLY =
  /\b(monthly|(of the|each|every|a|per) month|monatlich|im monat|mensuel(le)?|(du|par) mois|mensual|(del|al|cada) mes)\b|每月/;
const LIMITING =
  /\b(except|excluding|not|no|only|until|till|from|starts|ends|closed|cancell?ed|geschlossen|keine?|fermee?s?|cerrad[oa]s?|ausser|nicht|nur|bis|ab|entfallt|sauf|pas|hors|jusqu|partir|seulement|excepto|salvo|hasta|solo|desde)\b|[除不仅停至起]/;
/** `Open until 22:00` and `No drinks except water` leave the days as they are. */
const DAYS = new RegExp(
  [
    /\d\/\d|\d\.\d\d?\.|\b(am|le|el) \d\d?\.\d\d|\d{4}-\d\d|\d[月日]|[周假]/,
    /\d(st|nd|rd|th|er|\.)? (de |of )?(jan|ene|fe[bv]|mar|a[bpv]r|ma[iy]|jui?[nl]|a[ou][ug]|ago|sep|o[ck]t|nov|d[ei][cz])|\bmay \d/,
    /\b(jan(uary?|vier)?|feb(ruary?|rero)?|fevrier|mar(ch|z|s|zo)|a[bpv]ril|mayo?$|mai|ju(ne|ni|in|nio|ly|li|illet|lio)|august|sept\w*|o[ck]t[ou]b\w+|novi?emb\w+|d[ei][cz]i?emb\w+|enero)\b/,
    /\b((mon|tues|wednes|thurs|fri|satur|sun|holi)days?|weeks?|exams?|term|easter|christmas|\w*(wochen?|ferien)|feiertag\w*|semaines?|vacances|feries|examen(e?s)?|semanas?|vacaciones|festivos)\b/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

export interface Remarks {
  /** `daysIn` gives the row's days as its columns say, or only those in the weeks of one parity. */
  daysAt: (row: Row, daysIn: (parity?: number) => WallTime[]) => WallTime[];
  /** Once every row has been read. */
  ask: () => void;
}

function plainText(text: string): string {
  return text.slice(0, LIMITS.descriptionLength).split(/\s+/).map(folded).join(' ');
}

function limitsDays(text: string): boolean {
  return MONTHLY.test(text) || (LIMITING.test(text) && DAYS.test(text));
}

function askToFollow(rows: readonly Row[], context: Context): void {
  const choices = [
    { value: 'ignore', label: say('columnsOnlyChoice') },
    { value: 'follow', label: say('followChoice') },
  ];
  const text = say('askFollow', { list: listed(rows.map(rowEntry)) });
  context.doubt({ key: 'remarks', text, choices }, context.options.remarks);
}

/** `unread` has the remarks that could not be applied, and `rows` the slots that they are about. */
function askAboutUnread(unread: readonly Row[], rows: readonly Row[], context: Context): void {
  const answers = chosenRowRoles(context.options.rows);
  const open = rows.filter(({ number }) => !answers.has(number));
  const list = listed(unread.map(rowEntry));
  if (open.length === 0 || rows.length > MOST_ASKED) context.note('remarksIgnored', { list });
  else
    context.doubt(rowsQuestion(say('askLimited', { note: say('remarksIgnored', { list }) }), open, context));
}

/** A footnote is about the rooms that it names, or else about all. */
function footnotesReader({ footnotes, rows, columns }: Table): (row: Row) => Row[] {
  const rooms = [...new Set(textsIn(rows, columns.room))];
  const named = footnotes.map((footnote) => rooms.filter(speaksOf(firstText(footnote))));
  return (row) =>
    footnotes.filter((_, at) => named[at].length === 0 || named[at].includes(textAt(row, columns.room)));
}

/** A remark stands in the description, in a column that is not used, or in a footnote. */
export function remarksReader(table: Table, context: Context): Remarks {
  const { header, roles, columns } = table;
  const used = new Set(Object.values(columns));
  const isRemark = (column: number): boolean =>
    column === columns.description || (!roles[column] && !used.has(column));
  const footnotesOn = footnotesReader(table);
  // Each is keyed by its row's number, and shows the remark as its first cell.
  const [applied, unread, limited] = [new Map<number, Row>(), new Map<number, Row>(), new Map<number, Row>()];

  function remarksOn(row: Row): { source: Row; text: string }[] {
    const own = [...row.cells.keys()]
      .filter(isRemark)
      .map((column) => ({ number: row.number, cells: [textAt(row, column)] }));
    return [...own, ...footnotesOn(row)].flatMap((source) =>
      plainText(firstText(source))
        .split(/[;；。]|\. (?=\p{L}{2,} \p{L})/u)
        .map((text) => ({ source, text })),
    );
  }

  return {
    daysAt: (row, daysIn) => {
      const written = daysIn();
      const remarks = remarksOn(row);
      const isAlternate = written.length > 1 && !written.some((day) => written.includes(day + WEEK));
      let days = written;
      for (const { source, text } of isAlternate ? [] : remarks) {
        const parity = ALTERNATIONS.find(([pattern]) => pattern.test(text))?.[1];
        if (parity === undefined) continue;
        applied.set(source.number, source);
        if (context.options.remarks === 'follow') days = daysIn(parity);
      }
      for (const { source, text } of remarks) {
        const rest = ALTERNATIONS.reduce((sofar, [pattern]) => sofar.replace(pattern, ''), text);
        if (!limitsDays(rest)) continue;
        const left = daysLeftBy(rest, written, context);
        const isTitle = source.number < (header?.number ?? 0);
        if (left && !MONTHLY.test(rest)) {
          if (left.length < written.length) applied.set(source.number, source);
          if (context.options.remarks === 'follow') days = days.filter((day) => left.includes(day));
        } else if (!isTitle && written.length > 1 && textAt(row, columns.except) === '') {
          unread.set(source.number, source);
          limited.set(row.number, row);
        }
      }
      if (days.length === 0) context.noteEntry('leftOut', rowEntry(row), { reason: 'booked' });
      return days;
    },
    ask: () => {
      if (applied.size > 0) askToFollow([...applied.values()], context);
      if (unread.size > 0) askAboutUnread([...unread.values()], [...limited.values()], context);
    },
  };
}
