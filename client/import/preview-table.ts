import { fraction, type Written } from '../../shared/division/fraction.ts';
import type { Imported, ImportKind } from '../../shared/files/import-types.ts';
import { WEEK } from '../../shared/schedule/clock.ts';
import { dateText, hoursText, weekdayText } from '../../shared/schedule/names.ts';
import { isSlot, wallSpan } from '../../shared/schedule/slots.ts';
import { echoText } from '../../shared/text/numbers.ts';
import { words } from '../words/import.ts';

export interface PreviewColumn {
  heading: string;
  cells: (string | undefined)[];
  numeric?: boolean;
}

const { columns } = words;

/** Exact, and with no mark that could be taken for another: this is where a misread number gets noticed. */
function exact(written: Written | undefined): string | undefined {
  return written === undefined ? undefined : echoText(fraction(written));
}

function slotColumns({ items }: Imported['slots'], timeZone: string): PreviewColumn[] {
  const slots = items.filter(isSlot).map((slot) => ({ ...slot, span: wallSpan(slot, timeZone) }));
  return [
    { heading: columns.room, cells: slots.map(({ room }) => room) },
    {
      heading: columns.date,
      cells: slots.map(({ span }) => `${weekdayText(span.start)} ${dateText(span.start)}`),
    },
    { heading: columns.time, cells: slots.map(({ span }) => hoursText(span)) },
    {
      heading: columns.repeats,
      cells: slots.map(
        ({ span, weeks }) =>
          weeks && words.weekly(weeks.length, dateText(span.start + Math.max(...weeks) * WEEK)),
      ),
    },
    { heading: columns.description, cells: slots.map(({ description }) => description) },
  ];
}

const COLUMNS: { [Kind in ImportKind]: (read: Imported[Kind], timeZone: string) => PreviewColumn[] } = {
  items: ({ items, currency }) => [
    { heading: columns.item, cells: items.map(({ name }) => name) },
    {
      heading: currency ? `${columns.appraisal} (${currency})` : columns.appraisal,
      cells: items.map(({ appraisal }) => exact(appraisal)),
      numeric: true,
    },
    { heading: columns.kind, cells: items.map(({ money }) => (money ? words.money : undefined)) },
    { heading: columns.description, cells: items.map(({ description }) => description) },
  ],
  slots: slotColumns,
  people: ({ people }) => [
    { heading: columns.name, cells: people.map(({ name }) => name) },
    { heading: columns.email, cells: people.map(({ email }) => email) },
  ],
  values: ({ values }) => [
    { heading: columns.item, cells: values.map(({ name }) => name) },
    { heading: columns.value, cells: values.map(({ value }) => exact(value)), numeric: true },
    {
      heading: columns.parts,
      cells: values.map(({ divisible }) =>
        divisible === undefined ? undefined : divisible ? words.divisible : words.indivisible,
      ),
    },
  ],
  instance: ({ instance }) => [
    { heading: columns.item, cells: instance.goods.map(({ name }) => name) },
    ...instance.agents.map(({ name, valuations }) => ({
      heading: name,
      cells: valuations.map(
        ({ value, divisible }) => `${exact(value)}${divisible ? ` ${words.divisibleMark}` : ''}`,
      ),
      numeric: true,
    })),
  ],
};

/** The columns in which there is anything to show. */
export function previewColumns<Kind extends ImportKind>(
  kind: Kind,
  read: Imported[Kind],
  timeZone: string,
): PreviewColumn[] {
  return COLUMNS[kind](read, timeZone).filter(({ cells }) => cells.some((cell) => cell !== undefined));
}
