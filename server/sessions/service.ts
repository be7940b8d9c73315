import { identify, join } from '../../shared/session/seating.ts';
import { doorView, view } from '../../shared/session/view.ts';
import type { SessionView, Viewer } from '../../shared/session/view-types.ts';
import { exportSession } from '../files/export.ts';
import type { Hub } from '../hub/hub.ts';
import type { Holder, Service } from '../hub/service.ts';
import { inSlices } from '../hub/slices.ts';
import { badToken } from '../input/parse.ts';
import { hashToken, newSecret, newSeed } from '../access/tokens.ts';
import type { Searches } from '../workers/searches.ts';
import { invitationHasher, seatIdOf } from './invitations.ts';
import { JobRunner } from './job-runner.ts';
import { sessionKind, type SessionStream } from './kind.ts';
import { checkLogQuota } from './log-quota.ts';
import { checkFor, createFrom, decideChecked, type SessionCheck } from './rules.ts';
import { withWeekSearch } from './week-search.ts';

/** Enough of a token's hash to tell the holders of one session apart. */
const ACTOR_LENGTH = 10;

function holderOf(
  { presence }: Hub,
  searches: Searches,
  stream: SessionStream,
  token: string,
  viewer: Viewer,
): Holder<SessionCheck> {
  const tokenHash = hashToken(token);
  // Not the seat's id: whoever gets a reissued seat may choose the same command ids again.
  const actor = tokenHash.slice(0, ACTOR_LENGTH);
  const isHost = viewer.role === 'host';
  const invitationHash = isHost ? invitationHasher(stream.id, token) : undefined;
  const currentView = (compact?: boolean): SessionView =>
    view(stream.state, viewer, presence.of(stream.id), compact);
  return {
    isHost,
    check: checkFor(stream.state),
    command(command) {
      return withWeekSearch(searches, stream, (findWeek) =>
        stream.submit(
          (state, now) => {
            if (!identify(state, tokenHash)) throw badToken();
            checkLogQuota(stream, command);
            return decideChecked(state, viewer, command, { now, invitationHash, newSecret, findWeek });
          },
          { actor, id: command.id },
        ),
      );
    },
    export: (format, query) => exportSession(currentView(), format, query),
    connect(changed, options) {
      const endings = [stream.watch(changed), presence.watch(stream.id, changed)];
      if (viewer.role === 'seat') endings.push(presence.enter(stream.id, viewer.seatId));
      return {
        view: () =>
          !stream.deleted && identify(stream.state, tokenHash) ? currentView(options?.compact) : undefined,
        close: () => endings.forEach((end) => end()),
      };
    },
  };
}

export function sessionService(hub: Hub, searches: Searches): Service<'session'> {
  hub.register(sessionKind, (stream) => new JobRunner(stream, hub, searches));
  return {
    kind: sessionKind.name,
    check: 'session',
    async create(plan, { code, hostToken }) {
      const identity = { code, seed: newSeed(), hostTokenHash: hashToken(hostToken) };
      const context = { now: hub.clock.now(), invitationHash: invitationHasher(code, hostToken) };
      return hub.create(sessionKind, code, await inSlices(createFrom(plan, identity, context)));
    },
    async door(code) {
      return doorView((await hub.open(sessionKind, code)).state);
    },
    async join(code, { name, tokenHash, bearerHash }) {
      const stream = await hub.open(sessionKind, code);
      const asHost = bearerHash === stream.state.hostTokenHash;
      await stream.submit((state, now) => join(state, { name, tokenHash, asHost }, { now }));
      return seatIdOf(stream.state, tokenHash);
    },
    async admit(code, token) {
      const stream = await hub.open(sessionKind, code);
      const viewer = identify(stream.state, hashToken(token));
      return viewer && holderOf(hub, searches, stream, token, viewer);
    },
  };
}
