// The headings of Evenhand's own exports in every language, so that each can be imported again.
import { FATES } from '../../../../shared/division/json.ts';
import { isHeading, learnHeading } from '../../../../shared/files/read/headings.ts';
import { learnFate } from '../../../../shared/files/read/item-kinds.ts';
import { VOCABULARY, type Term } from '../../../../shared/files/read/vocabulary.ts';
import { LANGUAGES } from '../../../../shared/language/languages.ts';
import { words as ofClass } from '../../../../shared/words/class-sheets.ts';
import { words as record } from '../../../../shared/words/record.ts';
import { words as timetable } from '../../../../shared/words/venue-export.ts';
import { inLanguage } from '../../../language/catalogues.ts';

/** The columns whose keys are not their terms. */
const TERMS: Partial<Record<string, Term>> = {
  minutes: 'length',
  lastDate: 'until',
  slot: 'item',
  priority: 'share',
  amount: 'value',
};

/** What an export works out, such as `Hours given`, must not be taken for a column that it resembles. */
function termOf(key: string): Term {
  return TERMS[key] ?? (key in VOCABULARY ? (key as Term) : 'aside');
}

export function learnExportHeadings(): void {
  for (const language of LANGUAGES) {
    const { columns, invitations, fates } = inLanguage(record, language);
    const { date: _deadline, ...ofRecord } = columns;
    const { number, name, email } = inLanguage(ofClass, language).participationColumns;
    const headings: Record<string, string>[] = [
      ofRecord,
      { email: invitations.email },
      { studentNumber: number, name, email },
      inLanguage(timetable, language).columns,
    ];
    for (const [key, heading] of headings.flatMap((each) => Object.entries(each))) {
      const term = termOf(key);
      if (term !== 'aside' || !isHeading(heading)) learnHeading(term, heading);
    }
    for (const fate of FATES) learnFate(fate, fates[fate]);
  }
}
