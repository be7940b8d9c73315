// Only the flags are here. The work is loaded when it is asked for, which keeps every command's start quick.
import { Option, type Command } from 'commander';
import { METHODS } from '../../shared/division/methods/catalogue.ts';
import type { SolveFlags } from './solve-run.ts';

const BAD_INPUT = 2;

export function addSolveCommand(program: Command): void {
  program
    .command('solve')
    .description('divide the goods in a file, playing every recommended answer')
    .argument('<file>', 'JSON, JSON Lines, CSV, TSV or XLSX; - for standard input')
    .addOption(new Option('--method <name>', 'how to divide').choices(METHODS).default('best'))
    .option('--seed <number>', 'draws the lottery order, which settles ties', '0')
    .option('--time-limit <seconds>', 'how long best may search for each instance')
    .option('--json', 'print the result as JSON')
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark, for numbers like 1,200').choices(['point', 'comma']),
    )
    .option('--encoding <name>', 'the code page of a file that is not Unicode, such as windows-1250')
    .option('--sheet <name>', 'the sheet to read from a workbook')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : BAD_INPUT))
    .action(async (file: string, flags: SolveFlags) => {
      const { runSolve } = await import('./solve-run.ts');
      if (!(await runSolve(file, flags))) process.exitCode = BAD_INPUT;
    });
}
