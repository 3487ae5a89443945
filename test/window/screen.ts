/** A virtual X screen with a window manager, worked from outside as a user would: by keys and the clipboard. */
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';

export async function openScreen() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1440x900x24', '-nolisten', 'tcp']);
  onTestFinished(() => void server.kill());
  const [number] = await once(server.stdout, 'data');
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}`, WAYLAND_DISPLAY: '' };
  // Like xclip below, it ends with the screen.
  spawn('openbox', { env, stdio: 'ignore' });

  const xdotool = (...args: string[]) => spawnSync('xdotool', args, { env, encoding: 'utf8' }).stdout.trim();
  const focusedTitle = () => xdotool('getactivewindow', 'getwindowname');
  await expect.poll(() => xdotool('get_num_desktops')).not.toBe('');

  return {
    env,
    xdotool,
    focusedTitle,
    readClipboard: () =>
      execFileSync('xclip', ['-selection', 'clipboard', '-out'], { env, encoding: 'utf8' }),
    writeClipboard(input: string) {
      execFileSync('xclip', ['-selection', 'clipboard'], { env, input, stdio: ['pipe', 'ignore', 'ignore'] });
    },

    /** Types a path into the system's own file dialog. */
    async answerDialog(title: string, path: string) {
      await expect.poll(focusedTitle).toBe(title);
      const dialog = xdotool('getactivewindow');
      this.writeClipboard(path);
      // The dialog takes keys only some time after it takes the focus, and gives no sign of when.
      const stillOpen = () => xdotool('getactivewindow') === dialog;
      const enterPath = () => xdotool('key', '--delay', '300', 'ctrl+l', 'ctrl+a', 'ctrl+v', 'Return');
      await expect.poll(() => stillOpen() && (enterPath(), stillOpen()), { interval: 2000 }).toBe(false);
    },
  };
}
