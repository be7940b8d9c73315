// The kinds of instance on which the search for the best split is slowest. The times include the shares.
import { best, type BestReport } from '../../shared/division/best/best.ts';
import { approximate } from '../../shared/division/fraction.ts';
import type { InstanceJson } from '../../shared/division/json.ts';
import { setupOf } from '../support/instances.ts';
import { appraised, largeAndSmall, smallInstance } from './best-instances.ts';
import { cpuTimed, duration, percentile, type Row } from './report.ts';

const MOST_TIMES_MEDIAN = 100;
const MIDDLE_TARGET_MS = 500;
const LARGE_TARGET_GAP = 0.005;
/** The chances that a person moves a value away from its appraisal. */
const EDITS = [1, 0.5, 0.2];

interface Run {
  result: BestReport;
  ms: number;
}

function runs(count: number, make: (seed: number) => InstanceJson): Run[] {
  return Array.from({ length: count }, (_, seed) => {
    const json = make(seed);
    return cpuTimed(() => best(setupOf(json)).report);
  });
}

function summaryOf(set: Run[]): { figure: string; median: number; slowest: number; allProven: boolean } {
  const times = set.map(({ ms }) => ms);
  const [median, slowest] = [percentile(times, 0.5), Math.max(...times)];
  const total = times.reduce((all, each) => all + each);
  const proven = set.filter(({ result }) => result.proven).length;
  const figure = `${duration(total)} in all, median ${duration(median)}, slowest ${duration(slowest)}, ${proven} proven`;
  return { figure, median, slowest, allProven: proven === set.length };
}

/** Each instance's quickest of three passes. Otherwise compiling and collecting garbage are charged to a few instances. */
function warmRuns(count: number, make: (seed: number) => InstanceJson): Run[] {
  const [first, ...later] = [1, 2, 3].map(() => runs(count, make));
  return first.map(({ result, ms }, at) => ({
    result,
    ms: Math.min(ms, ...later.map((pass) => pass[at].ms)),
  }));
}

/** Both sets are held to the median of the first. */
function small(): Row[] {
  const sets: [work: string, set: Run[]][] = [
    ['small instances of every sort', warmRuns(1000, smallInstance)],
    [
      'times 3 people, 5 large goods that nearly tie and 6 small ones, in eighths',
      warmRuns(300, largeAndSmall),
    ],
  ];
  const most = MOST_TIMES_MEDIAN * summaryOf(sets[0][1]).median;
  return sets.map(([work, set]) => {
    const { figure, slowest, allProven } = summaryOf(set);
    return {
      work: `${set.length} ${work}`,
      figure,
      target: `all proven, none over ${duration(most)}: ${MOST_TIMES_MEDIAN} times the median small instance`,
      met: allProven && slowest <= most,
    };
  });
}

function nearAppraisals(count: number, people: number, goods: number): { work: string; set: Run[] } {
  return {
    work: `${count} times ${people} people and ${goods} indivisible goods, within 5% of common appraisals`,
    set: runs(count, (seed) => appraised({ people, goods, seed, edits: EDITS[seed % EDITS.length] })),
  };
}

function middle(): Row {
  const { work, set } = nearAppraisals(120, 10, 40);
  const { figure } = summaryOf(set);
  const target = `each proven in ${duration(MIDDLE_TARGET_MS)}`;
  const quick = set.filter(({ result, ms }) => result.proven && ms <= MIDDLE_TARGET_MS).length;
  return { work, figure: `${figure}, ${quick} of them in time`, target, met: quick === set.length };
}

function large(): Row {
  const { work, set } = nearAppraisals(12, 20, 60);
  const widest = Math.max(
    ...set.map(({ result: { gap, level, levelBound } }) => Math.max(gap, levelBound - approximate(level))),
  );
  return {
    work,
    figure: `${summaryOf(set).figure}, widest gap ${(100 * widest).toFixed(2)}%`,
    target: `each within ${100 * LARGE_TARGET_GAP}% of its bound`,
    met: widest <= LARGE_TARGET_GAP,
  };
}

export async function run(): Promise<Row[]> {
  return [...small(), middle(), large()];
}
