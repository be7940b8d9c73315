import type { Command } from 'commander';
import { optionFor } from './serve.ts';

export function addBackupCommand(program: Command): void {
  program
    .command('backup')
    .description('copy the database to a new file, also while a server is using it')
    .argument('<FILE>', 'where to put the copy')
    .addOption(optionFor('database'))
    .action(async (file: string, { database }: { database: string }) => {
      const { backUp } = await import('../store/backup.ts');
      await backUp(database, file);
      console.log(`The database was copied to ${file}`);
    });
}
