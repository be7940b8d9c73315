// Whether a line of an estate's list is a thing, money or a debt.
import type { Fate } from '../../division/json.ts';
import { folded } from './headings.ts';

export type ItemKind = 'money' | 'debt';

const KINDS: [ItemKind, RegExp][] = [
  [
    'money',
    /^(money|cash|bank|(bank |savings |current )?accounts?|savings|geld|konto|konten|guthaben|argent|comptes?|dinero|cuentas?|现金|存款|账户)$/,
  ],
  [
    'debt',
    /^(debts?|liability|liabilities|mortgage|credit card|bills?|schuld(en)?|verbindlichkeit(en)?|dettes?|passif|deudas?|pasivo|债务|负债)$/,
  ],
];

const DEBT_SECTION =
  /^(creditors?|passiva|nachlassverbindlichkeiten|glaubiger|creanciers?|acreedor(es)?|(debts|liabilities|schulden|dettes|deudas) (and|und|et|y|&) [\p{L} ]+)$/u;

const OWED =
  'mortgages?|funeral (?:costs?|expenses|bill)|credit card|overdraft|(?:inheritance|income|council) tax|debts?|(?:car|bank|personal|student|home) loan';
const HELD =
  '(?:savings|bank|current|checking|deposit|building society|joint) accounts?|(?:cash )?isa|premium bonds';
/** What may follow and leave the meaning alone: `Mortgage on the flat`, `Savings (Halifax)`. */
const TAIL =
  '(?: (?:balance|outstanding|owed|owing|due|debt|bill|arrears))?(?:$| ?[(,:–-]| (?:no\\.? ?)?\\d| (?:at|in|on|with|for|bei|en) )';

/** An English name is what its last noun is: a `Halifax mortgage` is a debt, and a `Mortgage calculator` is not. */
const NAMES: [ItemKind, RegExp][] = [
  ['debt', new RegExp(`^(?:(?!(?:to|by|from|of|on|about|for) )[\\p{L}’'&.]+ ){0,3}(?:${OWED})${TAIL}`, 'u')],
  [
    'debt',
    /^(hypothek(endarlehen)?|beerdigungskosten|bestattungskosten|schulden|frais (d.obseques|funeraires)|hypotheque|pret immobilier|dettes?|hipoteca|gastos (del? )?(funeral|entierro)|deudas?)\b|^(房贷|丧葬费|债务)(余额|用?$|\()/,
  ],
  [
    'money',
    new RegExp(
      `^(?:cash|money|savings|bargeld|geld|ersparnisse|especes|liquidites|epargne|efectivo|dinero|ahorros)${TAIL}|\\b(?:${HELD})${TAIL}`,
    ),
  ],
  [
    'money',
    /\b(spar|giro|bank|tagesgeld|festgeld)(konto|buch|guthaben)\b|^(compte (bancaire|courant|epargne)|livret a|cuenta (bancaria|corriente|de ahorros?))\b|^现金$|存款$/,
  ],
];

/** A loan may be owed by the estate or to it, and an account may be a bank's or a plumber's. */
const HINTS =
  /\b(mortgages?|loans?|overdraft|debts?|credit card|unpaid|owed|owing|arrears|funeral|(tax|gas|electricity|water|phone|care) (bill|fees)|accounts?|isa|savings|depot|beerdigung|bestattung|pret|emprunt|obseques|prestamo|entierro)\b|\bcash$|^cash |(darlehen|kredit|konto|schulden|rechnung)\b|贷款|欠款|借款|房贷|账户/;
const HOLDERS = /\b(box|tin|jar|register|clip)$/;

const FATES: [Fate, RegExp][] = [
  ['sold', /^(sold|sell|verkauf|vend|出售|变卖)/],
  ['given', /^(give|donat|charity|verschenk|spende|donn|regal|dona|赠|捐)/],
  ['common', /common|gemeinsam|commun|indivis|comun|共有|共同/],
];

const learntFates = new Map<string, Fate>();

function matching<Meaning>(patterns: [Meaning, RegExp][], text: string): Meaning | undefined {
  const plain = folded(text).trim();
  return patterns.find(([, pattern]) => pattern.test(plain))?.[0];
}

/** From a column of kinds. */
export function kindNamed(text: string): ItemKind | undefined {
  return matching(KINDS, text);
}

/** From a heading such as `II. Liabilities`. */
export function sectionKind(heading: string): ItemKind | undefined {
  const text = heading.replace(/^([IVX]{1,4}|[A-H]|\d{1,2}|[一二三四五六])[.)、] ?/, '');
  return kindNamed(text) ?? (DEBT_SECTION.test(folded(text)) ? 'debt' : undefined);
}

/** Only where the name leaves no doubt. */
export function kindByName(name: string): ItemKind | undefined {
  // Whose debt is `Ben’s debt`?
  return /['’]s (debts?|mortgage|overdraft)\b|\b(owed|owing) (by|from)\b/i.test(name)
    ? undefined
    : matching(NAMES, name);
}

/** `Mortgage Nationwide` seems to name the lender, though so does `Mortgage Calculator`. */
export function namesLender(name: string): boolean {
  return /^(Mortgage|Overdraft|Credit card|Loan from) \p{Lu}\S*$/u.test(name);
}

export function hintsAtMoney(name: string): boolean {
  return HINTS.test(folded(name)) && !HOLDERS.test(folded(name));
}

/** An export's own word for a fate. */
export function learnFate(fate: Fate, text: string): void {
  learntFates.set(folded(text), fate);
}

export function fateNamed(text: string): Fate | undefined {
  return learntFates.get(folded(text)) ?? matching(FATES, text);
}
