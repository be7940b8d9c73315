import compression from 'compression';
import express, { Router, type Express, type RequestHandler } from 'express';
import { Refusal } from '../../shared/refusals/refusal.ts';
import { importRoutes } from '../files/import-routes.ts';
import { RATES } from '../input/limits.ts';
import type { Monitor } from '../app/monitor.ts';
import { Rate } from '../input/rates.ts';
import { basePathOf } from '../app/settings.ts';
import { SetupError } from '../app/setup-error.ts';
import { hasOwnOrigin, senderOf } from './addresses.ts';
import { Bodies } from './bodies.ts';
import type { Context } from './context.ts';
import { exportRoutes } from './downloads.ts';
import { createRoutes, joinRoutes } from './create-and-join.ts';
import { replyWithError } from './errors.ts';
import { feedRoutes } from './feeds.ts';
import { securityHeaders } from './headers.ts';
import { invitationRoutes } from './invitations.ts';
import { paceRequests } from './pacing.ts';
import { pageRoutes } from './pages.ts';
import { photoRoutes } from '../photos/routes.ts';

function notFound(): never {
  throw new Refusal('noSuchRoute');
}

/** The route's pattern is logged, never its path, which may hold a code. */
function recordRequests(monitor: Monitor): RequestHandler {
  return (request, response, next) => {
    const startedAt = performance.now();
    response.once('finish', () => {
      const { statusCode: status } = response;
      const route = (request.route as { path: string } | undefined)?.path;
      monitor.requests.inc({ status });
      const ms = Math.round(performance.now() - startedAt);
      monitor.log.debug({ method: request.method, route, status, ms }, 'Request');
    });
    next();
  };
}

function apiRoutes(context: Context): Router {
  const { settings, hub } = context;
  const bodies = new Bodies();
  const requests = new Rate(RATES.requests, 'requests');
  return Router()
    .use(recordRequests(hub.monitor), compression(), async (request, response, next) => {
      response.set('Cache-Control', 'no-store');
      if (!hasOwnOrigin(request, settings.baseUrl)) {
        throw new Refusal('wrongOrigin');
      }
      await requests.spend(senderOf(request));
      next();
    })
    .get('/config', (_request, response) => {
      response.json({ publicUrl: context.publicUrl(), keyNeeded: settings.createKey !== undefined });
    })
    .use(joinRoutes(context, bodies), createRoutes(context, bodies), invitationRoutes(context, bodies))
    .use(photoRoutes(context, bodies), exportRoutes(context), feedRoutes(context), importRoutes(bodies))
    .use(notFound);
}

function trustProxies(app: Express, proxies: string): void {
  try {
    app.set('trust proxy', /^\d+$/.test(proxies) ? Number(proxies) : proxies);
  } catch {
    throw new SetupError(
      '--trust-proxy must be a number of proxies, or a list of their addresses or networks.',
    );
  }
}

export function createApp(context: Context): Express {
  const { settings, store, hub } = context;
  const app = express();
  if (settings.trustProxy !== undefined) trustProxies(app, settings.trustProxy);
  return app
    .use(paceRequests(), securityHeaders(settings.baseUrl))
    .get('/healthz', async (_request, response) => {
      await store.ping();
      response.set('Cache-Control', 'no-store').json({ ok: true });
    })
    .use('/api', apiRoutes(context))
    .all('/metrics', notFound)
    .use(pageRoutes(basePathOf(settings)), notFound, replyWithError(hub.monitor));
}
