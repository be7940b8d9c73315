// Columns of a wide table that hold numbers, but not a person's values or the values of an item.
import { roughAmount } from '../../../../shared/files/read/amounts.ts';
import { columnQuestion, type ColumnChoice } from '../../../../shared/files/read/column-doubts.ts';
import { textsIn } from '../../../../shared/files/read/contents.ts';
import type { Context } from '../../../../shared/files/read/context.ts';
import { folded, isHeading } from '../../../../shared/files/read/headings.ts';
import { isTotalLabel } from '../../../../shared/files/read/idle-rows.ts';
import { looksLikeYear } from '../../../../shared/files/read/lines.ts';
import { anyOf } from '../../../../shared/files/read/patterns.ts';
import type { Proposal } from '../../../../shared/files/read/proposal.ts';
import { firstText } from '../../../../shared/files/read/sheet.ts';
import { columnName } from '../../../../shared/files/read/table.ts';
import { UNUSED } from '../../../../shared/files/roles.ts';
import { say } from '../../../../shared/files/sayings.ts';

const OF_ITEMS = anyOf(
  /\b(year|age|weight|width|height|depth|size|length|serial|lot|shelf|box|crate|floor|tag|code|sku|isbn|barcode|carats?|mileage|condition|insured|reserve|mean|median|difference|kg|cm|mm)\b/,
  /(jahr|jahrgang|gewicht|nummer)\b|\b(alter|breite|hohe|tiefe|lange|grosse|los|regal|fach|kiste|karton|etage|zustand|mittelwert|durchschnitt|differenz|nr)\b/,
  /\b(annee|millesime|poids|largeur|hauteur|profondeur|longueur|taille|etagere|rayon|boite|carton|moyenne|ecart)\b/,
  /\b(ano|edad|peso|ancho|anchura|altura|profundidad|longitud|tamano|lote|estante|estanteria|caja|codigo|promedio|diferencia)\b/,
  /年份|年代|重量|尺寸|[宽高长]度|货架|架号|批号|批次|箱号|编号|拍品号|楼层|平均|差额/,
);

/** A shelf or a box may well be an item, so fewer words rule out a column where the rows are people. */
const OF_PEOPLE =
  /^(your |votre |ihr |dein |tu |su )?(age|year|year of (birth|study)|born|semester|class|postcode|zip( code)?|(mobile|phone) (number|no)|alter|jahr|jahrgang|geburtsjahr|klasse|plz|annee|classe|code postal|edad|ano|curso|codigo postal|年龄|年级|班级|年份)\W*$|how old|wie alt|quel age|cuantos anos/;

const NAME = /^[\p{Lu}\p{Lo}][\p{L}\p{M}’'.-]*( (\p{Ll}{1,3} |& )*[\p{Lu}\p{Lo}(][\p{L}\p{M}’'.)-]*)*$/u;
const OF_MEASURES =
  /\b(values?|price|costs?|paid|fees?|tax|amount|total|score|rating|priority|number|no|count|stock|avg|guide|offer|bid|insurance|shipping|storage|room|area|volume|prix|cout|valeur|precio|coste|valor)\b|(wert|preis|kosten|zahl)\b|[价费额数]/;

const LEAST_TELLING_ROWS = 3;
/** People differ in what they want, but seldom by this much throughout. */
const ODD_SCALE = 4;
const SAMPLE_ROWS = 300;

interface Column {
  texts: string[];
  /** One for each row. */
  numbers: number[];
}

/** `Net Weight` is a fact, and `Anna Box` a person. */
function mayBeEither(heading: string): boolean {
  const [, first, last] = /^(\p{Lu}\p{Ll}+)\.? (\p{Lu}\p{Ll}+)$/u.exec(heading) ?? [];
  return (
    last !== undefined && !OF_ITEMS.test(folded(first)) && !isHeading(first) && OF_ITEMS.test(folded(last))
  );
}

export function isFactHeading(heading: string, isTurned: boolean): boolean {
  return isTurned ? OF_PEOPLE.test(folded(heading)) : OF_ITEMS.test(folded(heading)) && !mayBeEither(heading);
}

/** `Floor 2`, `paid` or `Cost to move`, beside headings that are written as names. */
function isUnlikeName(heading: string, others: readonly string[]): boolean {
  const isName = (text: string): boolean => NAME.test(text) && !OF_MEASURES.test(folded(text));
  return !isName(heading) && others.filter(isName).length > others.length / 2;
}

function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 0.01;
}

function isYears({ texts }: Column): boolean {
  const isInRange = (text: string): boolean => /^(1[6-9]|20)\d\d$/.test(text);
  return texts.length > 1 && texts.every(isInRange) && texts.some(looksLikeYear);
}

