// A session with no server around it: the log, the state folded from it, and a clock that a test moves.
import { CHECKS } from '../../server/input/checks.ts';
import { checkFor, createFrom, decideChecked } from '../../server/sessions/rules.ts';
import { finish } from '../../shared/resumable.ts';
import { agenda, jobOf } from '../../shared/session/agenda.ts';
import { createSessionSchema } from '../../shared/session/commands.ts';
import { create } from '../../shared/session/create.ts';
import { Refusal } from '../../shared/refusals/refusal.ts';
import { evolve } from '../../shared/session/evolve.ts';
import { runJob } from '../../shared/session/jobs.ts';
import { join } from '../../shared/session/seating.ts';
import { jobFinished, tick } from '../../shared/session/system.ts';
import { view } from '../../shared/session/view.ts';

export const HOST = 'host';

/** `'40 div'` or `40`, as in a wide table. */
export function values(...cells) {
  return cells.map((cell) => ({ value: Number.parseFloat(cell), divisible: String(cell).endsWith('div') }));
}

export function refusalOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof Refusal) return error.code;
    throw error;
  }
  return 'accepted';
}

function viewerOf(who) {
  return who === HOST ? { role: 'host' } : { role: 'seat', seatId: who };
}

export class PureSession {
  static START = Date.UTC(2027, 0, 4);
  now = PureSession.START;
  log = [];
  state;

  constructor({ seed = 1, table, ...plan }) {
    const [body, identity] = [
      { title: 'Test', ...plan },
      { code: 'ABCDEF', seed, hostTokenHash: HOST },
    ];
    this.record(
      table
        ? create({ ...createSessionSchema.parse(body), ...identity, table }, this.context)
        : createFrom(CHECKS.session(body), identity, this.context),
    );
  }

  /** A session that everyone in `people` has joined and submitted to. Their seats are in `seatIds`. */
  static of(people, plan = {}) {
    const goods = Object.values(people)[0].map((_, good) => ({ name: `Item ${good}` }));
    const session = new PureSession({ goods, ...plan });
    for (const [name, valuations] of Object.entries(people)) {
      session.send(session.join(name), { type: 'submit', valuations });
    }
    return session;
  }

  static fromLog(log, now) {
    const session = new PureSession({ goods: [], preset: 'estate' });
    Object.assign(session, { log: [...log], now }).restart();
    return session;
  }

  get context() {
    let secrets = 0;
    return {
      now: this.now,
      invitationHash: (seatId, issue) => `invitation ${seatId} ${issue}`,
      newSecret: () => `secret-${this.log.length}-${++secrets}`,
    };
  }

  get seatIds() {
    return this.state.seats.map(({ id }) => id);
  }

  record(decided) {
    const events = Array.isArray(decided) ? decided : finish(decided);
    this.log.push(...events);
    this.state = events.reduce(evolve, this.state);
  }

  join(name, asHost = false) {
    this.record(join(this.state, { name, tokenHash: `token ${this.log.length}`, asHost }, this.context));
    return this.seatIds.at(-1);
  }

  send(who, body) {
    const { command } = CHECKS[checkFor(this.state)]({ id: 'id', ...body });
    this.record(decideChecked(this.state, viewerOf(who), command, this.context));
  }

  try(who, body) {
    return refusalOf(() => this.send(who, body));
  }

  view(who = HOST) {
    return view(this.state, viewerOf(who), new Set());
  }

  work(control = { fallback: false }) {
    for (let key = agenda(this.state).jobKey; key; key = agenda(this.state).jobKey) {
      this.record(jobFinished(this.state, key, runJob(jobOf(this.state), control), this.context));
    }
  }

  start(options = {}) {
    this.send(HOST, { type: 'start', ...options });
    this.work();
    return this;
  }

  /** Everyone answers as recommended, to the end of the method. */
  playOut() {
    for (this.work(); this.view().waiting; this.work()) {
      const [seatId] = this.view().waiting.seatIds;
      const { id, recommended } = this.view(seatId).you.question;
      this.send(seatId, { type: 'answer', questionId: id, answer: recommended });
    }
    return this;
  }

  pass(milliseconds) {
    this.now += milliseconds;
    this.record(tick(this.state, this.context));
  }

  /** Forgets everything but the log, as stored. */
  restart({ withoutSecrets = false } = {}) {
    const stored = JSON.stringify(this.log, (key, value) =>
      withoutSecrets && key === 'secret' ? undefined : value,
    );
    this.state = JSON.parse(stored).reduce(evolve, undefined);
  }
}
