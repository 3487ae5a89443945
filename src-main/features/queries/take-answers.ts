import type { AnswersReport, Ruling } from '../../core/answers.ts';
import { applyRuling } from '../../termbase/decisions/ruling.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import { Tally } from '../exchange/tally.ts';

export function takeAnswers(
  ctx: StorageContext,
  { rulings, dryRun = false }: { rulings: Ruling[]; dryRun?: boolean },
): AnswersReport {
  if (!dryRun) ctx.refuseSample();
  const tally = new Tally(dryRun);
  const report: AnswersReport = Object.assign(tally.report, { replaced: [] });
  const label = `Take ${rulings.length === 1 ? '1 answer' : `${rulings.length} answers`} from the client`;
  return ctx.change({ kind: 'accept', label, dryRun }, (change) => {
    for (const ruling of rulings) {
      ctx.checkpoint();
      const { isNewConcept, added, replaced } = applyRuling(change, ruling);
      if (isNewConcept) report.concepts++;
      else report.merged++;
      tally.addTerms(added);
      report.replaced.push(...replaced.map((old) => ({ term: ruling.term, old, wording: ruling.wording })));
    }
    return { ...report, change: dryRun ? null : change.undoable };
  });
}
