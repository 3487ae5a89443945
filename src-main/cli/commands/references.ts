import { type Command, Option } from 'commander';
import type { Direction } from '../../core/languages.ts';
import {
  absenceInWords,
  type LibraryOffer,
  megabytes,
  type References,
  type ReferenceSummary,
} from '../../core/library.ts';
import { wholeNumber, withDirection } from '../flags.ts';
import { columns, counted, table } from '../layout.ts';
import { inScratchSession, inSession, type Session } from '../session.ts';
import { confirm, lackingIt, yes } from './erase.ts';

function stateOf({ missing, damaged, enabled }: ReferenceSummary): string {
  return missing ? `${damaged ? 'damaged' : 'missing'} on this computer` : enabled ? '' : 'off';
}

function referencesInWords({ references }: References): string {
  const rows = references.map((each) => [
    each.id,
    each.name,
    each.kind,
    each.languages.join(' '),
    each.kind === 'memory' ? counted(each.entries, 'segment') : counted(each.entries, 'entry', 'entries'),
    each.licence,
    stateOf(each),
  ]);
  return [
    table(
      rows,
      'This term base consults no references. Add some with "get-references" or "import --reference".',
    ),
    ...references.flatMap(({ name, caution }) => (caution ? `${name}: ${caution}` : [])),
  ].join('\n');
}

function offerInLines({ host, references }: LibraryOffer): string[] {
  const bytes = references.reduce((sum, { bytesToFetch }) => sum + bytesToFetch, 0);
  return [
    ...columns(references.map((each) => [each.id, megabytes(each.bytes), each.credit, each.termsOfUse])),
    ...references.flatMap(({ name, caution }) => (caution ? `${name}: ${caution}` : [])),
    ...(host && bytes > 0 ? [`${megabytes(bytes)} to download from ${host}.`] : []),
  ];
}

function getReferences(
  ids: string[],
  { dryRun, ...direction }: Direction & { dryRun?: boolean },
  command: Command,
): Promise<void> {
  const offerFor = async ({ call }: Session): Promise<LibraryOffer> => {
    const offer = await call('libraryOffer', direction);
    return {
      ...offer,
      references: offer.references.filter(({ id }) => ids.length === 0 || ids.includes(id)),
    };
  };
  if (dryRun) {
    return inScratchSession(command, async (session) =>
      session.report(
        await offerFor(session),
        (offer) =>
          [...offerInLines(offer), ...offer.references.flatMap(({ addresses }) => addresses)].join('\n') ||
          'No published reference has both languages.',
      ),
    );
  }
  return inSession(command, { create: true }, async (session) => {
    session.warn(offerInLines(await offerFor(session)));
    const references = await session.call('getReferences', { ...direction, ids });
    session.warn(references.warnings ?? []);
    session.report(references, referencesInWords);
  });
}

export async function missingReferenceWarnings({ call }: Session): Promise<string[]> {
  const { references } = await call('listReferences', {});
  return references.filter(({ missing, enabled }) => missing && enabled).map(absenceInWords);
}

export function addReferenceCommands(program: Command): void {
  withDirection(program.command('get-references'))
    .description('download published references, and have the term base consult them')
    .argument(
      '[ids...]',
      'orphanet, hpo, ta2, wiktionary or abbreviations (default: all that have both languages)',
    )
    .option('--dry-run', 'show their sizes, terms of use and addresses, and download nothing')
    .action(getReferences);

  program
    .command('references')
    .description('list the references that the term base consults, in order')
    .action((_flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report(await call('listReferences', {}), referencesInWords),
      ),
    );

  program
    .command('set-reference')
    .description('switch a reference on or off, or move it in the order')
    .argument('<id>', 'its id in "references"')
    .option('--on', 'consult it')
    .addOption(new Option('--off', 'keep it on the list, but do not consult it').conflicts('on'))
    .option('--place <n>', 'its place in the order, from 1', wholeNumber(1))
    .action((id: string, { on, off, place }: { on?: true; off?: true; place?: number }, command: Command) => {
      if (!on && !off && !place) command.error('error: Give --on, --off or --place.');
      return inSession(command, {}, async ({ call, report }) => {
        if (on ?? off) await call('switchReference', { id, enabled: on ?? false });
        if (place) await call('moveReference', { id, place: place - 1 });
        report(await call('listReferences', {}), referencesInWords);
      });
    });

  program
    .command('remove-reference')
    .description('stop consulting a reference')
    .argument('<id>', 'its id in "references"')
    .option('--erase', 'also erase its file and what was learned from it')
    .addOption(yes())
    .action((id: string, flags: { erase?: true; yes?: true }, command: Command) =>
      inSession(command, {}, async (session) => {
        const { call, report } = session;
        if (!flags.erase) return report(await call('removeReference', { id }), () => `Removed ${id}.`);
        if (!flags.yes) {
          const { name, consultedBy } = await call('previewErasingReference', { id });
          const what = `This erases the reference ${name} from the profile, with what was learned from it.`;
          await confirm(session, what + lackingIt(consultedBy));
        }
        report(await call('eraseReference', { id }), () => `Removed and erased ${id}.`);
      }),
    );
}
