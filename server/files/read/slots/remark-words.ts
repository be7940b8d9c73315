// What the words of a remark say about weeks and days. Texts come without case or accents.
import { anyOf } from '../../../../shared/files/read/patterns.ts';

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
const DAYS = anyOf(
  /\d\/\d|\d\.\d\d?\.|\b(am|le|el) \d\d?\.\d\d|\d{4}-\d\d|\d[月日]|[周假]/,
  /\d(st|nd|rd|th|er|\.)? (de |of )?(jan|ene|fe[bv]|mar|a[bpv]r|ma[iy]|jui?[nl]|a[ou][ug]|ago|sep|o[ck]t|nov|d[ei][cz])|\bmay \d/,
  /\b(jan(uary?|vier)?|feb(ruary?|rero)?|fevrier|mar(ch|z|s|zo)|a[bpv]ril|mayo?$|mai|ju(ne|ni|in|nio|ly|li|illet|lio)|august|sept\w*|o[ck]t[ou]b\w+|novi?emb\w+|d[ei][cz]i?emb\w+|enero)\b/,
  /\b((mon|tues|wednes|thurs|fri|satur|sun|holi)days?|weeks?|exams?|term|easter|christmas|\w*(wochen?|ferien)|feiertag\w*|semaines?|vacances|feries|examen(e?s)?|semanas?|vacaciones|festivos)\b/,
);

export function parityIn(text: string): number | undefined {
  return ALTERNATIONS.find(([pattern]) => pattern.test(text))?.[1];
}

export function withoutAlternation(text: string): string {
  return ALTERNATIONS.reduce((rest, [pattern]) => rest.replace(pattern, ''), text);
}

export function isMonthly(text: string): boolean {
  return MONTHLY.test(text);
}

export function limitsDays(text: string): boolean {
  return isMonthly(text) || (LIMITING.test(text) && DAYS.test(text));
}
