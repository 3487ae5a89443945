/** Downloads and a language model's address have a session of their own, which no page uses. Only it can reach the network. */
import { type Session, session } from 'electron';

let opened: Promise<Session> | undefined;

/** Not before the first request, since looking for the system's proxy can itself use the network. */
async function openSession(): Promise<Session> {
  // Without `persist:` in its name, it keeps nothing on the disk.
  const downloads = session.fromPartition('downloads', { cache: false });
  // Every session is confined when it is made.
  downloads.webRequest.onBeforeRequest(null);
  await downloads.setProxy({ mode: 'system' });
  return downloads;
}

/** Chromium's network code knows the system's proxy, its scripts and its certificates. */
export async function fetchThroughSystem(address: string, options: RequestInit): Promise<Response> {
  return (await (opened ??= openSession())).fetch(address, options);
}
