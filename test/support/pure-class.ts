// A class with no server around it.
import { hostCommandSchema, lessonSchema } from '../../shared/classroom/commands.ts';
import { decideForHost, recordScore } from '../../shared/classroom/decide.ts';
import { evolveClass } from '../../shared/classroom/evolve.ts';
import { gameCommandSchema, isGameCommand } from '../../shared/classroom/game/commands.ts';
import { decideInGame, decideInSession } from '../../shared/classroom/game/decide.ts';
import { evolveTable } from '../../shared/classroom/game/evolve.ts';
import { hurryTable, tickTable } from '../../shared/classroom/game/stages.ts';
import { createClass, joinClass } from '../../shared/classroom/roster.ts';
import { isOver, scoreTable } from '../../shared/classroom/score.ts';
import { studentView } from '../../shared/classroom/student-view.ts';
import { openTable } from '../../shared/classroom/tables.ts';
import { agenda, jobOf } from '../../shared/session/agenda.ts';
import { commandSchema } from '../../shared/session/commands.ts';
import { runJob } from '../../shared/session/jobs.ts';
import { jobFinished } from '../../shared/session/system.ts';
import { finish } from '../../shared/resumable.ts';

const stored = (events) => JSON.parse(JSON.stringify(events));

/** Given a student's view, their next command, or nothing if they wait. */
export type Strategy = (view: any) => object | undefined;

export class PureTable {
  state;
  now = 0;

  constructor(
    private readonly hall: PureClass,
    readonly number: number,
  ) {
    this.record(openTable(hall.state, hall.deal, number, { now: 0 }));
  }

  get students(): string[] {
    return this.hall.deal.tables[this.number - 1];
  }

  record(events) {
    this.state = stored(events).reduce(evolveTable, this.state);
    const { jobKey } = agenda(this.state);
    if (!jobKey) return;
    const result = runJob(jobOf(this.state), { fallback: false });
    this.record(finish(jobFinished(this.state, jobKey, result, { now: this.now })));
  }

  view(place: number): any {
    return studentView(this.hall.state, this.students[place], this.state, new Set());
  }

  send(place: number, body: object) {
    const message = { id: 'id', round: this.hall.deal.number, ...body };
    const [seatId, context] = [this.students[place], { now: this.now }];
    this.record(
      isGameCommand(message)
        ? decideInGame(this.state, seatId, gameCommandSchema.parse(message), context)
        : decideInSession(this.state, seatId, commandSchema.parse(message), context),
    );
  }

  wait(seconds: number) {
    this.now += 1000 * seconds;
    this.record(tickTable(this.state, { now: this.now }));
  }

  /** Plays to the end, and moves the table on whenever nobody has a move. Gives the scores. */
  finish(strategyAt: (place: number) => Strategy = () => () => undefined) {
    while (!isOver(this.state)) {
      const moved = this.students.some((_, place) => {
        const command = strategyAt(place)(this.view(place));
        if (command) this.send(place, command);
        return command;
      });
      if (!moved) this.record(hurryTable(this.state, { now: this.now }));
    }
    return scoreTable(this.state);
  }
}

export class PureClass {
  state;
  online = new Set<string>();
  draws = 0;

  constructor(rounds, students, options = {}) {
    const lesson = lessonSchema.parse({ title: 'Test', rounds, ...options });
    this.record(createClass(lesson, { code: 'ABCDEF', hostTokenHash: 'host', nameSeed: 7 }));
    for (let count = 0; count < students; count++) this.join();
  }

  get deal() {
    return this.state.rounds.at(-1).deal;
  }

  record(events) {
    this.state = stored(events).reduce(evolveClass, this.state);
  }

  join(name = 'Sam', number?: string) {
    this.record(joinClass(this.state, { name, number, tokenHash: `token ${this.state.version}` }));
  }

  send(body) {
    const seeds = { seating: ++this.draws, lottery: ++this.draws, cards: 1000 * ++this.draws };
    const command = hostCommandSchema.parse({ id: 'id', ...body });
    this.record(decideForHost(this.state, command, { online: this.online, seeds }));
  }

  /** Starts the next round, and gives its tables. */
  start(start = {}): PureTable[] {
    this.send({ type: 'start', ...start });
    return this.deal.tables.map((_, index) => new PureTable(this, index + 1));
  }

  /** Gives the finished tables' states. */
  playRound(start = {}, strategyOf?: (seatId: string) => Strategy) {
    return this.start(start).map((table) => {
      const score = table.finish(strategyOf && ((place) => strategyOf(table.students[place])));
      this.record(recordScore(this.state, this.deal.number, table.number, score));
      return table.state;
    });
  }
}
