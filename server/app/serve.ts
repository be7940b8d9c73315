import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { wordRefusal } from '../../shared/refusals/wording.ts';
import { isTimeZone } from '../../shared/schedule/zones.ts';
import { systemClock, type Clock } from '../hub/clock.ts';
import { Directory } from '../access/directory.ts';
import { Housekeeping } from '../hub/housekeeping.ts';
import { localUrl, networkUrl, stripBasePath } from '../http/addresses.ts';
import { createApp } from '../http/app.ts';
import type { Context } from '../http/context.ts';
import { listen } from '../http/listen.ts';
import { metricsServer } from '../http/metrics.ts';
import { Hub } from '../hub/hub.ts';
import { SERVER_LIMITS } from '../input/limits.ts';
import { Monitor } from './monitor.ts';
import { createServices } from './services.ts';
import { basePathOf, storeOptionsOf, type Settings } from './settings.ts';
import { attachSockets } from '../socket/sockets.ts';
import { Store } from '../store/store.ts';
import { Pool } from '../workers/pool.ts';
import type { Searches } from '../workers/searches.ts';

/** Longer than a proxy's, so that it never reuses a connection that is being closed. */
const KEEP_ALIVE_MS = 75_000;
/** How long requests that are under way get to finish at a shutdown. */
const LAST_REQUESTS_MS = 2000;

/** The parts that tests replace. */
export interface Parts {
  clock?: Clock;
  monitor?: Monitor;
  searches?: Searches;
}

export interface Running {
  url: string;
  publicUrl?: string;
  metricsUrl?: string;
  hub: Hub;
  housekeeping: Housekeeping;
  close(): Promise<void>;
}

type Ending = () => unknown;

/** Before Socket.IO and express see the request. */
function serveUnder(http: Server, basePath: string): void {
  const strip = (request: IncomingMessage): void => stripBasePath(request, basePath);
  http.prependListener('request', strip).prependListener('upgrade', strip);
}

async function stopListening(http: Server, close: () => Promise<unknown>): Promise<void> {
  const idle = setInterval(() => http.closeIdleConnections(), 20);
  const impatient = setTimeout(() => http.closeAllConnections(), LAST_REQUESTS_MS);
  await close();
  clearInterval(idle);
  clearTimeout(impatient);
}

/** The first use of dates, numbers and plurals loads their data, which would hold up the first requests. */
function loadLocaleData(): void {
  isTimeZone('Europe/London');
  wordRefusal('tooManyProposals', { most: 1 });
}

async function assemble(
  settings: Settings,
  parts: Parts,
  endings: Ending[],
): Promise<Omit<Running, 'close'>> {
  const monitor = parts.monitor ?? new Monitor(settings.logLevel);
  const store = await Store.open(settings.database, storeOptionsOf(settings), monitor);
  endings.push(() => store.close());
  const searches = parts.searches ?? new Pool(monitor);
  const hub = new Hub(store, parts.clock ?? systemClock, monitor);
  const housekeeping = new Housekeeping(hub, store, settings.expireDays);
  endings.push(
    () => searches.close(),
    () => hub.close(),
    () => housekeeping.stop(),
  );
  monitor.gauge('evenhand_streams', 'Sessions, classes and tables in memory', () => hub.streams().length);

  const basePath = basePathOf(settings);
  const services = createServices(hub, searches);
  const directory = new Directory(hub, Object.values(services));
  const publicUrl = (): string | undefined => settings.baseUrl ?? networkUrl(address);
  const context: Context = { settings, hub, store, services, directory, publicUrl };
  const http = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, createApp(context));
  http.maxConnections = SERVER_LIMITS.connections;
  const io = attachSockets(http, context);
  if (basePath) serveUnder(http, basePath);
  endings.push(() => stopListening(http, () => io.close()));
  if (store.notifications) {
    const cluster = new (await import('../cluster/cluster.ts')).Cluster(io, hub, store.notifications);
    endings.push(() => cluster.stop());
  }

  let metricsUrl: string | undefined;
  if (settings.metricsPort !== undefined) {
    const metrics = metricsServer(monitor.registry);
    metricsUrl = `${localUrl(await listen(metrics, settings.metricsPort, settings.metricsHost))}/metrics`;
    endings.push(() => metrics.close().closeAllConnections());
  }
  loadLocaleData();
  const address: AddressInfo = await listen(http, settings.port, settings.host);
  void housekeeping.run();
  return { url: localUrl(address) + basePath, publicUrl: publicUrl(), metricsUrl, hub, housekeeping };
}

/** Starts a server. Closing it, or a failure to start, takes its parts down in reverse order. */
export async function serve(settings: Settings, parts: Parts = {}): Promise<Running> {
  const endings: Ending[] = [];
  const close = async (): Promise<void> => {
    for (const end of endings.splice(0).reverse()) await end();
  };
  try {
    return { ...(await assemble(settings, parts, endings)), close };
  } catch (error) {
    await close();
    throw error;
  }
}
