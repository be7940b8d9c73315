// Attempts at homework. Each is a class of one, whose log is a child of its class's.
import { startRound } from '../../shared/classroom/decide.ts';
import { attemptId, openAttempt, openHomework } from '../../shared/classroom/homework.ts';
import { subjectOf } from '../../shared/classroom/rounds.ts';
import { seatIdAt } from '../../shared/classroom/state.ts';
import { studentVersion } from '../../shared/classroom/student-view.ts';
import type { StudentView } from '../../shared/classroom/view-types.ts';
import { newSeed } from '../access/tokens.ts';
import type { Hub } from '../hub/hub.ts';
import type { Download, ExportFormat, Feed, Holder } from '../hub/service.ts';
import type { CommandFor } from '../input/checks.ts';
import { classKind, type ClassStream } from './kind.ts';
import type { LiveClass } from './live-class.ts';
import { StudentHolder } from './student.ts';

export const ONLY_SEAT = seatIdAt(0);

/** Makes the attempt's log first if need be: a server may have stopped just after the join. */
export async function openOrCreateAttempt(
  hub: Hub,
  parent: ClassStream,
  attempt: number,
): Promise<ClassStream> {
  const id = attemptId(parent.id, attempt);
  if (!(await hub.find(id))) await hub.create(classKind, id, openAttempt(parent.state, attempt), parent.id);
  return hub.open(classKind, id);
}

/** A student at home, who starts each round themselves, and can play until the deadline. */
export class HomeworkHolder implements Holder<'student'> {
  readonly isHost = false;
  readonly check = 'student';

  readonly #parent: ClassStream;
  readonly #attempt: LiveClass;
  readonly #student: StudentHolder;

  constructor(parent: ClassStream, attempt: LiveClass) {
    this.#parent = parent;
    this.#attempt = attempt;
    this.#student = new StudentHolder(attempt, ONLY_SEAT);
  }

  async command(command: CommandFor<'student'>): Promise<number> {
    const { hub, stream } = this.#attempt;
    openHomework(this.#parent.state, hub.clock.now());
    if (command.type !== 'startRound') return this.#student.command(command);
    const { id, round } = command;
    const context = {
      online: new Set([ONLY_SEAT]),
      seeds: { seating: newSeed(), lottery: newSeed(), cards: newSeed() },
    };
    const key = { actor: ONLY_SEAT, id };
    return studentVersion(await stream.submit((state) => [startRound(state, { round }, context)], key));
  }

  export(format: ExportFormat, query: unknown): Promise<Download> {
    return this.#student.export(format, query);
  }

  connect(changed: () => void): Feed {
    const parent = this.#parent;
    const feed = this.#student.connect(changed);
    let { homework } = parent.state;
    const unwatch = parent.watch(() => {
      if (homework !== parent.state.homework) changed();
      ({ homework } = parent.state);
    });
    return {
      view: () => this.#atHome(feed.view() as StudentView | undefined),
      close() {
        unwatch();
        feed.close();
      },
    };
  }

  #atHome(view: StudentView | undefined): StudentView | undefined {
    const { code, homework: set } = this.#parent.state;
    const plan = this.#attempt.shown.planned.at(0);
    const homework = { deadline: set?.deadline ?? 0, next: plan && subjectOf(plan) };
    return view && { ...view, code, classroom: { ...view.classroom, homework } };
  }
}
