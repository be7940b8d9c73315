// Every export is made from a view, so it can hold nothing that its reader could not already see.
import { z } from 'zod';
import type { Language } from '../../shared/language/languages.ts';
import { languageSchema } from '../../shared/language/schema.ts';
import { Refusal } from '../../shared/refusals/refusal.ts';
import { idSchema } from '../../shared/session/commands.ts';
import type { SessionView } from '../../shared/session/view-types.ts';
import type { Download, ExportFormat } from '../hub/service.ts';
import { parse } from '../input/parse.ts';
import { runExport } from './export-pool.ts';
import { recordWords } from './write/record-words.ts';
import type { TableFormat } from './write/tables.ts';

export const calendarQuerySchema = z.object({
  seat: idSchema.optional(),
  scope: z.literal('all').optional(),
});

export const languageQuerySchema = z.object({ lang: languageSchema.default('en') });

export function languageAsked(query: unknown): Language {
  return parse(languageQuerySchema, query ?? {}).lang;
}

export const fullQuerySchema = z.object({
  full: z
    .enum(['true', 'false'])
    .default('false')
    .describe('Adds what an import needs to bring everything back.'),
});

export function isFullAsked(query: unknown): boolean {
  return parse(fullQuerySchema, query ?? {}).full === 'true';
}

/** By default a seat gets its own bookings, and the host everyone's. */
function calendarSeat(view: SessionView, query: unknown): string | undefined {
  const { seat, scope } = parse(calendarQuerySchema, query ?? {});
  const seatId = scope === 'all' ? undefined : (seat ?? view.you?.seatId);
  if (seatId !== undefined && !view.seats.some(({ id }) => id === seatId)) throw new Refusal('noSuchSeat');
  return seatId;
}

function rowsIn({ goods, seats, result, venue }: SessionView): number {
  const pieces = result?.allocation.bundles.reduce((count, bundle) => count + bundle.length, 0) ?? 0;
  return Math.max(goods.length, seats.length, pieces, Object.keys(venue?.timetable?.bookings ?? {}).length);
}

export async function exportSession(
  view: SessionView,
  format: ExportFormat,
  query: unknown,
): Promise<Download> {
  const seatId = format === 'ics' ? calendarSeat(view, query) : undefined;
  // No export holds the moves, which can be most of a view.
  const exported = { ...view, steps: undefined, you: view.you && { ...view.you, moves: undefined } };
  return runExport(
    {
      view: exported,
      format,
      seatId,
      isFull: isFullAsked(query),
      language: languageAsked(query),
      now: Date.now(),
    },
    rowsIn(view),
  );
}

/** A sheet for a mail merge. */
export function exportInvitations(
  title: string,
  invitations: readonly { name: string; email?: string; link: string }[],
  format: TableFormat,
  language: Language = 'en',
): Promise<Download> {
  const { columns: headings, invitations: words } = recordWords(language);
  const hasEmail = invitations.some(({ email }) => email);
  const columns = hasEmail ? [headings.name, words.email, words.link] : [headings.name, words.link];
  const rows = invitations.map(({ name, email, link }) => (hasEmail ? [name, email, link] : [name, link]));
  return runExport(
    { format, title: words.file({ title }), table: { name: words.sheet, columns, rows }, language },
    rows.length,
  );
}
