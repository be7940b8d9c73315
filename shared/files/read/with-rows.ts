import type { Row } from './sheet.ts';
import type { Table } from './table.ts';

/** The table with each row replaced by none, one or several, which stay in its section. */
export function withRows(table: Table, change: (row: Row) => Row[]): Table {
  const sections = new Map<Row, string>();
  const rows = table.rows.flatMap((row) => {
    const [changed, section] = [change(row), table.sections.get(row)];
    if (section) for (const each of changed) sections.set(each, section);
    return changed;
  });
  return { ...table, rows, sections };
}
