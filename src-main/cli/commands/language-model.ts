import { type Command, Option } from 'commander';
import {
  FORWARDING_CAUTION,
  gigabytes,
  KEY_VARIABLE,
  type LanguageModelOffer,
  type LanguageModelStatus,
  type ModelTest,
  type Share,
  SHARES,
} from '../../core/language-model.ts';
import { Problem } from '../../core/problem.ts';
import { columns } from '../layout.ts';
import { inScratchSession, inSession, type Session } from '../session.ts';

const SHARED: Record<Share, string> = {
  terms: 'each term and its two languages',
  entries: 'each term, about eight of the nearest entries, and forbidden wordings',
  sentences: 'each term, its sentence, about eight of the nearest entries, and forbidden wordings',
};

interface SetFlags {
  address?: string;
  name?: string;
  share?: Share;
  file?: string;
  off?: true;
  withKey?: true;
  key: boolean;
  list?: true;
  test?: true;
  dryRun?: true;
}

function statusInWords({ languageModel: model }: LanguageModelStatus): string {
  if (!model) return 'This term base uses no language model.';
  const lines =
    model.kind === 'file'
      ? [
          `${model.name} runs inside Termwright, from ${model.path}.`,
          `It is shown ${SHARED[model.share]}. Nothing leaves this computer.`,
        ]
      : [`${model.name} at ${model.address} is sent ${SHARED[model.share]}.`, FORWARDING_CAUTION];
  return [...lines, ...(model.failure ? [model.failure] : [])].join('\n');
}

function noteOnKey({ languageModel: model }: LanguageModelStatus): string[] {
  if (model?.kind !== 'address' || !model.key || !process.env[KEY_VARIABLE]) return [];
  return [
    model.keyWithheld
      ? `The key in ${KEY_VARIABLE} was given for another address, and is not sent to this one. Add --with-key if it should be.`
      : `The key in ${KEY_VARIABLE} is sent to ${model.address}.`,
  ];
}

function testInWords({ question, translations, seconds }: ModelTest): string {
  const took = `${seconds.toFixed(1)} s`;
  return translations.length > 0
    ? `${question.term} → ${translations.join('; ')} (${took})`
    : `The model replied in ${took}, but with no translation of “${question.term}”. Another model may do better.`;
}

function keyChoice({ address, withKey, key }: SetFlags): { key?: string; keyFromEnvironment?: true } {
  if (!key) return { key: '' };
  if (!withKey) return address === undefined ? {} : { keyFromEnvironment: true };
  if (process.env[KEY_VARIABLE]) return { key: process.env[KEY_VARIABLE] };
  throw new Problem('usage', `${KEY_VARIABLE} is not set. Put the key there.`);
}

async function set({ call, report, warn, file }: Session, flags: SetFlags): Promise<void> {
  const { address, name, share, off } = flags;
  const key = keyChoice(flags);
  if (flags.list) {
    const listed = await call('listLanguageModels', { address, ...key });
    return report(
      listed,
      ({ models }) => models.join('\n') || `${listed.address} has no models. Load one there.`,
    );
  }
  if (flags.dryRun) {
    const preview = await call('previewLanguageModel', { address, name, share });
    return report(preview, ({ url, body }) => `POST ${url}\n${JSON.stringify(body, null, 2)}`);
  }
  const choice = {
    address,
    name,
    share,
    off,
    file: flags.file === undefined ? undefined : file(flags.file),
    ...key,
  };
  const changes = Object.values(choice).some((value) => value !== undefined);
  const status = await (changes ? call('setLanguageModel', choice) : call('languageModel', {}));
  warn(noteOnKey(status));
  if (!flags.test) return report(status, statusInWords);
  const test = await call('testLanguageModel', {});
  report({ ...status, test }, () => `${statusInWords(status)}\n${testInWords(test)}`);
}

function offerInLines({ models }: LanguageModelOffer): string[] {
  return columns(
    models.map((each) => [
      each.id,
      gigabytes(each.bytes),
      `needs ${gigabytes(each.memoryBytes)} of memory`,
      `${each.maker}, ${each.licence}`,
      each.covers,
    ]),
  );
}

function get(
  id: string | undefined,
  flags: { share?: Share; dryRun?: true; delete?: true },
  command: Command,
): Promise<void> {
  const offerOf = async ({ call }: Session, wanted: string | undefined): Promise<LanguageModelOffer> => {
    const offer = await call('languageModelOffer', {});
    const models = offer.models.filter((each) => wanted === undefined || each.id === wanted);
    if (models.length > 0) return { ...offer, models };
    throw new Problem(
      'usage',
      `There is no language model "${wanted}". Choose among ${offer.models.map((each) => each.id).join(', ')}.`,
    );
  };
  if (flags.dryRun) {
    return inScratchSession(command, async (session) =>
      session.report(await offerOf(session, id), (offer) =>
        [...offerInLines(offer), ...offer.models.map(({ address }) => address)].join('\n'),
      ),
    );
  }
  return inSession(command, { create: !flags.delete }, async (session) => {
    const { call, report, warn } = session;
    const offer = await offerOf(session, id);
    const [model] = offer.models;
    if (flags.delete)
      return report(
        await call('deleteLanguageModel', { id: model.id }),
        () => `Deleted ${model.name} from this computer.`,
      );
    warn(offerInLines({ ...offer, models: [model] }));
    if (offer.host && model.bytesToFetch > 0)
      warn([`${gigabytes(model.bytesToFetch)} to download from ${offer.host} and its file servers.`]);
    report(await call('getLanguageModel', { id: model.id, share: flags.share }), statusInWords);
  });
}

export function addLanguageModelCommands(program: Command): void {
  const share = (): Option =>
    new Option(
      '--share <what>',
      'what the model may see (default: terms for an address, else sentences)',
    ).choices(SHARES);
  const forAddress = (flags: string, description: string, ...others: string[]): Option =>
    new Option(flags, description).conflicts(['file', 'off', ...others]);

  program
    .command('set-language-model')
    .description("set this term base's language model, or with no flags show it")
    .addOption(forAddress('--address <url>', "a server that speaks OpenAI's chat protocol"))
    .option('--name <name>', "the model's name at that address")
    .option('--file <gguf>', 'a model to run inside Termwright')
    .addOption(share())
    .addOption(new Option('--off', 'use none').conflicts(['file', 'name', 'share', 'test']))
    .addOption(
      forAddress('--with-key', `send the key in ${KEY_VARIABLE} even if another address has had it`, 'key'),
    )
    .addOption(forAddress('--no-key', 'send no key'))
    .option('--test', 'then have an example term translated')
    .addOption(forAddress('--list', "only list the address's models", 'test', 'dryRun'))
    .addOption(
      forAddress('--dry-run', 'only print the request for an example term, and send nothing', 'test'),
    )
    .action((flags: SetFlags, command: Command) => {
      const create = Boolean(flags.address ?? flags.file) && !flags.list && !flags.dryRun;
      return inSession(command, { create }, (session) => set(session, flags));
    });

  program
    .command('get-language-model')
    .description('download a language model that runs inside Termwright, and set it for this term base')
    .argument('[id]', 'one of those that --dry-run lists (default: the first)')
    .addOption(share())
    .option('--dry-run', 'show their sizes, licences and addresses, and download nothing')
    .addOption(
      new Option('--delete', 'delete its file from this computer instead').conflicts(['dryRun', 'share']),
    )
    .action(get);
}
