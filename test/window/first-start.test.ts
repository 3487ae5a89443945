/** Run by `npm run test:window`, outside CI: see docs/install.md. */
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { acceptFirst, lookUp, results } from '../e2e/spine-steps.ts';
import { hasLibrary, startMirror, startProxy } from '../features/library/mirror.ts';
import { openDesktop } from './desktop.ts';

test.skipIf(!hasLibrary)(
  'the first start gets the library through the system’s proxy, and the page reaches nothing',
  async () => {
    const mirror = await startMirror();
    const proxy = await startProxy(mirror);
    // Without a desktop environment, these are the system's settings. Loopback would otherwise bypass the proxy.
    vi.stubEnv('XDG_CURRENT_DESKTOP', undefined);
    vi.stubEnv('http_proxy', proxy.url);
    vi.stubEnv('no_proxy', '<-loopback>');
    const { screen, terminal, start } = await openDesktop();
    const { page, context, quit } = await start();

    await page.getByRole('button', { name: 'Get started' }).click();
    await page.getByLabel('I translate into').selectOption('es');
    await page.getByText(`29 MB from ${mirror.host}`).waitFor();
    expect(proxy.asked).toEqual([]);

    mirror.fault = (path, response) =>
      path.endsWith('.dz') && (response.write('cut', () => response.destroy()), true);
    await page.getByRole('button', { name: 'Get the library and start' }).click();
    await screen.answerDialog('New term base', join(terminal.folder, 'Mine.termbase'));
    await page.getByRole('alert').getByText('was cut during the download').waitFor();
    mirror.fault = () => false;
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByRole('button', { name: '5 references' }).waitFor({ timeout: 0 });
    expect(mirror.asked).toHaveLength(2 * 31 + 4 + 1);
    expect(proxy.asked).toHaveLength(mirror.asked.length);

    await lookUp(page, 'renal cyst');
    await expect.poll(() => results(page).first().innerText()).toMatch(/quiste renal[^]*HPO/i);
    await acceptFirst(page);
    expect(await page.evaluate("termwright.call(0, 'stats', {})")).toMatchObject({ result: { concepts: 1 } });

    // With its content security policy out of the way, the page's session must still refuse.
    await (await context.newCDPSession(page)).send('Page.setBypassCSP', { enabled: true });
    await page.reload();
    const fetching = `fetch('${mirror.url}/page', { mode: 'no-cors' }).then(() => 'reached', () => 'refused')`;
    expect(await page.evaluate(fetching)).toBe('refused');
    expect([...mirror.asked, ...proxy.asked].filter((path) => path.endsWith('/page'))).toEqual([]);
    await quit(mirror.url);
  },
);
