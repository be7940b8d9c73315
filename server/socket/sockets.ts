import type { Server as HttpServer } from 'node:http';
import { Server } from 'socket.io';
import { z } from 'zod';
import { hasOwnOrigin } from '../http/addresses.ts';
import type { Context } from '../http/context.ts';
import { SERVER_LIMITS } from '../input/limits.ts';
import { badToken } from '../input/parse.ts';
import { hashToken } from '../access/tokens.ts';
import { Commands } from './commands.ts';
import type { ClientSocket, SocketServer } from './events.ts';
import { parser } from './parser.ts';
import { Views } from './views.ts';

/** Together, how long a dead connection can look alive. */
const PING = { pingInterval: 10_000, pingTimeout: 20_000 };
const HANDSHAKE_MS = 20_000;
const LAST_REPLIES_MS = 100;

const authSchema = z.object({
  token: z.string().max(200),
  patches: z.boolean().default(false),
  compact: z.boolean().default(false),
});

/** The oldest socket makes way, since it is the likeliest to be dead. */
function limitSockets(byToken: Map<string, ClientSocket[]>, socket: ClientSocket): void {
  const { tokenHash } = socket.data;
  const sockets = byToken.get(tokenHash) ?? [];
  byToken.set(tokenHash, sockets);
  sockets.push(socket);
  socket.once('disconnect', () => {
    sockets.splice(sockets.indexOf(socket), 1);
    if (sockets.length === 0) byToken.delete(tokenHash);
  });
  if (sockets.length > SERVER_LIMITS.socketsPerToken) sockets[0].disconnect(true);
}

/** Closing only the transport makes any Socket.IO client reconnect, and so reach the stream as it is stored. */
function reconnectIfOutdated(socket: ClientSocket): void {
  const { stream } = socket.data;
  const check = (): void => {
    // After the refusals of the commands that were waiting.
    if (stream.outdated) setTimeout(() => socket.conn.close(), LAST_REPLIES_MS);
  };
  socket.once('disconnect', stream.watch(check));
  check();
}

export function attachSockets(
  http: HttpServer,
  { settings, directory, hub: { monitor } }: Context,
): SocketServer {
  const io: SocketServer = new Server(http, {
    ...PING,
    parser,
    serveClient: false,
    connectTimeout: HANDSHAKE_MS,
    maxHttpBufferSize: SERVER_LIMITS.frameBytes,
    allowRequest: (request, decide) => decide('Wrong origin', hasOwnOrigin(request, settings.baseUrl)),
  });
  const views = new Views(monitor);
  const commands = new Commands(monitor);
  const byToken = new Map<string, ClientSocket[]>();

  async function admit(socket: ClientSocket): Promise<void> {
    const auth = authSchema.safeParse(socket.handshake.auth).data;
    if (!auth) throw badToken();
    const admission = await directory.admit(auth.token);
    socket.data = {
      ...admission,
      tokenHash: hashToken(auth.token),
      patches: auth.patches,
      compact: auth.compact,
    };
  }

  io.use((socket, next) => {
    admit(socket).then(
      () => next(),
      (error: unknown) => {
        const data = monitor.refusalFor(error).toFault();
        next(Object.assign(new Error(data.message), { data }));
      },
    );
  });
  io.on('connection', (socket) => {
    commands.follow(socket);
    limitSockets(byToken, socket);
    reconnectIfOutdated(socket);
    views.follow(socket);
  });
  monitor.gauge('evenhand_sockets', 'Connected sockets', () => io.engine.clientsCount);
  return io;
}
