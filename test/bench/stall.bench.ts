// The longest that each command, route and export holds up a server's other sessions, at its largest allowed size.
import { hostCommandSchema } from '../../shared/classroom/commands.ts';
import { gameCommandSchema } from '../../shared/classroom/game/commands.ts';
import { LIMITS } from '../../shared/limits.ts';
import { commandSchema } from '../../shared/session/commands.ts';
import { venueCommandSchema } from '../../shared/session/venue/commands.ts';
import { duration, type Row } from './report.ts';
import { activities, lectureHall } from './stall/classes.ts';
import { estate } from './stall/estates.ts';
import { sharing, stretchedValuations } from './stall/largest.ts';
import { Meter, type Step } from './stall/meter.ts';
import { routes } from './stall/routes.ts';
import { calendars, crowded, live, longest, proposals } from './stall/sessions.ts';
import { campus, fixedBookings } from './stall/venues.ts';

const TARGET_MS = 100;

/** A scenario yields the steps to measure. What it does between them only sets the stage. */
const SCENARIOS: Record<string, (meter: Meter) => AsyncGenerator<Step>> = {
  Routes: routes,
  'Longest texts': longest,
  'Most people': crowded,
  'Claim and cut': live('maximin', LIMITS.people),
  'Take turns': live('draft', 30),
  'Take turns, with the most pieces': live('draft', 5, stretchedValuations),
  'Take turns, with the longest step': live('draft', 2, stretchedValuations),
  'Take turns, with the most people': live('draft', LIMITS.people, sharing(120)),
  'Take turns, with nearly all shared': live('draft', 34, sharing(LIMITS.goods - 40)),
  Proposals: proposals,
  Calendars: calendars,
  Estate: estate,
  Campus: campus,
  'Fixed bookings': fixedBookings,
  Class: lectureHall,
  Activities: activities,
};

async function* measure(name: string, accepted: Set<string>): AsyncGenerator<Row> {
  const meter = await Meter.start(accepted);
  let work = name;
  try {
    for await (const [step, perform] of SCENARIOS[name](meter)) {
      work = `${name}: ${step}`;
      await meter.longestStall();
      const result = await perform();
      const stall = await meter.longestStall();
      const note = typeof result === 'string' && result.startsWith('refused') ? ` (${result})` : '';
      yield { work, figure: duration(stall) + note, target: `${TARGET_MS} ms`, met: stall <= TARGET_MS };
    }
  } catch (error) {
    yield { work, figure: `failed here or just after: ${String(error).slice(0, 200)}`, met: false };
  } finally {
    await meter.close();
  }
}

/** A new command shows up here until a scenario sends it. */
function coverage(accepted: Set<string>): Row {
  const schemas = [commandSchema, venueCommandSchema, hostCommandSchema, gameCommandSchema];
  const types = new Set(schemas.flatMap(({ options }) => options.map(({ shape }) => shape.type.value)));
  const missing = [...types].filter((type) => !accepted.has(type));
  return {
    work: 'Commands that were not measured',
    figure: missing.join(', ') || 'none',
    target: 'none',
    met: missing.length === 0,
  };
}

/** EVENHAND_BENCH_ONLY, a regular expression, picks scenarios by name, and prints each row as it is measured. */
export async function run(): Promise<Row[]> {
  const only = process.env.EVENHAND_BENCH_ONLY;
  const accepted = new Set<string>();
  const rows: Row[] = [];
  for (const name of Object.keys(SCENARIOS).filter((each) => new RegExp(only ?? '').test(each))) {
    for await (const row of measure(name, accepted)) {
      rows.push(row);
      if (only) console.error(`${row.met ? ' ' : '!'} ${row.work}: ${row.figure}`);
    }
  }
  return only ? rows : [...rows, coverage(accepted)];
}