/** `007`, or `101, 102, 103`. A short `1, 2, 3` may be somebody's points. */
function isLabels({ texts, numbers }: Column): boolean {
  const isRun = numbers.every((number, at) => number === numbers[0] + at);
  const least = numbers[0] > 10 ? LEAST_TELLING_ROWS : 2 * LEAST_TELLING_ROWS;
  return texts.some((text) => /^0\d+$/.test(text)) || (isRun && numbers.length >= least);
}

function hasSigns({ texts }: Column): boolean {
  return texts.some((text) => /\p{Sc}/u.test(text));
}

/** Row by row, since one heir's bid for the house can outweigh all that the others want. */
function isOnOtherScale({ numbers }: Column, others: Column[]): boolean {
  const sides = numbers.flatMap((number, row) => {
    const theirs = others.map((other) => other.numbers[row]).filter((each) => each > 0);
    if (number === 0 || theirs.length === 0) return [];
    return (
      Number(number > ODD_SCALE * Math.max(...theirs)) - Number(number * ODD_SCALE < Math.min(...theirs))
    );
  });
  const isFull = sides.length > 1 && sides.length > numbers.length / 2;
  return isFull && sides.every((side) => side !== 0 && side === sides[0]);
}

/** Whether it stands out from people who are like one another. */
function standsOut(own: Column, others: Column[]): boolean {
  if (others.length < 2 || own.texts.length < 2) return false;
  const [total, ...totals] = [own, ...others].map(({ numbers }) => sumOf(numbers));
  const [least, most] = [Math.min(...totals), Math.max(...totals)];
  const isBudget = least > 0 && isClose(least, most) && (others.length > 2 || least % 10 === 0);
  const rowSums = own.numbers.map((_, row) => sumOf(others.map(({ numbers }) => numbers[row])));
  const isWorkedOut = [1, others.length].some((count) =>
    own.numbers.every((number, row) => isClose(number, rowSums[row] / count)),
  );
  const areAlike = others.every(({ numbers }) =>
    numbers.every((number, row) => number === others[0].numbers[row]),
  );
  return (
    (isBudget && total > 0 && Math.abs(total - least) > least / 4) ||
    isOnOtherScale(own, others) ||
    (isWorkedOut && !areAlike && own.numbers.length >= LEAST_TELLING_ROWS) ||
    others.every((other) => other.texts.length > 0 && hasSigns(other) !== hasSigns(own))
  );
}

/** People stand side by side. In `Item, Bin, Qty, Ana, Ben`, the first is among the facts. */
function standsApart(column: number, { roles }: Proposal): boolean {
  const row = [...roles.keys()].filter(
    (each) => roles[each] !== 'divisible' && roles[each] !== 'ownDivisible',
  );
  const place = row.indexOf(column);
  const others = [...row.keys()].filter((at) => at !== place && roles[row[at]] === 'values');
  const areTogether = others.length > 1 && others[others.length - 1] - others[0] === others.length - 1;
  return areTogether && !others.includes(place - 1) && !others.includes(place + 1);
}

/** Asks about each of the `guessed` columns of values whose heading, place or contents are not like the others'. */
export function doubtOddColumns(
  proposal: Proposal,
  guessed: number[],
  isTurned: boolean,
  context: Context,
): void {
  const rows = proposal.rows
    .slice(0, SAMPLE_ROWS)
    .filter((row) => row.cells.length > 1 && !isTotalLabel(firstText(row)));
  const all = new Map(
    [...proposal.roles.keys()]
      .filter((column) => proposal.roles[column] === 'values')
      .map((column) => [
        column,
        { texts: textsIn(rows, column), numbers: rows.map((row) => roughAmount(row, column)) },
      ]),
  );
  const isCoded = (column: Column): boolean => isYears(column) || isLabels(column);
  const plain = [...all.values()].filter((column) => !isCoded(column));
  function isOddPerson(column: number, own: Column): boolean {
    const heading = proposal.heading(column);
    const others = [...all.keys()].filter((other) => other !== column);
    return (
      (own.texts.length === 0 && plain.some(({ texts }) => texts.length > 0)) ||
      mayBeEither(heading) ||
      isUnlikeName(
        heading,
        others.map((other) => proposal.heading(other)),
      ) ||
      standsApart(column, proposal) ||
      standsOut(
        own,
        plain.filter((other) => other !== own),
      )
    );
  }
  for (const column of plain.length > 0 ? guessed : []) {
    const own = all.get(column)!;
    // One item may be worth a thousand times another, so only people are compared.
    if (plain.includes(own) && (isTurned || !isOddPerson(column, own))) continue;
    const choices: ColumnChoice[] = [
      [column, 'values', say(isTurned ? 'itemChoice' : 'personChoice')],
      [column, UNUSED, say('unusedChoice')],
    ];
    const text = say(isTurned ? 'askItemColumn' : 'askPersonColumn', {
      name: columnName(proposal.header, column),
    });
    context.doubt(columnQuestion(text, choices, context));
  }
}
