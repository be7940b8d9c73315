// Remarks that say when a slot takes place: `fortnightly`, `odd weeks`, `not on 15 Feb`.
import { chosenRowRoles, withRowRole } from '../../../../shared/files/choices.ts';
import { rowEntry, type Context } from '../../../../shared/files/read/context.ts';
import { folded } from '../../../../shared/files/read/headings.ts';
import { MOST_ASKED } from '../../../../shared/files/read/row-doubts.ts';
import { textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import type { Table } from '../../../../shared/files/read/table.ts';
import { UNUSED } from '../../../../shared/files/roles.ts';
import { listed, say } from '../../../../shared/files/sayings.ts';
import { LIMITS } from '../../../../shared/limits.ts';
import { WEEK, type WallTime } from '../../../../shared/schedule/clock.ts';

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
  /\b(except|excluding|not|no|only|until|till|from|closed|ausser|nicht|nur|bis|ab|entfallt|sauf|pas|hors|jusqu|partir|seulement|excepto|salvo|hasta|solo|desde)\b|[除不仅停至起]/;
/** `Open until 22:00` and `No drinks except water` leave the days as they are. */
const DAYS = new RegExp(
  [
    /\d\/\d|\d\.\d\d?\.|\d{4}-\d\d|\d[月日]|[周假]/,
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

function askAlternating(rows: readonly Row[], context: Context): void {
  const choices = [
    { value: 'ignore', label: say('columnsOnlyChoice') },
    { value: 'follow', label: say('alternateChoice') },
  ];
  const text = say('askAlternate', { list: listed(rows.map(rowEntry)) });
  context.doubt({ key: 'remarks', text, choices }, context.options.remarks);
}

function askLimited(rows: readonly Row[], context: Context): void {
  const answers = chosenRowRoles(context.options.rows);
  const open = rows.filter(({ number }) => !answers.has(number));
  if (open.length === 0 || rows.length > MOST_ASKED) {
    for (const row of rows) context.noteEntry('remarksIgnored', rowEntry(row));
    return;
  }
  const numbers = open.map(({ number }) => number);
  const count = open.length;
  context.doubt({
    key: 'rows',
    text: say('askLimited', { note: say('remarksIgnored', { list: listed(open.map(rowEntry)) }) }),
    choices: [
      { value: withRowRole(context.options.rows, numbers, 'entry'), label: say('keepRowsChoice', { count }) },
      { value: withRowRole(context.options.rows, numbers, UNUSED), label: say('dropRowsChoice', { count }) },
    ],
  });
}

/** A remark stands in the description, or in a column that is not used. */
export function remarksReader({ roles, columns }: Table, context: Context): Remarks {
  const used = new Set(Object.values(columns));
  const isRemark = (column: number): boolean =>
    column === columns.description || (!roles[column] && !used.has(column));
  const alternating = new Map<number, Row>();
  const limited = new Map<number, Row>();
  return {
    daysAt: (row, daysIn) => {
      const texts = [...row.cells.keys()]
        .filter(isRemark)
        .map((column) =>
          textAt(row, column).slice(0, LIMITS.descriptionLength).split(/\s+/).map(folded).join(' '),
        );
      const [pattern, parity] = ALTERNATIONS.find(([each]) => texts.some((text) => each.test(text))) ?? [];
      const days = daysIn();
      const limits = (text: string): boolean =>
        MONTHLY.test(text) || (LIMITING.test(text) && DAYS.test(text));
      const hasLimits = texts.some((text) => limits(pattern ? text.replace(pattern, '') : text));
      if (hasLimits && days.length > 1 && textAt(row, columns.except) === '') limited.set(row.number, row);
      const isApplied = days.length > 1 && !days.some((day) => days.includes(day + WEEK));
      if (parity === undefined || isApplied) return days;
      alternating.set(row.number, row);
      return context.options.remarks === 'follow' ? daysIn(parity) : days;
    },
    ask: () => {
      if (alternating.size > 0) askAlternating([...alternating.values()], context);
      askLimited([...limited.values()], context);
    },
  };
}
