// Every HTTP route. test/wire/openapi.test.ts fails if one is mounted that is not listed here.
import { z } from 'zod';
import { importKindSchema, importQuerySchema } from '../../shared/files/import-query.ts';
import { sheetQuerySchema } from '../classroom/export.ts';
import { tableParamsSchema } from '../classroom/host.ts';
import { calendarQuerySchema, fullQuerySchema, languageQuerySchema } from '../files/export.ts';
import { invitationSchema } from '../http/invitations.ts';
import { importReplySchema } from './import-reply.ts';
import { joinForm, newClassForms, newSessionForms } from './inputs.ts';
import * as replies from './replies.ts';

/** JSON by its schema, or bytes by their media type. */
export type Content = z.ZodType | string;

export interface Route {
  method: 'get' | 'post';
  path: string;
  summary: string;
  access?: 'token' | 'optionalToken' | 'createKey';
  params?: z.ZodObject;
  query?: z.ZodObject;
  body?: Content;
  /** 200 unless given. */
  status?: number;
  reply: Content;
}

const BYTES = 'application/octet-stream';
const CALENDAR = 'text/calendar';
const CSV = 'text/csv';
const WORKBOOK = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const byCode = z.object({ code: z.string() });
const byAddress = z.object({ address: z.string() });
const sheetsQuery = languageQuerySchema.extend({ ...sheetQuerySchema.shape, ...fullQuerySchema.shape });

/** By their operation ids, which generated clients turn into the names of functions. */
export const ROUTES: Record<string, Route> = {
  checkHealth: {
    method: 'get',
    path: '/healthz',
    summary: 'Succeeds while the database answers',
    reply: replies.healthSchema,
  },
  getConfig: {
    method: 'get',
    path: '/api/config',
    summary: 'The server’s public address, and whether creating needs a key',
    reply: replies.configSchema,
  },
  createSession: {
    method: 'post',
    path: '/api/sessions',
    summary: 'Creates a session',
    access: 'createKey',
    body: newSessionForms,
    status: 201,
    reply: replies.ticketSchema,
  },
  createClass: {
    method: 'post',
    path: '/api/classes',
    summary: 'Creates a class',
    access: 'createKey',
    body: newClassForms,
    status: 201,
    reply: replies.ticketSchema,
  },
  getDoor: {
    method: 'get',
    path: '/api/join/{code}',
    summary: 'What anyone who has the code may know',
    params: byCode,
    reply: replies.doorSchema,
  },
  join: {
    method: 'post',
    path: '/api/join/{code}',
    summary: 'Takes a seat. Only a class reads number and homework',
    access: 'optionalToken',
    params: byCode,
    body: joinForm,
    status: 201,
    reply: replies.joinedSchema,
  },
  listInvitations: {
    method: 'get',
    path: '/api/invitations',
    summary: 'For the host: the unused invitations',
    access: 'token',
    reply: replies.invitationsSchema,
  },
  exportInvitationsCsv: {
    method: 'get',
    path: '/api/invitations.csv',
    summary: 'For the host: the unused invitations, for a mail merge',
    access: 'token',
    query: languageQuerySchema,
    reply: CSV,
  },
  exportInvitationsXlsx: {
    method: 'get',
    path: '/api/invitations.xlsx',
    summary: 'For the host: the unused invitations, as a workbook',
    access: 'token',
    query: languageQuerySchema,
    reply: WORKBOOK,
  },
  previewInvitation: {
    method: 'post',
    path: '/api/invitations/preview',
    summary: 'Shows whose invitation it is, without using it up',
    body: invitationSchema,
    reply: replies.invitationPreviewSchema,
  },
  redeemInvitation: {
    method: 'post',
    path: '/api/invitations/redeem',
    summary: 'Takes the seat that an invitation is for',
    body: invitationSchema,
    status: 201,
    reply: replies.redeemedSchema,
  },
  addPhoto: {
    method: 'post',
    path: '/api/photos',
    summary: 'For the host: stores a picture of an item',
    access: 'token',
    body: BYTES,
    status: 201,
    reply: replies.photoSchema,
  },
  getPhoto: {
    method: 'get',
    path: '/api/photos/{id}',
    summary: 'A picture of an item',
    access: 'token',
    params: z.object({ id: z.string() }),
    reply: 'image/jpeg',
  },
  exportJson: {
    method: 'get',
    path: '/api/export.json',
    summary: 'The record, with all that the token’s holder may see',
    access: 'token',
    reply: replies.recordSchema,
  },
  exportCsv: {
    method: 'get',
    path: '/api/export.csv',
    summary: 'The record as a sheet. Only a class reads sheet',
    access: 'token',
    query: sheetsQuery,
    reply: CSV,
  },
  exportXlsx: {
    method: 'get',
    path: '/api/export.xlsx',
    summary: 'The record as a workbook. Only a class reads sheet',
    access: 'token',
    query: sheetsQuery,
    reply: WORKBOOK,
  },
  exportCalendar: {
    method: 'get',
    path: '/api/export.ics',
    summary: 'By default a seat’s own bookings, and for the host everyone’s',
    access: 'token',
    query: languageQuerySchema.extend(calendarQuerySchema.shape),
    reply: CALENDAR,
  },
  getTable: {
    method: 'get',
    path: '/api/tables/{round}/{table}',
    summary: 'For the host of a class: the view of one table',
    access: 'token',
    params: tableParamsSchema,
    reply: replies.tableSchema,
  },
  getFeed: {
    method: 'get',
    path: '/api/feeds/{address}',
    summary: 'The published timetable of a venue, a room or a group',
    params: byAddress,
    reply: replies.feedSchema,
  },
  getFeedCalendar: {
    method: 'get',
    path: '/api/feeds/{address}/calendar.ics',
    summary: 'A published timetable, as a calendar to subscribe to',
    params: byAddress,
    reply: CALENDAR,
  },
  importFile: {
    method: 'post',
    path: '/api/import/{kind}',
    summary: 'Reads a file, and changes nothing',
    params: z.object({ kind: importKindSchema }),
    query: importQuerySchema,
    body: BYTES,
    reply: importReplySchema,
  },
};
