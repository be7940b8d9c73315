// Lists as people type or paste them, one entry a line: `Piano, £4,000` or `Ana Lima <ana@example.org>`.
import { LIMITS } from '../../limits.ts';
import { numberIn } from './amounts.ts';
import { textAt, type Row } from './sheet.ts';

const LONGEST_LINE = LIMITS.nameLength + LIMITS.emailLength + 50;
const BULLET = /^(?:[-*•–—·]|\d{1,4}[.)])\s+(?=\S)/;
/** The last separator counts. A comma between digits is none. */
const AFTER_SEPARATOR = /^(.*\S)(?:[,;:]\s+|\s[–—-]\s+|[，：]\s*|(?<!\d)[,;:])(\S.*)$/u;
/** With its sign first an amount needs no separator. In `Lot 7 300€` it could begin in two places. */
const SIGN_FIRST = /^(.*?[^\s,;:–—-])\s+(-?\p{Sc}\s?\d.*)$/u;
const ADDRESSED = /^(?:(.*?[^\s,;])[\s,;]+|(.*?)(?=<))?[<(]?([^\s<>(),;]+@[^\s<>(),;]+)[>)]?[,;]?$/;
const ADDRESS =
  /\s*(?!\s)((?:"[^"]*"\s*|[^<>;@"]*)<[^\s<>]+@[^\s<>]+>|[^\s<>,;@]+@[^\s<>,;@]+)\s*(?:[,;]|$)/gy;
const MAIL_FIELD = /^(to|b?cc|an|à|para|收件人|抄送) ?[:：](?=.*@) */i;

export function withoutBullet(text: string): string {
  return text.replace(BULLET, '');
}

function textOf(line: Row): string {
  return withoutBullet(textAt(line, 0));
}

function withAmount(text: string): string[] {
  const splits = text.length > LONGEST_LINE ? [] : [AFTER_SEPARATOR.exec(text), SIGN_FIRST.exec(text)];
  return splits.find((split) => split && numberIn(split[2]))?.slice(1) ?? [text];
}

export function looksLikeYear(text: string): boolean {
  return /^(18\d\d|19\d\d|20[0-3]\d)$/.test(text) && Number(text) % 50 !== 0;
}

/** A name and its amount. `Wine, 1982` is a name, unless other lines have bare amounts. */
export function itemLines(lines: Row[]): Row[] {
  const split = lines.map((line) => withAmount(textOf(line)));
  const hasBareAmounts = split.some(([, amount = '']) => /^[\d.,]+$/.test(amount) && !looksLikeYear(amount));
  return lines.map((line, at) => ({
    number: line.number,
    cells: !hasBareAmounts && looksLikeYear(split[at][1] ?? '') ? [textOf(line)] : split[at],
  }));
}

/** The entries of a line that was copied from a mail program's To field, or else the line. */
function addressesIn(line: string): string[] {
  const text = line.replace(MAIL_FIELD, '');
  const entries = [...text.matchAll(ADDRESS)];
  const isWhole = entries.reduce((length, [entry]) => length + entry.length, 0) === text.length;
  return isWhole && entries.length > 1 ? entries.map(([, entry]) => entry) : [text];
}

export function isAddressLine(text: string): boolean {
  return addressesIn(text).length > 1;
}

/** `Ana Lima <ana@example.org>`. Either may be empty. */
export function nameAndAddress(text: string): [name: string, email: string] {
  const [, spaced, joined, email = ''] = (text.length <= LONGEST_LINE && ADDRESSED.exec(text)) || [];
  return [email ? (spaced ?? joined ?? '').trim().replace(/^(["'])(.*)\1$/, '$2') : text, email];
}

/** A name, its address and its share. Only `1/2` or `50%` is a share: `Troop, 12` is a name. */
export function peopleLines(lines: Row[]): Row[] {
  let added = 0;
  return lines.flatMap((line) =>
    addressesIn(textOf(line)).map((entry, at) => {
      const [before, amount = ''] = withAmount(entry);
      const [text, share] = /[/%¼-¾⅐-⅞]/.test(amount) ? [before, amount] : [entry, ''];
      const cells = [...nameAndAddress(text), share];
      added += Math.min(at, 1);
      return { number: line.number + added, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
    }),
  );
}

export function withoutBullets(rows: Row[]): Row[] {
  if (!rows.every((row) => BULLET.test(textAt(row, 0)))) return rows;
  return rows.map((row) => ({ ...row, cells: row.cells.with(0, textOf(row)) }));
}
