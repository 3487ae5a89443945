/** The application menu. The page sees each key first, and the menu acts on those that the page leaves alone. */
import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../app/bridge.ts';
import type { RecentTermBase } from '../core/term-base.ts';

export interface MenuActions {
  command(command: MenuCommand): void;
  switchTo(termBase: RecentTermBase): void;
  quickLookUp(): void;
}

const MAX_RECENT = 10;
const LINE: Item = { type: 'separator' };

const VIEWS: [label: string, command: MenuCommand][] = [
  ['Look Up', 'show-look-up'],
  ['Review Queue', 'show-queue'],
  ['Job', 'show-job'],
  ['Term Base', 'show-editor'],
  ['Translation Memory', 'show-memory'],
  ['Consistency', 'show-consistency'],
  ['Quality', 'show-quality'],
];

export function installMenu(recent: RecentTermBase[], actions: MenuActions): void {
  const mac = process.platform === 'darwin';
  const item = (label: string, command: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => actions.command(command),
  });
  const settings = item('Settings…', 'settings', 'CommandOrControl+,');
  const about: Item = { role: 'about', label: 'About Termwright' };
  const onMac = (...items: Item[]): Item[] => (mac ? items : []);
  const elsewhere = (...items: Item[]): Item[] => (mac ? [] : items);

  const template: Item[] = [
    ...onMac({
      label: 'Termwright',
      submenu: [
        about,
        LINE,
        settings,
        LINE,
        { role: 'services' },
        LINE,
        { role: 'hide' },
        { role: 'hideOthers' },
        { role: 'unhide' },
        LINE,
        { role: 'quit' },
      ],
    }),
    {
      label: '&File',
      submenu: [
        item('New Term Base…', 'new-term-base', 'CommandOrControl+N'),
        item('Open Term Base…', 'open-term-base', 'CommandOrControl+O'),
        {
          label: 'Open Recent',
          enabled: recent.length > 0,
          submenu: recent.slice(0, MAX_RECENT).map((termBase) => ({
            // A single ampersand would mark an access key.
            label: termBase.name.replaceAll('&', '&&'),
            enabled: !termBase.missing,
            click: () => actions.switchTo(termBase),
          })),
        },
        LINE,
        item('Import Terms…', 'import', 'CommandOrControl+I'),
        item('Import Translation Memory…', 'import-memory'),
        item('Read the Client’s Answers…', 'import-answers'),
        item('Get a Public Term Base…', 'get-public-term-base'),
        item('Export…', 'export', 'CommandOrControl+E'),
        item('Verify a Translation', 'verify'),
        LINE,
        item('References…', 'references'),
        item('Backups…', 'backups'),
        item('Erase History…', 'erase-history'),
        item('Forget This Term Base…', 'forget'),
        LINE,
        ...onMac({ role: 'close' }),
        ...elsewhere(settings, LINE, { role: 'quit' }),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('Undo Last Action', 'undo'),
        LINE,
        { role: 'undo', label: 'Undo Typing' },
        { role: 'redo', label: 'Redo Typing' },
        LINE,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [
        ...VIEWS.map(([label, command], index) => item(label, command, `CommandOrControl+${index + 1}`)),
        LINE,
        item('Swap Languages', 'swap-languages'),
        { label: 'Quick Look-Up', click: () => actions.quickLookUp() },
        LINE,
        { role: 'togglefullscreen' },
      ],
    },
    ...onMac({ role: 'windowMenu' }),
    {
      role: 'help',
      label: '&Help',
      submenu: [item('Keyboard Shortcuts', 'shortcuts', 'F1'), ...elsewhere(LINE, about)],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
