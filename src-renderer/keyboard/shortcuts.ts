import { onBeforeMount, onUnmounted, type Ref, shallowRef } from 'vue';
import { openDialogs } from '../components/open-dialogs.ts';
import { attempt } from '../stores/toasts.ts';
import { matches, ON_MAC } from './keys.ts';

export interface Shortcut {
  /** Such as `E`, `Enter`, `ArrowDown` or `Mod+Shift+Z`. Mod is Ctrl, or ⌘ on a Mac. Several are alternatives. */
  keys: string | string[];
  /** For the shortcut sheet. Leave it out where the key only stands in for one that is listed. */
  label?: string;
  /** Leave it out to list a key that an element handles itself. A failure is shown to the user. */
  run?: (event: KeyboardEvent) => unknown;
  when?: () => boolean;
  /** Takes the key even from a text field that has a use for it. */
  inField?: boolean;
  /** Works only while a dialog is open; all others work only while none is. */
  inDialog?: boolean;
}

export interface ShortcutGroup {
  title: string;
  shortcuts: Shortcut[];
}

/** The groups of the components now on screen. The newest comes first and wins a contested key, a child before its parent. */
export const shortcutGroups = shallowRef<ShortcutGroup[]>([]);

/** Binds keys, and lists them on the shortcut sheet, for as long as the calling component is on screen. */
export function useShortcuts(title: string, shortcuts: Shortcut[]): void {
  const group = { title, shortcuts };
  onBeforeMount(() => (shortcutGroups.value = [group, ...shortcutGroups.value]));
  onUnmounted(() => (shortcutGroups.value = shortcutGroups.value.filter((other) => other !== group)));
}

const FIELD = 'textarea, [contenteditable], input:not([type=checkbox], [type=radio])';
const EDITING_KEYS = /^Mod\+([ACX]|(Shift\+)?([VYZ]|Arrow\w+|Backspace|Delete|Home|End))$/;
/** On a Mac these move the caret by a word. */
const WORD_KEYS = /^Alt\+Arrow/;
const COMMAND_KEYS = /^(Mod\+|Alt\+|F\d)/;

/** Whether the focused element has its own use for these keys. */
function belongsToTarget(keys: string, target: Element, shortcut: Shortcut): boolean {
  if (target.closest('[role=menu]')) return true;
  // Letters find an item in a drop-down list.
  if (target.matches('select')) return !COMMAND_KEYS.test(keys);
  if (target.matches(FIELD))
    return (
      !shortcut.inField &&
      (EDITING_KEYS.test(keys) || (ON_MAC && WORD_KEYS.test(keys)) || !COMMAND_KEYS.test(keys))
    );
  if (keys === 'Mod+C') return getSelection()?.isCollapsed === false;
  if (keys.startsWith('Arrow')) return target.matches('[type=radio], [aria-haspopup]');
  return (keys === 'Enter' || keys === 'Space') && target.matches('button, a, summary, input');
}

/** The arrows and Space are left to a pane of text that has the focus, to scroll it. */
export function outsidePane(): boolean {
  return !document.activeElement?.matches('[role=region]');
}

/** Moves a list's cursor while the focus is elsewhere, such as on a button. */
export function arrowKeys(label: string, count: () => number, cursor: Ref<number>): Shortcut {
  const run = ({ key }: KeyboardEvent): number =>
    (cursor.value = Math.max(0, Math.min(count() - 1, cursor.value + (key === 'ArrowDown' ? 1 : -1))));
  return { keys: ['ArrowDown', 'ArrowUp'], label, when: outsidePane, run };
}

export function dispatchShortcut(event: KeyboardEvent): void {
  const { target } = event;
  // While an input method composes Chinese or Japanese, Enter and the arrows are its own.
  if (event.defaultPrevented || event.isComposing || !(target instanceof Element)) return;
  const inDialog = openDialogs.value.length > 0;
  for (const shortcut of shortcutGroups.value.flatMap((group) => group.shortcuts)) {
    const { run } = shortcut;
    if (!run || (shortcut.inDialog ?? false) !== inDialog) continue;
    const keys = [shortcut.keys].flat().find((candidate) => matches(candidate, event));
    if (!keys || belongsToTarget(keys, target, shortcut) || shortcut.when?.() === false) continue;
    event.preventDefault();
    void attempt(() => run(event));
    return;
  }
}
