// What one row says of an item's worth and its place in an estate.
import { fraction, isZero } from '../../division/fraction.ts';
import type { ItemTermsJson } from '../../division/json.ts';
import { chosenRowRoles, withRowRole } from '../choices.ts';
import type { KeyedQuestion } from '../import-types.ts';
import { say } from '../sayings.ts';
import { amountReader, writtenAmount, type Amount, type AmountReader } from './amounts.ts';
import { cellFault, flagAt, optionalNameAt, soundText } from './cells.ts';
import type { Context } from './context.ts';
import { placed, quoted } from './faults.ts';
import {
  fateNamed,
  hintsAtMoney,
  kindByName,
  kindNamed,
  namesLender,
  sectionKind,
  type ItemKind,
} from './item-kinds.ts';
import { placeOf, respelt, textAt, type Row } from './sheet.ts';
import { columnName, type Table } from './table.ts';

export interface RowTerms extends ItemTermsJson {
  /** Where the sheet marks it. A debt's amount is its appraisal. */
  kind?: ItemKind;
  /** What is owed on it, as a mortgage is on a house. */
  owed?: string;
}

/** Auctioneers write a range as `400/600`. */
function withDashedRange(text: string): string {
  return text.replace(/^(\D{0,4}\d[\d.,]*0) ?\/ ?(?=\D?[\d.,]+0\D{0,4}$)/, '$1-');
}

function appraisalAt(row: Row, { header, columns }: Table, amountAt: AmountReader, context: Context): Amount {
  const whole = amountAt(respelt(row, columns.appraisal, withDashedRange), columns.appraisal, true);
  if (whole.value !== undefined) return whole;
  const each = amountAt(row, columns.unitPrice).value;
  if (each !== undefined && columns.unitPrice !== undefined) {
    if (columns.quantity !== undefined)
      context.note('timesQuantity', { name: columnName(header, columns.unitPrice) });
    const quantity = amountAt(row, columns.quantity).value ?? 1;
    return { value: writtenAmount(fraction(each).mul(fraction(quantity)), row, columns.unitPrice) };
  }
  const [low, high = low] = [columns.low, columns.high].flatMap(
    (column) => amountAt(row, column).value ?? [],
  );
  if (low === undefined) return {};
  if (low !== high) context.note('midpoints');
  return { value: writtenAmount(fraction(low).add(fraction(high)).div(2), row, columns.low) };
}

/** Of a house that was half owned, the estate has half. */
function ownedPart(worth: Amount, row: Row, { columns: { owned } }: Table, amountAt: AmountReader): Amount {
  const { value } = amountAt(row, owned);
  if (value === undefined || worth.value === undefined) return worth;
  // A bare 50 is per cent.
  const isPercent = fraction(value).gt(1) && !/[%％/]/.test(textAt(row, owned));
  const part = fraction(value).div(isPercent ? 100 : 1);
  if (part.gt(1)) throw cellFault(row, owned, 'notPart');
  return { ...worth, value: writtenAmount(fraction(worth.value).mul(part), row, owned) };
}

const KINDS = ['thing', 'money', 'debt'] as const;

function kindQuestion(row: Row, name: string, { options }: Context, guess?: ItemKind): KeyedQuestion {
  return {
    key: 'rows',
    text: placed(placeOf(row), say('askKind', { name: quoted(name) })),
    choices: [...new Set([guess ?? 'thing', ...KINDS] as const)].map((kind) => ({
      value: withRowRole(options.rows, [row.number], kind),
      label: say('kindChoice', { kind }),
    })),
  };
}

function moneyQuestion(name: string): KeyedQuestion {
  return {
    key: 'money',
    text: say('askMoney', { name: quoted(name) }),
    choices: [
      { value: 'by-name', label: say('moneyChoice') },
      { value: 'as-marked', label: say('thingsChoice') },
    ],
  };
}

