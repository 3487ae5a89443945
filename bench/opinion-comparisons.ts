/** The recorded answers for the development sets, each beside Termwright's own proposals. */
import { consider } from '../src-main/engine/answer/consider.ts';
import { estimatesOf } from '../src-main/engine/answer/decide/estimates.ts';
import { type Comparison, comparisonOf, heardOf } from '../src-main/engine/answer/decide/second-opinion.ts';
import { pooled } from '../src-main/engine/answer/decide/third-language.ts';
import { isReferenceTier } from '../src-main/engine/answer/describe/traits.ts';
import type { TestTerm } from './through-app.ts';
import { fold, tidy } from '../src-main/engine/text/fold.ts';
import { readPairs } from './data.ts';
import { EVERYDAY_LANGUAGES, everydayTerms } from './everyday.ts';
import { RECORDED_SETS, recordedFor, recordedTerms } from './second-opinions.ts';
import { type Setting, settingFor, trained } from './settings.ts';

export interface Judged extends Comparison {
  name: string;
  /** Folded. */
  references: string[];
}

function compared(
  name: string,
  terms: readonly TestTerm[],
  recorded: Map<string, string[]>,
  sawEntries: boolean,
  { model, sources }: Setting,
): Judged[] {
  return terms.flatMap(({ source, references }) => {
    const [term, translations] = [tidy(source), (recorded.get(source) ?? []).map(tidy)];
    const opinion = { name, translations, sawEntries };
    const { described } = consider({ term, opinion }, sources);
    const estimates = pooled([estimatesOf(described, model.ranker)]);
    // An entry comes first whatever the weights are.
    if (translations.length === 0 || estimates.some(({ traits }) => isReferenceTier(traits))) return [];
    return {
      name,
      references: references.map(fold),
      ...comparisonOf(estimates, heardOf(term, opinion, model.knowledge)),
    };
  });
}

export async function developmentComparisons(): Promise<Judged[]> {
  const all: Judged[] = [];
  for (const to of EVERYDAY_LANGUAGES) {
    const setting = await settingFor({ to });
    all.push(
      ...compared(
        `everyday ${to}`,
        everydayTerms(to, 'dev'),
        recordedFor(`terms.${to}`, 'dev'),
        false,
        setting,
      ),
    );
  }
  for (const direction of RECORDED_SETS) {
    const [setting, terms] = [
      trained(readPairs(direction, 'train'), direction),
      recordedTerms(direction, 'dev'),
    ];
    for (const sawEntries of [false, true]) {
      const name = `${direction.set} ${sawEntries ? 'entries' : 'terms'}`;
      all.push(...compared(name, terms, recordedFor(direction.set, 'dev', sawEntries), sawEntries, setting));
    }
  }
  return all;
}
