import { onUnmounted } from 'vue';
import type { MenuCommand } from '../../src-main/app/bridge.ts';
import { bridge } from '../bridge/index.ts';
import { openDialogs } from '../components/open-dialogs.ts';
import { useJobs } from '../job/store.ts';
import { ON_MAC } from '../keyboard/keys.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { attempt, useToasts } from '../stores/toasts.ts';
import { openTermBase, startNewTermBase } from '../term-bases/switching.ts';
import { VIEW_NAMES, VIEWS } from './views.ts';

/** What can be done from any view, by a key or from the application menu. */
export function useCommands(): void {
  const navigation = useNavigation();
  const termBase = useTermBase();
  const toasts = useToasts();

  const commands: Record<MenuCommand, () => unknown> = {
    'new-term-base': startNewTermBase,
    'open-term-base': openTermBase,
    import: () => navigation.openDialog('import'),
    'import-memory': () => navigation.openDialog('import-memory'),
    'import-answers': () => navigation.openDialog('import-answers'),
    'get-public-term-base': () => navigation.openDialog('public-term-base'),
    references: () => navigation.openDialog('references'),
    export: () => navigation.openDialog('export'),
    verify: () => {
      useJobs().page = 'verify';
      return navigation.go('job');
    },
    backups: () => navigation.openDialog('backups'),
    'erase-history': () => navigation.openDialog('erase-history'),
    forget: () => navigation.openDialog('forget'),
    settings: () => navigation.openDialog('settings'),
    shortcuts: () => navigation.openDialog('shortcuts'),
    undo: () => termBase.undo(),
    'swap-languages': usePair().swap,
    'show-look-up': () => navigation.go('look-up'),
    'show-queue': () => navigation.go('queue'),
    'show-job': () => navigation.go('job'),
    'show-editor': () => navigation.go('editor'),
    'show-memory': () => navigation.go('memory'),
    'show-consistency': () => navigation.go('consistency'),
    'show-quality': () => navigation.go('quality'),
  };

  onUnmounted(
    bridge.onMenuCommand((command) => {
      if (openDialogs.value.length > 0) toasts.show('Close this dialog first.');
      else void attempt(commands[command]);
    }),
  );

  useShortcuts('Go to', [
    ...VIEW_NAMES.map((name, index) => ({
      keys: name === 'look-up' ? ['Mod+1', 'Mod+L'] : `Mod+${index + 1}`,
      label: VIEWS[name].title,
      run: commands[`show-${name}`],
    })),
    {
      keys: ON_MAC ? ['Mod+[', 'Alt+ArrowLeft'] : 'Alt+ArrowLeft',
      label: 'The view before',
      run: navigation.back,
    },
  ]);

  useShortcuts('Everywhere', [
    { keys: 'Mod+Z', label: 'Undo the last thing done', run: commands.undo },
    { keys: 'Mod+Shift+Z', label: 'Redo', run: termBase.redo },
    { keys: 'Mod+Shift+S', label: 'Swap the languages', run: commands['swap-languages'] },
    { keys: 'Mod+I', label: 'Import', run: commands.import },
    { keys: 'Mod+E', label: 'Export', run: commands.export },
    { keys: 'Mod+N', label: 'New term base', run: commands['new-term-base'] },
    { keys: 'Mod+O', label: 'Open a term base', run: commands['open-term-base'] },
    { keys: 'Mod+,', label: 'Settings', run: commands.settings },
    { keys: ['F1', '?'], label: 'Keyboard shortcuts', run: commands.shortcuts },
  ]);
}
