/** The product's only outside traffic: a GET for a pinned file, which carries nothing of the user's. */
import { createHash } from 'node:crypto';
import { Problem } from '../../core/problem.ts';
import type { Fetch } from '../../threads/lease.ts';

/** A connection that brings nothing for this long is as good as cut. */
const PATIENCE_MS = 30_000;

export interface Download {
  title: string;
  url: URL;
  bytes: number;
  sha256: string;
  /** What a failure leaves, as a sentence. */
  outcome: string;
}

interface Means {
  fetch: Fetch;
  signal?: AbortSignal;
  /** Hears of each piece that arrives. */
  onBytes?: (bytes: number) => void;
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

export async function download(
  { title, url, bytes, sha256, outcome }: Download,
  { fetch, signal, onBytes }: Means,
): Promise<Uint8Array> {
  const stop = new AbortController();
  const watchdog = setTimeout(() => stop.abort(), PATIENCE_MS);
  const failure = (cause: string): Problem => new Problem('network', `${cause} ${outcome}`);
  const pieces: Uint8Array[] = [];
  const hash = createHash('sha256');
  let size = 0;
  let answered = false;
  try {
    // A redirect is not followed: the user was told which host would be contacted.
    const response = await fetch(url.href, {
      redirect: 'manual',
      signal: signal ? AbortSignal.any([signal, stop.signal]) : stop.signal,
    });
    answered = true;
    if (!response.ok || !response.body) throw failure(refusal(url.host, response.status));
    for await (const piece of response.body as AsyncIterable<Uint8Array>) {
      watchdog.refresh();
      pieces.push(piece);
      hash.update(piece);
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
    clearTimeout(watchdog);
    stop.abort();
  }
  if (hash.digest('hex') === sha256) return Buffer.concat(pieces);
  throw failure(
    `The downloaded file of ${title} is not the expected one: its checksum differs. A proxy or a sign-in page may have replaced it; try another network.`,
  );
}
