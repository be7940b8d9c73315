import { pointsOf } from './debrief.ts';
import { resultsOf, studentOf, type ClassState, type TableScore } from './state.ts';
import type { Standing } from './view-types.ts';

/** For each of the two things that can hold for a whole table. */
const TABLE_POINTS = 50;

function tablePoints({ guaranteeHeld, fullShares }: TableScore): number {
  return TABLE_POINTS * (Number(guaranteeHeld) + Number(fullShares));
}

/**
 * Everyone who has finished a round, best first. A point is a per cent of one's fair share. Where that is
 * private, a table's students all get the same points, for what everyone can see of its result.
 */
export function standingsOf(state: ClassState): Standing[] {
  const totals = new Map<string, number>();
  for (const result of state.rounds.filter((round) => round.unfinished === 0).flatMap(resultsOf)) {
    for (const score of result.scores) {
      const points = state.settings.reveal ? pointsOf(score) : tablePoints(result);
      totals.set(score.seatId, (totals.get(score.seatId) ?? 0) + points);
    }
  }
  const standings = [...totals]
    .flatMap(([seatId, points]) => {
      const student = studentOf(state, seatId);
      return student && !student.removed ? [{ seatId, name: student.name, points, rank: 0 }] : [];
    })
    .sort((a, b) => b.points - a.points);
  standings.forEach((standing, place) => {
    const above: Standing | undefined = standings[place - 1];
    standing.rank = above?.points === standing.points ? above.rank : place + 1;
  });
  return standings;
}
