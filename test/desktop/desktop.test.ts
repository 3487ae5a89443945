/** The parts of the desktop shell that need no Electron. `npm run test:window` drives the rest. */
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { isCreditLink, isOwnAddress } from '../../src-main/desktop/addresses.ts';
import { filesIn } from '../../src-main/desktop/launch-files.ts';
import { placeWindow } from '../../src-main/desktop/placement.ts';

const laptop = { x: 0, y: 0, width: 1366, height: 728 };
const leftMonitor = { x: -1920, y: 0, width: 1920, height: 1080 };

test.each([
  ['the first time', null, [laptop], { width: 1200, height: 728 }],
  [
    'on its screen',
    { x: -1500, y: 50, width: 900, height: 600 },
    [laptop, leftMonitor],
    { x: -1500, y: 50, width: 900, height: 600 },
  ],
  [
    'whose screen is gone',
    { x: -1900, y: 0, width: 1800, height: 1000 },
    [laptop],
    { width: 1366, height: 728 },
  ],
  [
    'half over an edge',
    { x: 700, y: -40, width: 900, height: 600 },
    [laptop],
    { x: 466, y: 0, width: 900, height: 600 },
  ],
  ['without a position', { width: 900, height: 600 }, [laptop], { width: 900, height: 600 }],
])('placing a window %s', (_case, saved, screens, place) => {
  expect(placeWindow(saved, screens)).toEqual(place);
});

test("a launch's files are told from its switches and from the app's own folder", () => {
  const folder = resolve('work');
  const address = pathToFileURL(resolve('my terms.TERMBASE')).href;
  expect(filesIn(['termwright', '--no-sandbox', address, 'list.tbx'], folder, false)).toEqual([
    { path: resolve('my terms.TERMBASE'), termBase: true },
    { path: resolve(folder, 'list.tbx'), termBase: false },
  ]);
  expect(filesIn(['electron', '--disable-gpu', '.', '--db=old.db'], folder, true)).toEqual([
    { path: resolve(folder, 'old.db'), termBase: true },
  ]);
});

test('only the page is our own', () => {
  expect(isOwnAddress('termwright://app/?window=quick')).toBe(true);
  for (const address of ['termwright://app.example/', 'file:///index.html', 'about:blank', undefined]) {
    expect(isOwnAddress(address)).toBe(false);
  }
});

test('only links to the credited sites leave the app', () => {
  expect(isCreditLink('https://hpo.jax.org')).toBe(true);
  const refused = [
    'https://hpo.jax.org.example/',
    'https://hpo.jax.org@example.com/',
    'https://hpo.jax.org/?term=confidential',
    'https://github.com/obophenotype/../other/',
    'file:///bin/sh',
    'not an address',
  ];
  expect(refused.filter(isCreditLink)).toEqual([]);
});
