// Only the flags are here. The work is loaded when it is asked for, which keeps every command's start quick.
import { Option, type Command } from 'commander';
import { METHODS } from '../../shared/division/methods/catalogue.ts';
import type { SolveFlags } from './solve-run.ts';

const BAD_INPUT = 2;

function choice(flag: string, description: string, values: readonly string[]): Option {
  return new Option(flag, description).choices(values);
}

export function addSolveCommand(program: Command): void {
  program
    .command('solve')
    .description('divide the goods in a file, playing every recommended answer')
    .argument('<file>', 'JSON, JSON Lines, CSV, TSV, XLSX or ODS; - for standard input')
    .addOption(choice('--method <name>', 'how to divide', METHODS).default('best'))
    .option('--seed <number>', 'draws the lottery order, which settles ties', '0')
    .option('--time-limit <seconds>', 'how long best may search for each instance')
    .option('--json', 'print the result as JSON')
    .addOption(choice('--decimal <mark>', 'the decimal mark, for numbers like 1,200', ['point', 'comma']))
    .option('--encoding <name>', 'the code page of a file that is not Unicode, such as windows-1250')
    .option('--sheet <name>', 'the sheet to read from a workbook')
    .option('--table <which>', 'of tables side by side, D, all or joined; of a class, round and table as 2/5')
    .option('--header <row>', 'the row of the headings, or 0 for none')
    .option('--columns <roles>', 'what columns hold, such as A:item,B:ignore')
    .option('--turn [true|false]', 'read a row for each person, or rows as columns')
    .option('--skip <rows>', 'rows to leave out, such as 4,7-9')
    .option('--keep <rows>', 'rows to read that would be left out')
    .option('--rows <roles>', 'what rows are, such as 4:section,7:debt')
    .addOption(choice('--guesses <what>', 'whether a guess in doubt stops the run', ['ask', 'take']))
    .addOption(choice('--numbers <kind>', 'whether 1 is the favourite', ['ranks', 'points']))
    .addOption(choice('--money <how>', 'whether names such as Savings mark money', ['by-name', 'as-marked']))
    .option('--currency <code>', 'of several currencies, the one that counts, or as-written')
    .addOption(choice('--unreadable <what>', 'what a bad cell does (default: refuse)', ['refuse', 'flag']))
    .option('--slots <file>', 'a table or calendar of slots; the main file then holds the requests')
    .option('--slots-with <choices>', 'how to read the slots, such as "sheet=Rooms&header=2"')
    .option('--time-zone <zone>', 'the zone of the slots and requests (default: UTC)')
    .option('--from <date>', 'the first day of the term')
    .option('--until <date>', 'the last day of the term')
    .option('--year <year>', 'the year of the first date that names none')
    .addOption(choice('--dates <order>', 'for dates like 03/04/2027', ['day-first', 'month-first']))
    .addOption(choice('--monday <number>', 'the number that stands for Monday', ['0', '1', '2']))
    .addOption(choice('--clock <hours>', 'with 24, 1:00 is never in the afternoon', ['12', '24']))
    .addOption(choice('--lengths <form>', 'whether 1.30 hours is 90 minutes or 78', ['clock', 'decimal']))
    .addOption(choice('--remarks <what>', 'for remarks such as fortnightly', ['follow', 'ignore']))
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : BAD_INPUT))
    .action(async (file: string, flags: SolveFlags) => {
      const { runSolve } = await import('./solve-run.ts');
      if (!(await runSolve(file, flags))) process.exitCode = BAD_INPUT;
    });
}