export function termsReader(
  table: Table,
  context: Context,
  isSettlement: boolean,
): (row: Row, name: string) => RowTerms {
  const { columns, sections } = table;
  const { appraisal, unitPrice, low, high, proceeds, debt } = columns;
  const amountAt = amountReader(table, [appraisal, unitPrice, low, high, proceeds, debt], context);
  const answers = chosenRowRoles(context.options.rows);

  function proceedsAt(row: Row, most: string | undefined): string | undefined {
    const { value } = amountAt(row, proceeds);
    if (value !== undefined && most !== undefined && fraction(value).gt(fraction(most)))
      throw cellFault(row, proceeds, 'aboveAppraisal');
    return value;
  }

  function fateAt(row: Row, price: string | undefined): ItemTermsJson['fate'] {
    const text = soundText(row, columns.fate);
    const fate = fateNamed(text);
    if (text !== '' && !fate) throw cellFault(row, columns.fate, 'notFate');
    return isZero(fraction(price ?? 0)) || fate === 'sold' ? fate : undefined;
  }

  function guessedKind(row: Row, name: string): ItemKind | undefined {
    const { money } = context.options;
    if (money === 'as-marked' || columns.money !== undefined) return undefined;
    // A column of kinds outranks the name.
    const written = textAt(row, columns.kind);
    const kind = written ? undefined : kindByName(name);
    // A debt leaves the list of items, which a program that reads only those would not notice.
    const takesDebts = isSettlement || context.isPreview || money === 'by-name';
    if (kind === 'money' || (kind && takesDebts)) {
      context.noteEntry(kind === 'debt' ? 'debts' : 'money', quoted(name), undefined, moneyQuestion(name));
      return kind;
    }
    if (!kind && !hintsAtMoney(written || name)) return undefined;
    const guess = takesDebts && namesLender(name) ? 'debt' : undefined;
    context[isSettlement ? 'ask' : 'doubt'](kindQuestion(row, name, context, guess));
    return guess;
  }

  return (row, name) => {
    const worth =
      context.cell(() => ownedPart(appraisalAt(row, table, amountAt, context), row, table, amountAt)) ?? {};
    const answer = KINDS.find((kind) => kind === answers.get(row.number));
    if (answer)
      context.ask(kindQuestion(row, name, context), withRowRole(context.options.rows, [row.number], answer));
    const owed = context.cell(() => amountAt(row, debt, true).value);
    const isMoney = context.cell(() => flagAt(row, columns.money));
    const marked = answer ?? kindNamed(textAt(row, columns.kind)) ?? sectionKind(sections.get(row) ?? '');
    if (worth.isNegative || marked === 'debt' || (worth.value === undefined && owed !== undefined)) {
      if ((worth.value ?? owed) === undefined) throw cellFault(row, appraisal, 'missingAmount');
      context.noteEntry('debts', quoted(name));
      return { kind: 'debt', appraisal: worth.value ?? owed };
    }
    // A holder's row has a part of the appraisal beside the whole sale price.
    const price = context.cell(() => proceedsAt(row, columns.holder === undefined ? worth.value : undefined));
    if (worth.value === undefined && price !== undefined) context.noteEntry('appraisedAtPrice', quoted(name));
    const bequeathedTo = context.cell(() => optionalNameAt(row, columns.bequeathedTo));
    const fixedTo = context.cell(() => {
      if (bequeathedTo && textAt(row, columns.fixedTo))
        throw cellFault(row, columns.fixedTo, 'fixedAndBequeathed');
      return optionalNameAt(row, columns.fixedTo);
    });
    const kind = isMoney
      ? 'money'
      : (marked ?? (worth.value === undefined ? undefined : guessedKind(row, name)));
    return {
      kind: kind === 'thing' ? undefined : kind,
      appraisal: worth.value ?? price,
      proceeds: price,
      fate: context.cell(() => fateAt(row, price)),
      fixedTo,
      bequeathedTo,
      owed: owed === '0' ? undefined : owed,
    };
  };
}
