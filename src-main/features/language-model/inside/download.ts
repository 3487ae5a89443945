/** Fetches a model's file into the profile. It bears its own name only once it is whole and its hash is right. */
import { createHash } from 'node:crypto';
import { constants, createReadStream, statSync } from 'node:fs';
import { mkdir, open, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import { gigabytes } from '../../../core/language-model.ts';
import { megabytes } from '../../../core/library.ts';
import { cancellation, Problem } from '../../../core/problem.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { removePatiently, renamePatiently } from '../../../formats/disk.ts';
import { type Download, type Means, receive, wrongFile } from '../../library/download.ts';
import { modelsAddress, pathOf, type PublishedModel } from './catalogue.ts';

const OUTCOME = 'What has arrived will not be fetched again.';

interface Progressing extends Pick<Means, 'fetch' | 'signal'> {
  onProgress?: OnProgress;
}

export function modelPath(folder: string, { file }: PublishedModel): string {
  return join(folder, file);
}

function partPath(folder: string, model: PublishedModel): string {
  return `${modelPath(folder, model)}.part`;
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

export function isDownloaded(folder: string, model: PublishedModel): boolean {
  return sizeOf(modelPath(folder, model)) === model.bytes;
}

export function bytesToFetch(folder: string, model: PublishedModel): number {
  return isDownloaded(folder, model) ? 0 : Math.max(0, model.bytes - sizeOf(partPath(folder, model)));
}

export function deleteDownload(folder: string, model: PublishedModel): void {
  for (const path of [modelPath(folder, model), partPath(folder, model)]) removePatiently(path);
}

export function storageProblem(folder: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  const remedy =
    code === 'ENOSPC'
      ? 'the disk is full. Free some space'
      : `${code}. Close any program that has the file open, check that the folder may be written`;
  return new Problem(
    'storage',
    `The model's file in ${folder} could not be written: ${remedy}, and try again.`,
  );
}

async function checkRoom(folder: string, { name }: PublishedModel, needed: number): Promise<void> {
  // Some network drives do not tell.
  const disk = await statfs(folder).catch(() => undefined);
  if (!disk || disk.blocks === 0 || disk.bavail * disk.bsize >= needed) return;
  throw new Problem(
    'storage',
    `${name} needs ${gigabytes(needed)} more on the disk of ${folder}, which has ${gigabytes(disk.bavail * disk.bsize)} free. Free some space, and try again.`,
  );
}

/** A connection that is cut is taken up again, for as long as each try gets further. */
async function fetchRest(
  folder: string,
  model: PublishedModel,
  { onProgress, ...means }: Progressing,
): Promise<void> {
  const host = modelsAddress();
  if (!host) {
    throw new Problem(
      'network',
      'Downloads are switched off on this computer (TERMWRIGHT_MODELS_URL). Choose a GGUF file from a disk instead.',
    );
  }
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await checkRoom(folder, model, bytesToFetch(folder, model));
  const { name, bytes, sha256 } = model;
  const wanted: Download = {
    title: name,
    url: new URL(pathOf(model), host),
    bytes,
    sha256,
    outcome: OUTCOME,
    redirects: true,
  };
  // Each piece is written at its own place, so that two programs that fetch the same file do not spoil it.
  const part = await open(partPath(folder, model), constants.O_WRONLY | constants.O_CREAT);
  let size = (await part.stat()).size;
  let shown = '';
  const show = (stage: string): void => {
    if (stage !== shown) onProgress?.({ stage: (shown = stage), fraction: Math.min(1, size / bytes) });
  };
  const write = async (piece: Uint8Array, at: number): Promise<void> => {
    if (at === 0 && Buffer.from(piece).toString('latin1', 0, 4) !== 'GGUF'.slice(0, piece.length))
      throw wrongFile(wanted);
    for (let done = 0; done < piece.length;)
      done += (
        await part
          .write(piece, done, piece.length - done, at + done)
          .catch((error: unknown) => Promise.reject(storageProblem(folder, error)))
      ).bytesWritten;
    size = Math.max(size, at + piece.length);
    show(`Downloading ${name}: ${megabytes(at + piece.length)} of ${megabytes(bytes)}`);
  };
  try {
    show(`Connecting to ${host.host}`);
    while (size < bytes) {
      const arrived = size;
      await receive({ ...wanted, arrived }, { ...means, onWait: show }, write).catch((error: Problem) => {
        if (size === arrived || error.code !== 'network') throw error;
      });
      if (size === arrived) throw wrongFile(wanted);
    }
  } finally {
    await part.close();
  }
}

async function hashOf(path: string, signal?: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of createReadStream(path, { highWaterMark: 2 ** 20 }) as AsyncIterable<Buffer>) {
    if (signal?.aborted) throw cancellation();
    hash.update(piece);
  }
  return hash.digest('hex');
}

/** Does nothing where the file is there. */
export async function downloadModel(
  folder: string,
  model: PublishedModel,
  means: Progressing,
): Promise<void> {
  const part = partPath(folder, model);
  try {
    if (bytesToFetch(folder, model) > 0) await fetchRest(folder, model, means);
    if (isDownloaded(folder, model)) return;
    means.onProgress?.({ stage: `Checking ${model.name}`, fraction: 1 });
    if ((await hashOf(part, means.signal)) === model.sha256)
      return renamePatiently(part, modelPath(folder, model));
    removePatiently(part);
    throw wrongFile({ title: model.name, outcome: 'It was deleted.' });
  } catch (error) {
    // Another program may have finished it meanwhile.
    if (means.signal?.aborted || !isDownloaded(folder, model)) throw storageProblem(folder, error);
  }
}
