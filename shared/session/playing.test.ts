import { describe, expect, it } from 'vitest';
import { HOST, PureSession, values } from '../../test/support/pure-session.ts';
import { agenda, jobOf } from './agenda.ts';
import { decide } from './decide.ts';
import { runJob } from './jobs.ts';
import { hurry, jobFinished, takeOver } from './system.ts';
import { finish } from '../resumable.ts';

const three = { Ana: values(9, 8, 7, 6, 5, 4), Ben: values(4, 9, 8, 7, 6, 5), Cy: values(5, 4, 9, 8, 7, 0) };
const draft = (plan = {}) => PureSession.of(three, { method: 'draft', ...plan }).start();
const pick = (session, good) => ({
  type: 'answer',
  questionId: session.view().waiting.stepId,
  answer: { good },
});

describe('answering', () => {
  it('refuses a stale, repeated, malformed or worthless answer', () => {
    const session = draft();
    const [ana, , cy] = session.seatIds;
    expect(session.try(ana, { ...pick(session, 0), questionId: 'old' })).toBe('stale-question');
    expect(session.try(ana, pick(session, 'first'))).toBe('bad-answer');
    expect(session.try(cy, pick(session, 5))).toBe('bad-answer');
    expect(session.try(ana, pick(session, 0))).toBe('accepted');
    expect(session.try(ana, pick(session, 1))).toBe('stale-question');
  });

  it('keeps an answer secret while others think', () => {
    const session = draft();
    const [ana, ben] = session.seatIds;
    const before = session.view(ben);
    session.send(ana, pick(session, 3));
    expect(session.view(ana).you.answered).toEqual({ good: 3 });
    const waiting = { ...before.waiting, seatIds: before.waiting.seatIds.filter((id) => id !== ana) };
    expect(session.view(ben)).toEqual({ ...before, version: before.version + 1, waiting });
  });

  it('follows the stored answers when a decision was never committed', () => {
    const [session, undisturbed] = [draft(), draft()];
    const [ana, ben, cy] = session.seatIds;
    for (const each of [session, undisturbed]) {
      each.send(ana, pick(each, 0));
      each.send(ben, pick(each, 1));
    }
    finish(
      decide(
        session.state,
        { role: 'seat', seatId: cy },
        { id: 'lost', ...pick(session, 4) },
        session.context,
      ),
    );
    for (const each of [session, undisturbed]) each.send(cy, pick(each, 2));
    expect(session.playOut().view()).toEqual(undisturbed.playOut().view());
  });

  it('resumes at the same step from the log alone', () => {
    const session = draft();
    session.send(HOST, { type: 'playFor', stepId: session.view().waiting.stepId });
    const views = () => session.seatIds.map((id) => session.view(id));
    const before = views();
    session.restart();
    expect(views()).toEqual(before);
    expect(session.playOut().view().outcome).toEqual(draft().playOut().view().outcome);
  });

  it('can hide the recommendations until the end', () => {
    const session = draft({ hideRecommendations: true });
    const [ana] = session.seatIds;
    expect(session.view(ana).you.question.recommended).toBeUndefined();
    session.send(ana, pick(session, 5));
    for (const id of session.seatIds) session.send(id, { type: 'autopilot', on: true });
    session.work();
    expect(session.view(ana).you.moves[0]).toMatchObject({ answer: { good: 5 }, recommended: { good: 0 } });
  });
});

