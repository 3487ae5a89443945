/** The product's only outside traffic: one GET, which carries nothing of the user's. */
import { createHash } from 'node:crypto';
import { Problem } from '../../core/problem.ts';
import type { RunOptions } from '../../threads/messages.ts';
import type { Download } from './public-term-bases.ts';

/** The largest of the tables is well under a tenth of this. */
const MAX_DOWNLOAD_BYTES = 256 * 2 ** 20;
/** A connection that brings nothing for this long is as good as cut. */
const PATIENCE_MS = 30_000;

export async function download(
  { title, url, sha256 }: Download,
  { signal, onProgress }: RunOptions,
): Promise<Uint8Array> {
  const stop = new AbortController();
  const watchdog = setTimeout(() => stop.abort(), PATIENCE_MS);
  const failure = (cause: string): Problem => new Problem('network', `${cause} Nothing was imported.`);
  const pieces: Uint8Array[] = [];
  const hash = createHash('sha256');
  let size = 0;
  let answered = false;
  try {
    onProgress?.({ stage: `Downloading ${title}`, fraction: null });
    // A redirect is not followed: the user was told which host would be contacted.
    const response = await fetch(url, {
      redirect: 'manual',
      signal: signal ? AbortSignal.any([signal, stop.signal]) : stop.signal,
    });
    answered = true;
    if (!response.ok || !response.body)
      throw failure(`${url.host} did not send the file (status ${response.status}). Try again later.`);
    const expected = response.headers.has('content-encoding')
      ? 0
      : Number(response.headers.get('content-length'));
    for await (const piece of response.body as AsyncIterable<Uint8Array>) {
      watchdog.refresh();
      if ((size += piece.length) > MAX_DOWNLOAD_BYTES) break;
      pieces.push(piece);
      hash.update(piece);
      onProgress?.({
        stage: `Downloading ${title}`,
        fraction: expected > 0 ? Math.min(1, size / expected) : null,
      });
    }
  } catch (error) {
    if (signal?.aborted) throw new Problem('cancelled', 'The download was cancelled. Nothing was imported.');
    if (error instanceof Problem) throw error;
    throw failure(
      answered
        ? `The connection to ${url.host} was cut during the download. Try again.`
        : `${url.host} could not be reached. Check your internet connection, and try again.`,
    );
  } finally {
    clearTimeout(watchdog);
    stop.abort();
  }
  if (hash.digest('hex') === sha256) return Buffer.concat(pieces);
  throw failure(
    'The downloaded file is not the expected one: its checksum differs. A proxy or a sign-in page may have replaced it; try another network.',
  );
}
