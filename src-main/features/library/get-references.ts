/** One step from a language pair to its references. The term base gets all of them or none; what has arrived is kept. */
import type { Direction } from '../../core/languages.ts';
import { megabytes, type References } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import type { MainContext } from '../call.ts';
import { librarySteps } from './calls.ts';
import { libraryAddress, PUBLISHED } from './catalogue.ts';
import { download } from './download.ts';
import type { Planned } from './references.ts';

/** Orphanet is many small files, and each costs a round trip. */
const CONNECTIONS = 4;
/** Of the progress bar, where there is anything to download. */
const DOWNLOAD_SHARE = 0.8;
const OUTCOME = 'No reference was added. What has arrived will not be fetched again.';

async function fetchLacking(ctx: MainContext, plan: Planned[]): Promise<void> {
  const waiting = plan.flatMap(({ id, lacking }) => lacking.map((file) => ({ id, file })));
  if (waiting.length === 0) return;
  const total = waiting.reduce((sum, { file }) => sum + file.bytes, 0);
  const folder = libraryAddress();
  if (!folder) {
    throw new Problem(
      'network',
      'Downloads are switched off on this computer (TERMWRIGHT_LIBRARY_URL). Add the files from a disk instead.',
    );
  }
  let [arrived, shown] = [0, ''];
  const show = (stage: string): void => {
    if (stage !== shown) ctx.onProgress?.({ stage, fraction: DOWNLOAD_SHARE * Math.min(1, arrived / total) });
    shown = stage;
  };
  const onBytes = (bytes: number): void =>
    show(`Downloading the library: ${megabytes((arrived += bytes))} of ${megabytes(total)}`);
  ctx.onProgress?.({ stage: `Connecting to ${folder.host}`, fraction: 0 });
  const failures: unknown[] = [];
  // After a failure the files that are under way are finished, and no other is begun.
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next && failures.length === 0; next = waiting.shift()) {
      const { id, file } = next;
      const wanted = {
        ...file,
        title: PUBLISHED[id].name,
        url: new URL(file.path, folder),
        outcome: OUTCOME,
      };
      const bytes = await download(wanted, {
        signal: ctx.signal,
        onBytes,
        onWait: show,
        fetch: ctx.lease.fetch,
      });
      await ctx.lease.run(librarySteps.keepDownload, { file, bytes });
    }
  };
  await Promise.all(
    Array.from({ length: CONNECTIONS }, () => work().catch((error: unknown) => failures.push(error))),
  );
  if (failures.length > 0) throw failures[0];
}

export async function getReferences(
  ctx: MainContext,
  request: Direction & { ids?: string[] },
): Promise<References> {
  const all = await ctx.run(librarySteps.planReferences, request);
  // A mirror that was set up for the translations alone must go on serving those.
  const isExtra = ({ id }: Planned): boolean =>
    !request.ids?.length && PUBLISHED[id].kind === 'abbreviations';
  const [plan, warnings] = [all.filter((each) => !isExtra(each)), [] as string[]];
  await fetchLacking(ctx, plan);
  for (const extra of all.filter(isExtra)) {
    try {
      await fetchLacking({ ...ctx, onProgress: undefined }, [extra]);
      plan.push(extra);
    } catch (error) {
      if (!(error instanceof Problem) || error.code === 'cancelled' || error.code === 'storage') throw error;
      warnings.push(
        `${PUBLISHED[extra.id].name} could not be fetched, and was left out. To try again, ask for “${extra.id}”.`,
      );
    }
  }
  return { ...(await install(ctx, request, plan)), ...(warnings.length > 0 && { warnings }) };
}

async function install(ctx: MainContext, request: Direction, plan: Planned[]): Promise<References> {
  const downloads = plan.some(({ lacking }) => lacking.length > 0);
  const ready = plan.flatMap(({ id, volume }) => (volume ? { id, volume } : []));
  if (ready.length === plan.length) return ctx.run(librarySteps.attachPublished, ready);
  const start = downloads ? DOWNLOAD_SHARE : 0;
  const installed = await ctx.lease.run(
    librarySteps.installPublished,
    { ...request, ids: plan.map(({ id }) => id) },
    {
      signal: ctx.signal,
      onProgress: ({ stage, fraction }) =>
        ctx.onProgress?.({ stage, fraction: start + (1 - start) * (fraction ?? 0) }),
    },
  );
  return ctx.run(librarySteps.attachPublished, installed);
}
