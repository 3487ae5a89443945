/** The only IPC channels there are. This file is also part of the preload script, so it imports nothing that runs. */
import type { DesktopPort } from '../app/bridge.ts';

export type RequestName = Exclude<keyof DesktopPort<never>, 'onNotice'>;

export const NOTICE_CHANNEL = 'termwright:notice';

export function channelOf(name: RequestName): string {
  return `termwright:${name}`;
}
