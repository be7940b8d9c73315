import { ArrowRightLeft, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { chosenRoles, chosenRows, columnLetters, withRole } from '../../shared/files/choices.ts';
import type { ImportKind, MappedSheet, ShownRow } from '../../shared/files/import-types.ts';
import { ROLES, UNUSED, type Role } from '../../shared/files/roles.ts';
import { spoken } from '../../shared/files/sayings.ts';
import { Button } from '../ui/Button.tsx';
import { classes } from '../ui/classes.ts';
import { SelectField } from '../ui/Field.tsx';
import { words } from '../words/import.ts';
import styles from './import.module.css';
import { Scroller } from './Scroller.tsx';
import type { Choices } from './useImport.ts';

const HEADER_CHOICES = 15;
/** Rows and columns have other numbers once the table is turned. */
const FRESH: Choices = {
  header: undefined,
  columns: undefined,
  skip: undefined,
  keep: undefined,
  rows: undefined,
  person: undefined,
  table: undefined,
};

interface SheetMappingProps {
  kind: ImportKind;
  sheet: MappedSheet;
  /** They show at once, before the server has read the file by them. */
  choices: Choices;
  onChoose: (choices: Choices) => void;
}

function roleLabel(kind: ImportKind, role: Role | typeof UNUSED): string {
  return words.roles[kind === 'slots' && role === 'item' ? 'slotName' : role];
}

function ticked({ skip, keep }: Choices, row: number, isUsed: boolean): Choices {
  const edited = (rows: string = '', has: boolean): string =>
    [...rows.split(',').filter((each) => each !== '' && each !== String(row)), ...(has ? [row] : [])].join();
  return { skip: edited(skip, !isUsed), keep: edited(keep, isUsed) };
}

interface SheetRowProps {
  row: ShownRow;
  roles: string[];
  isHeader: boolean;
  isUsed: boolean;
  onTick: (isUsed: boolean) => void;
}

function SheetRow({ row, roles, isHeader, isUsed, onTick }: SheetRowProps): ReactNode {
  const { number, cells, leftOut, flags = [] } = row;
  const firstUsed = Math.max(cells.findIndex(Boolean), 0);
  return (
    <tr className={classes(isHeader && styles.headings, !isUsed && styles.leftOut)}>
      <th scope="row">
        <label className={styles.tick}>
          {!isHeader && (
            <input
              type="checkbox"
              aria-label={words.sheet.useRow({ row: String(number) })}
              checked={isUsed}
              onChange={({ target }) => onTick(target.checked)}
            />
          )}
          {number}
        </label>
      </th>
      {roles.map((role, column) => {
        const flag = flags.find((each) => (each.column ?? firstUsed) === column);
        return (
          <td key={column} className={classes(role === UNUSED && styles.unused, flag && styles.flagged)}>
            <bdi>{cells[column]}</bdi>
            {column === firstUsed && !isUsed && leftOut && leftOut !== 'chosen' && (
              <span className={styles.reason}>{words.leftOut[leftOut]}</span>
            )}
            {flag && (
              <span className={styles.flag}>
                <TriangleAlert aria-hidden /> {spoken(flag.text)}
              </span>
            )}
          </td>
        );
      })}
    </tr>
  );
}

/** The sheet as it was read, with a menu above each column and a tick beside each row. */
export function SheetMapping({ kind, sheet, choices, onChoose }: SheetMappingProps): ReactNode {
  const chosen = new Map(chosenRoles(choices.columns));
  const roles = sheet.roles.map((role, column) => chosen.get(column) ?? role ?? UNUSED);
  const [isSkipped, isKept] = [chosenRows(choices.skip), chosenRows(choices.keep)];
  const headers = sheet.rows.filter(({ number }, at) => at < HEADER_CHOICES || number === sheet.header);

  return (
    <div className="stack">
      <div>
        <h3>{words.sheet.title}</h3>
        <p className="muted small">{words.sheet.about}</p>
      </div>
      <Scroller label={words.sheet.title} className={styles.sheet}>
        <thead>
          <tr>
            <th scope="col">{words.sheet.row}</th>
            {roles.map((role, column) => (
              <th key={column} scope="col">
                <SelectField
                  label={words.sheet.column({ column: columnLetters(column) })}
                  value={role}
                  onChange={(next) => onChoose({ columns: withRole(choices.columns, column, next) })}
                >
                  {([UNUSED, ...ROLES[kind]] as const).map((each) => (
                    <option key={each} value={each}>
                      {roleLabel(kind, each)}
                    </option>
                  ))}
                </SelectField>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sheet.rows.map((row) => (
            <SheetRow
              key={row.number}
              row={row}
              roles={roles}
              isHeader={row.number === sheet.header}
              isUsed={isKept(row.number) || (!isSkipped(row.number) && !row.leftOut)}
              onTick={(isUsed) => onChoose(ticked(choices, row.number, isUsed))}
            />
          ))}
        </tbody>
      </Scroller>
      {sheet.more > 0 && <p className="muted small">{words.sheet.more({ count: sheet.more })}</p>}
      <div className={styles.tools}>
        <SelectField
          label={words.sheet.header}
          value={choices.header ?? String(sheet.header)}
          onChange={(header) => onChoose({ header })}
        >
          <option value="0">{words.sheet.noHeader}</option>
          {headers.map(({ number }) => (
            <option key={number} value={number}>
              {words.sheet.headerRow({ row: String(number) })}
            </option>
          ))}
        </SelectField>
        <Button icon={ArrowRightLeft} onClick={() => onChoose({ ...FRESH, turn: String(!sheet.turned) })}>
          {words.sheet.turn}
        </Button>
      </div>
    </div>
  );
}
