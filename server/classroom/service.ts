import { joinFieldsSchema } from '../../shared/classroom/commands.ts';
import { attemptOf, beginAttempt } from '../../shared/classroom/homework.ts';
import { classDoor } from '../../shared/classroom/host-view.ts';
import { createClass, identifyInClass, joinClass } from '../../shared/classroom/roster.ts';
import { Refusal } from '../../shared/refusals/refusal.ts';
import type { Hub } from '../hub/hub.ts';
import type { Holder, Service } from '../hub/service.ts';
import { parse } from '../input/parse.ts';
import { hashToken, newSeed } from '../access/tokens.ts';
import { JobRunner } from '../sessions/job-runner.ts';
import type { SessionStream } from '../sessions/kind.ts';
import type { Searches } from '../workers/searches.ts';
import { HomeworkHolder, ONLY_SEAT, openOrCreateAttempt } from './homework.ts';
import { HostHolder } from './host.ts';
import { classKind, gameKind, type ClassStream } from './kind.ts';
import { LiveClass } from './live-class.ts';
import { StudentHolder } from './student.ts';

export function classService(hub: Hub, searches: Searches): Service<'class'> {
  const liveClasses = new WeakMap<ClassStream, LiveClass>();
  hub.register(classKind, (stream) => {
    const liveClass = new LiveClass(hub, stream);
    liveClasses.set(stream, liveClass);
    return liveClass;
  });
  hub.register(gameKind, (stream) => new JobRunner(stream as SessionStream, hub, searches));

  async function admitToHomework(parent: ClassStream, attempt: number): Promise<Holder | undefined> {
    const liveClass = liveClasses.get(await openOrCreateAttempt(hub, parent, attempt));
    await liveClass?.ready();
    if (hub.shared) await liveClass?.roundTables?.tableOf(ONLY_SEAT)?.catchUp();
    return liveClass && new HomeworkHolder(parent, liveClass);
  }

  return {
    kind: classKind.name,
    check: 'class',

    create(lesson, { code, hostToken }) {
      const events = createClass(lesson, { code, hostTokenHash: hashToken(hostToken), nameSeed: newSeed() });
      return hub.create(classKind, code, events);
    },

    async door(code) {
      return classDoor((await hub.open(classKind, code)).state);
    },

    async join(code, joiner) {
      const stream = await hub.open(classKind, code);
      const { number, homework } = parse(joinFieldsSchema, joiner.body ?? {});
      if (homework) {
        await stream.submit((state, now) => beginAttempt(state, { ...joiner, number }, now));
        return ONLY_SEAT;
      }
      await stream.submit((state) => joinClass(state, { ...joiner, number }));
      const viewer = identifyInClass(stream.state, joiner.tokenHash);
      if (viewer?.role !== 'seat') throw new Refusal('removedFromClass');
      return viewer.seatId;
    },

    async admit(code, token) {
      const stream = await hub.open(classKind, code);
      const attempt = attemptOf(stream.state, hashToken(token));
      if (attempt !== undefined) return admitToHomework(stream, attempt);
      const viewer = identifyInClass(stream.state, hashToken(token));
      const liveClass = liveClasses.get(stream);
      if (!viewer || !liveClass) return undefined;
      await liveClass.ready();
      if (viewer.role === 'host') return new HostHolder(liveClass);
      // Another server may have shown this student a newer view.
      if (hub.shared) await liveClass.roundTables?.tableOf(viewer.seatId)?.catchUp();
      return new StudentHolder(liveClass, viewer.seatId);
    },
  };
}
