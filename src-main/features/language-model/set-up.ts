/** Setting a term base's model, and what the user may want to know before: the models at an address, a test, a request. */
import {
  DEFAULT_SHARE,
  type LanguageModelStatus,
  type ModelTest,
  type RequestPreview,
  type Share,
} from '../../core/language-model.ts';
import { requireLanguage } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { MainContext, NamedPath } from '../call.ts';
import { canonicalAddress, chatUrlOf, isLoopback } from './address/address.ts';
import { connectToAddress } from './address/connect.ts';
import type { KeyChoice } from './address/key.ts';
import { FULL_DIALECT, requestBody } from './address/request.ts';
import { checkModelFile, deleteUnusedCopies, keepCopy } from './inside/own-file.ts';
import { type ModelOfTermBase, modelOfTermBase } from './language-model.ts';
import { allowedPart, EXAMPLE } from './question.ts';
import { Scheduler } from './scheduler.ts';
import type { AddressSetting, Setting } from './setting.ts';

/** Without an address, it is about the one that is set. */
interface AtAddress extends KeyChoice {
  address?: string;
  name?: string;
  share?: Share;
}

interface Choice extends AtAddress {
  file?: NamedPath;
  copy?: boolean;
  off?: boolean;
}

function noModel(): Problem {
  return new Problem(
    'usage',
    'This term base has no language model. Give an address or a file, or download a model.',
  );
}

/** Of the present setting, only what belongs to the same address carries over, and `share` only where none is named. */
function addressSetting(model: ModelOfTermBase, given: AtAddress): AddressSetting {
  const setting = model.current()?.setting;
  const present = setting?.kind === 'address' ? setting : undefined;
  if (given.address === undefined) {
    if (present) return { ...present, name: given.name ?? present.name, share: given.share ?? present.share };
    throw setting
      ? new Problem(
          'usage',
          `${setting.name} runs inside Termwright, and nothing is sent to it over a network. Give an address.`,
        )
      : noModel();
  }
  const address = canonicalAddress(given.address);
  const same = present?.address === address ? present : undefined;
  const { name = same?.name ?? '', share = DEFAULT_SHARE.address } = given;
  return { kind: 'address', address, name, share, key: same?.key };
}

function named(setting: AddressSetting): AddressSetting {
  if (setting.name) return setting;
  throw new Problem(
    'usage',
    'Name the model to use at that address (--name). Its server can list those that it has (--list).',
  );
}

async function settingFor(model: ModelOfTermBase, choice: Choice): Promise<Setting | undefined> {
  const { address, file, off, name, share } = choice;
  if ([address !== undefined, file, off].filter(Boolean).length > 1)
    throw new Problem('usage', 'Give an address or a file, or turn the model off: only one of these.');
  if (off) return undefined;
  if (file) {
    await checkModelFile(file);
    return {
      kind: 'file',
      name: name ?? file.name.replace(/(?<=.)\.gguf$/i, ''),
      path: choice.copy ? await keepCopy(model.folders.setting, file) : file.path,
      share: share ?? DEFAULT_SHARE.inside,
    };
  }
  const present = model.current()?.setting;
  if (address === undefined && present?.kind === 'file')
    return { ...present, name: name ?? present.name, share: share ?? present.share };
  const setting = named(addressSetting(model, choice));
  return { ...setting, key: model.keys.store(setting.address, choice, setting.key) };
}

export async function languageModel({ lease }: MainContext): Promise<LanguageModelStatus> {
  return (await modelOfTermBase(lease)).status();
}

export async function setLanguageModel({ lease }: MainContext, choice: Choice): Promise<LanguageModelStatus> {
  const model = await modelOfTermBase(lease);
  const setting = await settingFor(model, choice);
  const status = model.set(setting);
  await deleteUnusedCopies(model.folders.setting, setting?.kind === 'file' ? setting.path : undefined);
  return status;
}

export async function listLanguageModels(
  { lease, signal }: MainContext,
  given: AtAddress,
): Promise<{ address: string; models: string[] }> {
  const model = await modelOfTermBase(lease);
  const { address, key } = addressSetting(model, given);
  const { listModels } = await import('./address/client.ts');
  return {
    address,
    models: await listModels(lease.fetch, { address, key: model.keys.chosen(address, given, key) }, signal),
  };
}

export async function previewLanguageModel(
  { lease }: MainContext,
  given: AtAddress,
): Promise<RequestPreview> {
  const { address, name, share } = addressSetting(await modelOfTermBase(lease), given);
  const question = allowedPart(EXAMPLE, share);
  const url = new URL(chatUrlOf(address));
  const exposed = url.protocol === 'http:' && !isLoopback(url);
  return { address, url: url.href, exposed, question, body: requestBody(name, question, FULL_DIALECT) };
}

export async function testLanguageModel(
  { lease, signal }: MainContext,
  { to = EXAMPLE.to, ...given }: AtAddress & { to?: string },
): Promise<ModelTest> {
  const model = await modelOfTermBase(lease);
  const question = allowedPart({ ...EXAMPLE, to: requireLanguage(to) }, 'terms');
  const start = performance.now();
  const ask = async (scheduler: Scheduler): Promise<ModelTest> => ({
    question,
    translations: await scheduler.ask(`test ${to}`, question, { signal, urgent: true, patient: true }),
    seconds: (performance.now() - start) / 1000,
  });

  if ([given.address, given.name, given.key].every((each) => each === undefined)) {
    const scheduler = model.current()?.scheduler;
    if (!scheduler) throw noModel();
    scheduler.resume();
    return ask(scheduler);
  }
  const setting = named(addressSetting(model, given));
  const key = model.keys.chosen(setting.address, given, setting.key);
  const scheduler = new Scheduler(connectToAddress(lease.fetch, setting, () => key));
  lease.onEnd(() => scheduler.close());
  return ask(scheduler).finally(() => scheduler.close());
}
