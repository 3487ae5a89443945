/** A GET for a pinned file, which carries nothing of the user's. */
import { createHash } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { Problem } from '../../core/problem.ts';
import { retryAfterMs } from '../../core/retry-after.ts';
import type { Fetch } from '../../threads/lease.ts';

/** A connection that brings nothing for this long is as good as cut. */
const PATIENCE_MS = 30_000;
/** How often a busy host is asked again, and the longest wait that is better than coming back later. */
const [RETRIES, LONGEST_WAIT_MS] = [5, 120_000];

/** By host, since its request to wait holds for the files that are fetched side by side too. */
const busyUntil = new Map<string, number>();

export interface Download {
  title: string;
  url: URL;
  bytes: number;
  sha256: string;
  /** What a failure leaves, as a sentence. */
  outcome: string;
  /** The host hands its files out through other servers, and the user was told so. */
  redirects?: boolean;
  /** How many of its first bytes are here already. */
  arrived?: number;
}

export interface Means {
  fetch: Fetch;
  signal?: AbortSignal;
  /** Hears of each piece that arrives. */
  onBytes?: (bytes: number) => void;
  /** Hears, in words for a progress bar, that the host has asked for a wait. */
  onWait?: (stage: string) => void;
}

function refusal(host: string, status: number): string {
  return status === 407
    ? 'The proxy wants a name and password (status 407). Ask whoever runs the network, or add the files from a disk.'
    : `${host} did not send the file (status ${status}). Try again later.`;
}

function unreachable(host: string, error: unknown): string {
  const { message = '', cause } = error as { message?: string; cause?: { code?: string; message?: string } };
  const detail = `${message} ${cause?.code} ${cause?.message}`;
  if (/CERT|SIGNATURE/i.test(detail))
    return `This computer does not trust the certificate shown for ${host}. Ask whoever runs the network, or add the files from a disk.`;
  if (/REDIRECT/i.test(detail))
    return `${host} did not send the file, but pointed elsewhere. Try another network.`;
  if (/PROXY|TUNNEL/i.test(detail))
    return `${host} could not be reached through the proxy. Check the proxy's settings, and try again.`;
  return `${host} could not be reached. Check your internet connection and any proxy, and try again.`;
}

/** How long a host that is too busy wants to be left alone. Undefined for any other answer. */
function waitAskedFor({ status, headers }: Response, retry: number): number | undefined {
  if (status === 429) return retryAfterMs(headers) ?? 1000 * 2 ** retry;
  return status === 503 ? retryAfterMs(headers) : undefined;
}

/** The host's first answer that is not a request to wait. The watchdog does not run during a wait. */
async function ask(
  { url, outcome, redirects, arrived }: Download,
  { fetch, signal, onWait }: Means,
  watchdog: { start: () => void; stop: () => void },
): Promise<Response> {
  const { host } = url;
  for (let retry = 0; ; retry++) {
    for (let left; (left = (busyUntil.get(host) ?? 0) - Date.now()) > 0;) await pause(left, null, { signal });
    watchdog.start();
    const response = await fetch(url.href, {
      // The user was told which host would be contacted.
      redirect: redirects ? 'follow' : 'manual',
      headers: arrived ? { range: `bytes=${arrived}-` } : {},
      signal,
    });
    const wait = waitAskedFor(response, retry);
    if (wait === undefined) return response;
    watchdog.stop();
    await response.body?.cancel();
    if (retry === RETRIES || wait > LONGEST_WAIT_MS) {
      const when = wait > LONGEST_WAIT_MS ? `in ${Math.ceil(wait / 60_000)} minutes` : 'later';
      const cause = `${host} is too busy to send the file (status ${response.status}). Try again ${when}.`;
      throw new Problem('network', `${cause} ${outcome}`);
    }
    busyUntil.set(host, Math.max(busyUntil.get(host) ?? 0, Date.now() + wait));
    onWait?.(`${host} is busy. Trying again in ${Math.ceil(wait / 1000)} s`);
  }
}

/** Hands on each piece with its place in the file. A host that cannot resume begins at 0 again. Nothing is checked. */
export async function receive(
  wanted: Download,
  means: Means,
  onPiece: (piece: Uint8Array, at: number) => unknown,
): Promise<void> {
  const [{ url, bytes, outcome, arrived = 0 }, { signal, onBytes }] = [wanted, means];
  const stop = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const watchdog = {
    start: (): void => void (timer = setTimeout(() => stop.abort(), PATIENCE_MS)),
    stop: (): void => clearTimeout(timer),
  };
  const failure = (cause: string): Problem => new Problem('network', `${cause} ${outcome}`);
  let answered = false;
  try {
    const either = signal ? AbortSignal.any([signal, stop.signal]) : stop.signal;
    const response = await ask(wanted, { ...means, signal: either }, watchdog);
    answered = true;
    if (!response.ok || !response.body) throw failure(refusal(url.host, response.status));
    let size = response.status === 206 ? arrived : 0;
    for await (const piece of response.body as AsyncIterable<Uint8Array>) {
      timer?.refresh();
      await onPiece(piece, size);
      if ((size += piece.length) > bytes) break;
      onBytes?.(piece.length);
    }
  } catch (error) {
    if (signal?.aborted) throw new Problem('cancelled', `The download was cancelled. ${outcome}`);
    if (error instanceof Problem) throw error;
    throw failure(
      answered
        ? `The connection to ${url.host} was cut during the download. Try again.`
        : unreachable(url.host, error),
    );
  } finally {
    watchdog.stop();
    stop.abort();
  }
}

export function wrongFile({ title, outcome }: Pick<Download, 'title' | 'outcome'>): Problem {
  return new Problem(
    'network',
    `The downloaded file of ${title} is not the expected one: its checksum differs. A proxy or a sign-in page may have replaced it; try another network. ${outcome}`,
  );
}

/** For a file that is small enough to hold in memory. */
export async function download(wanted: Omit<Download, 'arrived'>, means: Means): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const hash = createHash('sha256');
  await receive(wanted, means, (piece) => {
    pieces.push(piece);
    hash.update(piece);
  });
  if (hash.digest('hex') !== wanted.sha256) throw wrongFile(wanted);
  return Buffer.concat(pieces);
}