describe('standing in', () => {
  it('shows everyone that the host played for someone', () => {
    const session = draft();
    const [ana, ben, cy] = session.seatIds;
    session.send(HOST, { type: 'playFor', stepId: session.view().waiting.stepId, seatId: ben, always: true });
    expect(session.view(ana).steps).toContainEqual({ kind: 'stand-in', agent: 1, by: 'host' });
    session.send(ana, pick(session, 0));
    session.send(cy, pick(session, 2));
    expect(session.view().waiting.seatIds).toEqual([ana, cy]);
  });

  it('plays the recommendations when time is up, counting pauses and added time', () => {
    const session = draft({ stepSeconds: 30 });
    const { stepId } = session.view().waiting;
    session.pass(20_000);
    session.send(HOST, { type: 'pause', paused: true });
    session.pass(600_000);
    session.send(HOST, { type: 'addTime', seconds: 5 });
    session.send(HOST, { type: 'pause', paused: false });
    session.restart();
    session.pass(14_999);
    expect(session.view().waiting.stepId).toBe(stepId);
    session.pass(1);
    expect(session.view().steps).toContainEqual({ kind: 'stand-in', agent: 0, by: 'timer' });
    expect(session.view().timer).toEqual({ state: 'running', endsAt: session.now + 30_000 });
  });

  it('fills in for students who leave or dawdle before sealing', () => {
    const seats = ['a', 'b'].map((id) => ({ id, name: id, standby: values(3, 4) }));
    const table = { seats, reveal: true, paused: false };
    const session = new PureSession({ goods: [{ name: 'X' }, { name: 'Y' }], autoStart: true, table });
    session.send('a', {
      type: 'saveDraft',
      entries: [{ itemId: session.view().goods[0].id, valuation: { value: 8 } }],
    });
    session.record(takeOver(session.state, 'b', true, session.context));
    expect(session.view().seats[1]).toMatchObject({ computer: true, submitted: true });
    session.record(hurry(session.state, session.context));
    session.work();
    expect(session.view().result.revealed.map(({ valuations }) => valuations)).toEqual([
      values(8, 4),
      values(3, 4),
    ]);
  });
});

describe('jobs', () => {
  it('takes a result once, and none from before a reopening', () => {
    const session = PureSession.of(three);
    session.send(HOST, { type: 'start' });
    const { jobKey } = agenda(session.state);
    const result = runJob(jobOf(session.state), { fallback: false });
    session.record(jobFinished(session.state, jobKey, result, session.context));
    expect(finish(jobFinished(session.state, jobKey, result, session.context))).toEqual([]);
    session.send(HOST, { type: 'reopen' });
    session.send(HOST, { type: 'start' });
    expect(finish(jobFinished(session.state, jobKey, result, session.context))).toEqual([]);
  });

  it('falls back to the guaranteed split, and says so', () => {
    const session = PureSession.of(three);
    session.send(HOST, { type: 'start' });
    session.work({ fallback: true });
    expect(session.view().result).toMatchObject({
      guaranteeHeld: true,
      search: { ended: 'failed', proven: false },
    });
  });

  it('publishes nothing that fails the audit', () => {
    const session = PureSession.of(three, { method: 'maximin' }).start();
    for (const id of session.seatIds) session.send(id, { type: 'autopilot', on: true });
    const job = jobOf(session.state);
    const everything = job.allocation.bundles.flat();
    const verdict = (bundles) =>
      runJob({ ...job, allocation: { bundles, unallocated: [] } }, { fallback: false });
    expect(verdict(job.allocation.bundles).kind).toBe('result');
    expect(verdict([everything, everything, everything]).kind).toBe('rejected');
    session.record(
      jobFinished(
        session.state,
        agenda(session.state).jobKey,
        verdict([everything, [], []]),
        session.context,
      ),
    );
    expect(session.view().outcome).toBeUndefined();
    expect(session.view()).toMatchObject({
      phase: 'collecting',
      notices: [{ kind: 'audit-failed' }],
    });
  });

  it('says when a full share for all is impossible', () => {
    const session = PureSession.of({ Ana: values(2, 2, '2 div'), Ben: values(2, '2 div', 2) }).start();
    const search = { level: 0.666, levelBound: 0.667, levelProven: true };
    expect(session.view().result).toMatchObject({ fullShares: false, guaranteeHeld: true, search });
  });

  it('sets what the best split would have given beside a live result', () => {
    const alike = values('90 div', 10);
    const session = PureSession.of({ Ana: alike, Ben: alike }, { method: 'maximin' }).start().playOut();
    const yours = session.seatIds.map((id) => session.view(id).you);
    expect(new Set(yours.map(({ utility }) => utility))).toEqual(new Set(['100/3', '200/3']));
    expect(yours.map(({ bestUtility }) => bestUtility)).toEqual(['50', '50']);
  });
});
