/** A browser hands files over by upload and takes them by download. The server alone decides where they lie. */
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, open, rm } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { App } from '../app/app.ts';
import { safeFileName } from '../app/file-name.ts';
import { Problem } from '../core/problem.ts';
import { TERM_BASE_EXTENSION } from '../core/term-base.ts';
import { bodyOf } from './bodies.ts';
import { Refusal, replyWith } from './replies.ts';
import type { Route, Visit } from './route.ts';

/** As large as the largest file that the readers take. */
const MAX_UPLOAD_BYTES = 4 * 2 ** 30;

async function receive(request: IncomingMessage, path: string): Promise<void> {
  const file = await open(path, 'wx');
  try {
    await pipeline(bodyOf(request, MAX_UPLOAD_BYTES), file.createWriteStream());
  } catch (cause) {
    await rm(path, { force: true });
    if (cause instanceof Problem) throw cause;
    throw new Problem(
      'storage',
      'The file did not arrive whole. Check that the disk has room, and try again.',
      { cause },
    );
  }
}

function nameIn(query: URLSearchParams): string {
  return safeFileName(query.get('name') ?? '');
}

/** `scratch` is a private folder that is removed when the server stops. */
export function fileRoutes(app: App, scratch: string): Route[] {
  const downloads = new Map<string, string>();

  /** Each file gets a folder of its own, so that it can keep its name. */
  async function scratchPath(query: URLSearchParams): Promise<string> {
    return join(await mkdtemp(join(scratch, 'file-')), nameIn(query));
  }

  /** A name that is taken gets a number, so that no term base is ever written over. */
  async function termBasePath(query: URLSearchParams): Promise<string> {
    const folder = join(app.home, 'term-bases');
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const stem = basename(nameIn(query), `.${TERM_BASE_EXTENSION}`);
    for (let copy = 1; ; copy++) {
      const path = join(folder, `${stem}${copy > 1 ? ` ${copy}` : ''}.${TERM_BASE_EXTENSION}`);
      if (!existsSync(path)) return path;
    }
  }

  function uploadTo(place: (query: URLSearchParams) => Promise<string>): Route['answer'] {
    return async ({ request, response, query }) => {
      const path = await place(query);
      await receive(request, path);
      replyWith(response, app.grant(path));
    };
  }

  async function placeTermBase({ response, query }: Visit): Promise<void> {
    replyWith(response, app.grant(await termBasePath(query)));
  }

  async function offerDownload({ response, query }: Visit): Promise<void> {
    const path = await scratchPath(query);
    const file = app.grant(path);
    downloads.set(file.token, path);
    replyWith(response, file);
  }

  async function download({ response, part: token }: Visit): Promise<void> {
    const path = downloads.get(token);
    if (!path || !existsSync(path))
      throw new Refusal(404, 'There is nothing to download here. Export it again.');
    const file = await open(path);
    response.writeHead(200, {
      'Content-Type': 'application/octet-stream',
      'Content-Length': (await file.stat()).size,
      'Content-Disposition': `attachment; filename*=UTF-8''${encodeURIComponent(basename(path)).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}`,
    });
    await pipeline(file.createReadStream(), response);
  }

  return [
    { method: 'POST', path: /^api\/uploads$/, answer: uploadTo(scratchPath) },
    { method: 'POST', path: /^api\/downloads$/, answer: offerDownload },
    { method: 'GET', path: /^api\/downloads\/([\w-]+)$/, answer: download },
    { method: 'POST', path: /^api\/term-bases$/, answer: placeTermBase },
    { method: 'POST', path: /^api\/term-bases\/copies$/, answer: uploadTo(termBasePath) },
  ];
}
