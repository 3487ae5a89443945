/** Ways to make another term base the current one. The window follows through the `opened` event. */
import { type Direction, languageName } from '../../src-main/core/languages.ts';
import { bridge } from '../bridge/index.ts';
import { mayLeave, useNavigation } from '../stores/navigation.ts';
import { useSettings } from '../stores/settings.ts';
import { useTermBase } from '../stores/term-base.ts';

export const DEFAULT_NAME = 'My term base';

/** False where the user thought better of it. */
export async function createTermBase(name: string): Promise<boolean> {
  const file = (await mayLeave()) && (await bridge.placeTermBase(name));
  if (file) await bridge.call('createTermBase', { file: file.token });
  return Boolean(file);
}

export function nameForPair({ from, to }: Direction): string {
  return `${languageName(from)}–${languageName(to)}`;
}

/** Makes sure that a term base of the user's own is open, on this pair. False where they thought better of it. */
export async function leaveSample(direction: Direction, name = ''): Promise<boolean> {
  if (useTermBase().info.sample && !(await createTermBase(name || nameForPair(direction)))) return false;
  await useSettings().update({ languagePair: { from: direction.from, to: direction.to } });
  return true;
}

/** The desktop asks for the name in the system's own dialog. */
export async function startNewTermBase(): Promise<void> {
  if (bridge.host === 'desktop') await createTermBase(DEFAULT_NAME);
  else useNavigation().openDialog('new-term-base');
}

export async function openTermBase(): Promise<void> {
  const file = (await mayLeave()) && (await bridge.pickTermBase());
  if (file) await bridge.call('openTermBase', { file: file.token });
}

export async function switchTermBase(id: string): Promise<void> {
  if (await mayLeave()) await bridge.call('switchTermBase', { id });
}

export async function openSample(): Promise<void> {
  if (await mayLeave()) await bridge.call('openSample', {});
}
