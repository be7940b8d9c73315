import { fraction, fractionText, type Written } from '../../shared/division/fraction.ts';
import type { Imported, ImportedItem, ImportedRequest, ImportKind } from '../../shared/files/import-types.ts';
import { WEEK } from '../../shared/schedule/clock.ts';
import { dateText, hoursText, weekdayText } from '../../shared/schedule/names.ts';
import { isSlot, wallSpan } from '../../shared/schedule/slots.ts';
import { echoTyped } from '../../shared/text/typed-numbers.ts';
import { formatList } from '../ui/format.ts';
import { words } from '../words/import.ts';

export interface PreviewColumn {
  heading: string;
  cells: (string | undefined)[];
  numeric?: boolean;
}

const { columns, roles } = words;

/** Exact, and with no mark that could be taken for another: this is where a misread number gets noticed. */
function exact(written: Written | undefined): string | undefined {
  return written === undefined ? undefined : echoTyped(fraction(written));
}

function slotColumns(
  { items, rooms = [], bookings = [] }: Imported['slots'],
  timeZone: string,
): PreviewColumn[] {
  const slots = items.filter(isSlot).map((slot) => ({ ...slot, span: wallSpan(slot, timeZone) }));
  return [
    { heading: roles.room, cells: slots.map(({ room }) => room) },
    {
      heading: roles.date,
      cells: slots.map(({ span }) => `${weekdayText(span.start)} ${dateText(span.start)}`),
    },
    { heading: columns.time, cells: slots.map(({ span }) => hoursText(span)) },
    {
      heading: roles.repeats,
      cells: slots.map(
        ({ span, weeks }) =>
          weeks &&
          words.weekly({ weeks: weeks.length, last: dateText(span.start + Math.max(...weeks) * WEEK) }),
      ),
    },
    {
      heading: roles.fixed,
      cells: slots.map(({ room, start, end }) => {
        const [from, to] = [start, end].map(Date.parse);
        const held = bookings.filter(
          (each) => each.room === room && Date.parse(each.start) < to && Date.parse(each.end) > from,
        );
        return held.length > 0 ? formatList(held.map(({ holder }) => holder ?? words.keptBack)) : undefined;
      }),
    },
    {
      heading: roles.capacity,
      cells: slots.map(({ room }) => exact(rooms.find(({ name }) => name === room)?.capacity)),
      numeric: true,
    },
    { heading: roles.description, cells: slots.map(({ description }) => description) },
  ];
}

function itemColumns({ items, debts = [], currency }: Imported['items']): PreviewColumn[] {
  const all: (ImportedItem & { kind?: string })[] = [
    ...items.map((item) => ({ ...item, kind: item.money ? words.money : undefined })),
    ...debts.map(({ name, amount }) => ({ name, appraisal: amount, kind: words.debt })),
  ];
  return [
    { heading: roles.item, cells: all.map(({ name }) => name) },
    {
      heading: currency ? columns.appraisalIn({ currency }) : roles.appraisal,
      cells: all.map(({ appraisal }) => exact(appraisal)),
      numeric: true,
    },
    { heading: columns.kind, cells: all.map(({ kind }) => kind) },
    { heading: roles.proceeds, cells: all.map(({ proceeds }) => exact(proceeds)), numeric: true },
    ...(['fixedTo', 'bequeathedTo', 'description'] as const).map((field) => ({
      heading: roles[field],
      cells: all.map((item) => item[field]),
    })),
  ];
}

function requestText({ sessions, shortest, longest }: ImportedRequest): string {
  return shortest === longest
    ? words.request({ sessions, minutes: longest })
    : words.requestRange({ sessions, shortest, longest });
}

function peopleColumns({ people }: Imported['people']): PreviewColumn[] {
  return [
    { heading: roles.person, cells: people.map(({ name }) => name) },
    { heading: roles.email, cells: people.map(({ email }) => email) },
    { heading: roles.studentNumber, cells: people.map(({ studentNumber }) => studentNumber) },
    {
      heading: roles.share,
      cells: people.map(({ entitlement }) => entitlement && fractionText(fraction(entitlement))),
      numeric: true,
    },
    { heading: roles.advance, cells: people.map(({ advance }) => exact(advance)), numeric: true },
    { heading: roles.size, cells: people.map(({ size }) => exact(size)), numeric: true },
    {
      heading: roles.sessions,
      cells: people.map(({ requests }) => requests && formatList(requests.map(requestText))),
    },
  ];
}

const COLUMNS: { [Kind in ImportKind]: (read: Imported[Kind], timeZone: string) => PreviewColumn[] } = {
  items: itemColumns,
  slots: slotColumns,
  people: peopleColumns,
  values: ({ values }) => [
    { heading: roles.item, cells: values.map(({ name }) => name) },
    { heading: roles.value, cells: values.map(({ value }) => exact(value)), numeric: true },
    {
      heading: roles.divisible,
      cells: values.map(({ divisible }) =>
        divisible === undefined ? undefined : divisible ? words.divisible : words.indivisible,
      ),
    },
  ],
  instance: ({ instance }) => [
    { heading: roles.item, cells: instance.goods.map(({ name }) => name) },
    ...instance.agents.map(({ name, valuations }) => ({
      heading: name,
      cells: valuations.map(({ value, divisible }) =>
        divisible ? words.divisibleValue({ value: exact(value) ?? '' }) : exact(value),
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
