// Runs every NAME.bench.ts beside this file, or only those named on the command line.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { table, type Row } from './report.ts';

const SUFFIX = '.bench.ts';

const available = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !available.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${available.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of asked.length > 0 ? asked : available) {
  const { run }: { run: () => Promise<Row[]> } = await import(`./${name}${SUFFIX}`);
  console.log(`\n## ${name}\n`);
  console.log(table(await run()));
}
