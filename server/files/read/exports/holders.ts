// The people of an agreement or a timetable, which names them once for each thing that they got.
import type { Imported, LeftOutReason } from '../../../../shared/files/import-types.ts';
import { peopleReader } from '../../../../shared/files/read/people.ts';
import { textAt, type Row } from '../../../../shared/files/read/sheet.ts';
import type { TableReader } from '../../../../shared/files/read/table.ts';
import { marksOf, type OwnSheet } from './own-sheets.ts';

const NOBODY = marksOf(({ unallocated, fates }, { free, keptBack }) => [
  '',
  unallocated,
  free,
  keptBack,
  ...Object.values(fates).map((fate) => `(${fate})`),
]);

export function holdersReader({ kind, columns, rows }: OwnSheet): TableReader<Imported['people']> {
  // An estate, or a division with shares, ends with a row for each person. Items may also go to others, by bequest.
  const isHeirs = (row: Row): boolean => kind === 'agreement' && textAt(row, columns.item) === '';
  const listsAll = rows.some(isHeirs);
  return {
    ...peopleReader,
    knownHeader: () => rows[0],
    propose: (proposal, context) => {
      if (!listsAll) context.note('holdersOnly');
      proposal.give('person', columns.holder);
      for (const role of ['share', 'advance'] as const)
        proposal.give(
          role,
          proposal.free().find((column) => column === columns[role]),
        );
    },
    *idleRows(proposal): Generator<[Row, LeftOutReason]> {
      const seen = new Set<string>();
      for (const row of proposal.rows) {
        const name = textAt(row, proposal.column('person'));
        if (NOBODY.has(name) || (listsAll && !isHeirs(row))) yield [row, 'notPerson'];
        else if (seen.size === seen.add(name).size) yield [row, 'twice'];
      }
    },
    doubtfulRows: undefined,
  };
}
