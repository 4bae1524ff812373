import { Command } from 'commander';
import { pseudo } from '../tools/pseudo';
import { optionsOf } from './settings';

export const pseudoCommand = (): Command =>
  new Command('pseudo')
    .description('write en-XA.json: the source locale accented, longer and bracketed')
    .action(async (_, command: Command) => {
      const { file, source } = await pseudo(await optionsOf(command));
      console.log(`${file}: written from ${source}`);
    });
