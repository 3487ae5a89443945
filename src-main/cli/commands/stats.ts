import type { Command } from 'commander';
import { languageName } from '../../core/languages.ts';
import { columns, counted, indented, SAMPLE_NOTE } from '../layout.ts';
import { inSession } from '../session.ts';

export function addStatsCommand(program: Command): void {
  program
    .command('stats')
    .description('count the concepts and terms')
    .action((_flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) => {
        const { path, sample } = await call('currentTermBase', {});
        report(await call('stats', {}), ({ concepts, terms, languages }) => {
          const rows = Object.entries(languages).map(([tag, count]) => [
            tag,
            languageName(tag),
            counted(count, 'term'),
          ]);
          const totals = `${counted(concepts, 'concept')}, ${counted(terms, 'term')}`;
          return [sample ? SAMPLE_NOTE : path, totals, ...indented(columns(rows), 2)].join('\n');
        });
      }),
    );
}
