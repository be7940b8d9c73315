// Rows that hold no entry: totals, the headings of sections, remarks and repeats of the header.
import { LIMITS } from '../../limits.ts';
import type { LeftOutReason } from '../import-types.ts';
import { roughAmount } from './amounts.ts';
import { EMAIL } from './cells.ts';
import { isNumeric } from './contents.ts';
import { MOST_FOOTNOTES, isFootnote } from './footnotes.ts';
import { folded, headingKey, isHeading } from './headings.ts';
import { sectionKind } from './item-kinds.ts';
import type { Suspicion } from './row-doubts.ts';
import { filledColumns, firstText, textAt, type Row } from './sheet.ts';

const TOTAL_WORDS =
  '(?:grand |sub[- ]?|sous[- ])?totals?|sum|(?:zwischen|gesamt|end)?summe|gesamt(?:wert|betrag)?|insgesamt|total general|totaux|somme|suma|(?:carried|brought) forward|ubertrag';
/** What else is worked out from the rows above. */
const RESULTS =
  '(?:gross|net) (?:estate|assets|total|worth|value)(?: of (?:the )?estate)?|(?:rein|netto|brutto)-?nachlass(?:wert)?|nachlasswert|actif (?:net|brut)(?: de succession)?|caudal (?:relicto|hereditario)|(?:遗产|资产)净值|净资产|average|durchschnitt|moyenne|promedio|平均分?|points? (?:left|used|spent|remaining)|(?:remaining|unspent) points|restpunkte|points restants|puntos restantes';
const TOTAL = new RegExp(`^(?:${TOTAL_WORDS}|${RESULTS}|[合总小共]计)[ :]*$`);
const TOTAL_OF = new RegExp(`^(?:${TOTAL_WORDS})\\b|\\b(?:${TOTAL_WORDS})[ :]*$|[合总小共]计`);
const HEAD_COUNT = /^(total|anzahl|count)\b[\p{L} ]*: ?\d+$|^共 ?\d+/u;
const SECTION =
  /^((master |guest |main )?bed ?room( \d)?|(living|dining|sitting|drawing) room|kitchen|hall(way)?|lounge|study|attic|loft|cellar|bathroom|assets|aktiva|actif|activo|资产|debts|liabilities|accounts|kuche|(wohn|schlaf|ess|arbeits)zimmer|flur|keller|dachboden|schulden|konten|cuisine|salon|chambre( \d)?|grenier|dettes|comptes|cocina|dormitorio( \d)?|comedor|deudas|cuentas|厨房|卧室|客厅|书房|债务)$/;
const REMARK = /^(\*|(notes?|nb|source|hinweis|anmerkung|remarque|nota|备注|注) ?:)/;
const PART = /^([-–•·>] |of which |davon |dont |其中)/i;
const PHRASE = / .* |(\p{Script=Han}\P{Script=Han}*){4}/u;
const LEAST_REMARK_WORDS = 5;
const MOST_SUMMED_COLUMNS = 3;

export interface RowRules {
  /** Where an entry has its name. */
  nameColumn?: number;
  /** An address there is enough for an entry. */
  emailColumn?: number;
  /** Whether a name with nothing beside it can be an entry. */
  allowsBareNames: boolean;
}

export function isTotalLabel(text: string): boolean {
  return TOTAL_OF.test(folded(text));
}

function isLone(row: Row): boolean {
  return row.cells.findIndex((cell) => cell !== '') === row.cells.length - 1;
}

function isClose(a: number, b: number): boolean {
  return a > 0 && Math.abs(a - b) <= 0.01 + a * 1e-9;
}

/** `Total bedroom` is a total if it adds up the rows above or names their section. `Total Gym` is not. */
function totalsIn(
  rows: readonly Row[],
  nameColumn: number | undefined,
): { totals: Set<Row>; unproven: Row[] } {
  const totals = new Set<Row>();
  const labelsOf = (row: Row): string[] => [firstText(row), textAt(row, nameColumn)].map(folded);
  const candidates = rows.filter((row) =>
    labelsOf(row).some((label) => TOTAL_OF.test(label) || TOTAL.test(label)),
  );
  const sections = new Set(
    candidates.length > 0 ? rows.filter(isLone).map((row) => headingKey(firstText(row))) : [],
  );
  const sums = new Map<number, number[]>();
  /** What the entries of a column come to, before each row. */
  function sumsOf(column: number): number[] {
    const running = sums.get(column) ?? [0];
    for (const row of rows.slice(running.length - 1, at)) {
      running.push(running[running.length - 1] + (totals.has(row) ? 0 : roughAmount(row, column)));
    }
    sums.set(column, running);
    return running;
  }
  const wanted = new Set(candidates);
  let [at, afterTotal, afterSection] = [0, 0, 0];
  for (; at < rows.length && wanted.size > 0; at++) {
    const row = rows[at];
    const addsUp = (column: number): boolean =>
      [0, afterTotal, afterSection].some((from) =>
        isClose(roughAmount(row, column), sumsOf(column)[at] - sumsOf(column)[from]),
      );
    const isTotal =
      wanted.delete(row) &&
      (labelsOf(row).some((label) => TOTAL.test(label)) ||
        (!isLone(row) && sections.has(headingKey(folded(firstText(row)).replace(TOTAL_OF, '')))) ||
        filledColumns(row)
          .filter((column) => isNumeric(row, column))
          .slice(-MOST_SUMMED_COLUMNS)
          .some(addsUp));
    if (isTotal && rows.length > 1) {
      totals.add(row);
      afterTotal = at + 1;
    } else if (isLone(row)) afterSection = at + 1;
  }
  const hasAmount = (row: Row): boolean => filledColumns(row).some((column) => isNumeric(row, column));
  return {
    totals,
    unproven: candidates.filter((row) => row !== rows[0] && !totals.has(row) && hasAmount(row)),
  };
}

