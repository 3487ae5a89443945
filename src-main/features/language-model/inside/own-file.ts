/** A GGUF file that the user has. */
import { randomUUID } from 'node:crypto';
import { copyFile, mkdir, open, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Problem } from '../../../core/problem.ts';
import type { NamedPath } from '../../call.ts';
import { storageProblem } from './download.ts';

/** Whether llama.cpp can run it shows only when it is loaded. */
export async function checkModelFile({ path, name }: NamedPath): Promise<void> {
  const start = Buffer.alloc(4);
  try {
    const file = await open(path);
    await file.read(start, 0, start.length).finally(() => file.close());
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Problem(
      'bad-input',
      code === 'ENOENT'
        ? `There is no file ${path}. Check its name.`
        : `${name} could not be read (${code}). Choose a GGUF file that you may open.`,
    );
  }
  if (start.toString('latin1') !== 'GGUF')
    throw new Problem(
      'bad-input',
      `${name} is not a GGUF file. Choose a chat or translation model in that format; its name ends in .gguf.`,
    );
}

/** A browser's upload lasts only as long as its server. `folder` is the term base's own in the profile. */
export async function keepCopy(folder: string, { path }: NamedPath): Promise<string> {
  const copy = join(folder, `${randomUUID()}.gguf`);
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await copyFile(path, copy);
  } catch (error) {
    throw storageProblem(folder, error);
  }
  return copy;
}

/** One that is still open is deleted the next time. */
export async function deleteUnusedCopies(folder: string, inUse: string | undefined): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  const unused = names
    .map((name) => join(folder, name))
    .filter((path) => path.endsWith('.gguf') && path !== inUse);
  await Promise.allSettled(unused.map((path) => rm(path, { maxRetries: 3 })));
}
