import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { addBackupCommands } from './commands/backups.ts';
import { addDecisionCommands } from './commands/decisions.ts';
import { addEraseCommands } from './commands/erase.ts';
import { addExportCommand } from './commands/export.ts';
import { addImportCommands } from './commands/import.ts';
import { addInterfaceCommands } from './commands/interface.ts';
import { addJobCommands } from './commands/jobs.ts';
import { addLanguageModelCommands } from './commands/language-model.ts';
import { addMemoryCommands } from './commands/memory.ts';
import { addPastTranslationCommands } from './commands/past-translations.ts';
import { addQualityCommands } from './commands/quality.ts';
import { addReferenceCommands } from './commands/references.ts';
import { addScanCommand } from './commands/scan.ts';
import { addStatsCommand } from './commands/stats.ts';
import { addTranslationCommands } from './commands/translate.ts';
import { addVerifyCommand } from './commands/verify.ts';

const EXAMPLES = `
Examples:
  termwright import glossary.xlsx --db medical.termbase
  termwright translate "renal vein thrombosis" --from en --to fr --db medical.termbase
  termwright export accepted.tbx --accepted --db medical.termbase`;

/** An unset shell variable must not quietly select another term base. */
function fileName(text: string): string {
  if (text === '') throw new InvalidArgumentError('Name a term base file.');
  return text;
}

export function createProgram(): Command {
  const { version, description } = JSON.parse(
    readFileSync(join(import.meta.dirname, '../../package.json'), 'utf8'),
  ) as Record<string, string>;
  const program = new Command('termwright')
    .description(description)
    .option('--db <file>', 'the term base (default: the one last opened, else the sample)', fileName)
    .option('--json', 'print results as JSON')
    // No -V, which would swallow a term such as "-Virus".
    .version(version, '--version', 'print the version')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'termwright:')) })
    .showHelpAfterError('Add --help to see how the command is used.')
    .addHelpText('after', EXAMPLES)
    .exitOverride();

  addTranslationCommands(program);
  addDecisionCommands(program);
  addImportCommands(program);
  addReferenceCommands(program);
  addLanguageModelCommands(program);
  addExportCommand(program);
  addStatsCommand(program);
  addScanCommand(program);
  addVerifyCommand(program);
  addJobCommands(program);
  addMemoryCommands(program);
  addPastTranslationCommands(program);
  addQualityCommands(program);
  addBackupCommands(program);
  addEraseCommands(program);
  addInterfaceCommands(program);
  return program;
}