/** `Jewellery, 900` above `- Ring, 600` and `- Brooch, 300`. */
function sumsOfParts(rows: readonly Row[], nameColumn: number | undefined): Row[] {
  const families: Row[][] = [];
  for (const row of rows) {
    if (!PART.test(textAt(row, nameColumn))) families.push([row]);
    else families.at(-1)?.push(row);
  }
  const addsUp = ([whole, ...parts]: Row[]): boolean =>
    parts.length > 1 &&
    filledColumns(whole).some((column) =>
      isClose(
        roughAmount(whole, column),
        parts.reduce((sum, part) => sum + roughAmount(part, column), 0),
      ),
    );
  return families.filter(addsUp).map(([whole]) => whole);
}

/** A second table under the first, such as `Creditor, Amount owed`. */
function isSecondHeader(row: Row): boolean {
  return (
    !row.cells.some((_, column) => isNumeric(row, column)) &&
    row.cells.some(
      (_, column) => column > 0 && isHeading(textAt(row, column), 'appraisal', 'value', 'price', 'debt'),
    ) &&
    (isHeading(firstText(row), 'item', 'name', 'description') || sectionKind(firstText(row)) !== undefined)
  );
}

export function idleRows(
  header: Row | undefined,
  rows: readonly Row[],
  rules: RowRules,
): { idle: Map<Row, LeftOutReason>; doubtful: [Row, Suspicion][] } {
  const { nameColumn, emailColumn, allowsBareNames } = rules;
  const keys = header?.cells.map((_, column) => headingKey(textAt(header, column)));
  const { totals, unproven } = totalsIn(rows, nameColumn);
  const summed = new Set([...totals].map((row) => headingKey(folded(firstText(row)).replace(TOTAL_OF, ''))));
  for (const row of sumsOfParts(rows, nameColumn)) totals.add(row);
  const lastFull = rows.findLastIndex((row) => !isLone(row));
  const hasSmallLetters = rows.some((row) => !isLone(row) && /\p{Ll}/u.test(firstText(row)));
  const gap = rows.findIndex((row, at) => at > Math.max(lastFull, 0) && row.number > rows[at - 1].number + 1);
  /** Rows that only their capitals mark as sections. */
  const shouted: Row[] = [];

  function loneReason(row: Row, at: number): LeftOutReason | undefined {
    const text = firstText(row);
    const label = folded(text);
    const isBare = allowsBareNames && textAt(row, nameColumn) !== '';
    if (EMAIL.test(textAt(row, emailColumn))) return undefined;
    if (REMARK.test(label)) return 'remark';
    if (HEAD_COUNT.test(label)) return 'total';
    if (at < rows.length - 1 && label.endsWith(':')) return 'section';
    if (lastFull < 0) return undefined;
    if (at > lastFull) {
      const isSentence = label.split(' ').length >= LEAST_REMARK_WORDS;
      const isApart = gap >= 0 && at >= gap;
      const names = (): string[] =>
        rows.slice(0, Math.min(lastFull + 1, LIMITS.goods)).map((each) => textAt(each, nameColumn));
      const isRemark =
        totals.has(rows[lastFull]) ||
        (isApart && (isSentence || !isBare)) ||
        (at <= lastFull + MOST_FOOTNOTES && (isFootnote(text, names) || (!isBare && PHRASE.test(label))));
      return isRemark ? 'remark' : undefined;
    }
    if (!isBare || SECTION.test(label) || summed.has(headingKey(text))) return 'section';
    if (sectionKind(text) === 'debt' && /(s|en|a|if|[债务])$/.test(label)) return 'section';
    // `TV` and `DVDS` are items.
    const isShouted = hasSmallLetters && /\p{Lu}{5}/u.test(text) && !/\p{Ll}/u.test(text);
    return isShouted && shouted.push(row) ? 'section' : undefined;
  }

  const idle = new Map<Row, LeftOutReason>();
  for (const [at, row] of rows.entries()) {
    const isRepeat =
      row.cells.length === keys?.length &&
      keys.every((key, column) => key === headingKey(textAt(row, column)));
    const reason = isRepeat ? 'repeat' : totals.has(row) ? 'total' : isLone(row) && loneReason(row, at);
    if (reason) idle.set(row, reason);
    else if (header && nameColumn !== undefined && isSecondHeader(row)) idle.set(row, 'section');
  }

  // A heading stands above entries that have more than a name.
  const heads = new Set(rows.filter((row, at) => isLone(row) && at < lastFull && !isLone(rows[at + 1])));
  const bare = rows.filter((row) => isLone(row) && !idle.has(row));
  const sections = rows.filter((row) => idle.get(row) === 'section');
  const isSectioned =
    sections.length > 1 && sections[0] === rows[0] && sections.every((row) => heads.has(row));
  const unsure = [
    ...(isSectioned && bare.length === 0 ? [] : shouted),
    ...(sections.length > 0 && bare.every((row) => heads.has(row)) ? bare : []),
  ];
  return {
    idle,
    doubtful: [
      ...unsure.map((row): [Row, Suspicion] => [row, 'section']),
      ...unproven.map((row): [Row, Suspicion] => [row, 'total']),
    ],
  };
}
