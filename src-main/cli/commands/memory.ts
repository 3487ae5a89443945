import { type Command, Option } from 'commander';
import type { Direction } from '../../core/languages.ts';
import type { Concordance } from '../../core/memory.ts';
import { termCommand, wholeNumber, withDirection } from '../flags.ts';
import { counted, localTime, table } from '../layout.ts';
import { marked } from '../proposals.ts';
import { inSession } from '../session.ts';

interface Flags extends Direction {
  side: 'source' | 'target' | 'both';
  top: number;
}

function concordanceInWords({ total, lines }: Concordance): string {
  const pairs = lines.map(
    (line) => `${marked(line.source, line.sourceMarks)}\n${marked(line.target, line.targetMarks)}\n`,
  );
  return [...pairs, `${lines.length} of ${counted(total, 'matching segment')}`].join('\n');
}

export function addMemoryCommands(program: Command): void {
  withDirection(termCommand(program, 'concordance'))
    .description('find words in the translation memories')
    .argument('<words...>')
    .addOption(
      new Option('--side <side>', 'where to look').choices(['source', 'target', 'both']).default('both'),
    )
    .option('--top <n>', 'how many segments', wholeNumber(1, 200), 20)
    .action((words: string[], { top, ...flags }: Flags, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report(
          await call('searchMemory', { query: words.join(' '), limit: top, ...flags }),
          concordanceInWords,
        ),
      ),
    );

  program
    .command('memories')
    .description('list the translation memories')
    .action((_flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report({ memories: await call('listMemories', {}) }, ({ memories }) =>
          table(
            memories.map(({ id, name, languages, segments, importedAt }) => [
              `${id}`,
              name,
              languages.join('–'),
              counted(segments, 'segment'),
              localTime(importedAt),
            ]),
            'There is no translation memory. Add one with "import --memory".',
          ),
        ),
      ),
    );

  program
    .command('remove-memory')
    .description('remove a translation memory')
    .argument('<id>', 'its number in "memories"', wholeNumber(1))
    .action((id: number, _flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report(
          await call('removeMemory', { id }),
          ({ segments }) =>
            `Removed ${counted(segments, 'segment')}. They stay in the file, for undo, until "erase-history".`,
        ),
      ),
    );
}
