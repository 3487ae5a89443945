import { computed, type Ref, shallowRef, watch } from 'vue';
import type { GrammarSuggestion } from '../../src-main/features/decisions/calls.ts';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import { bridge } from '../bridge/index.ts';
import { useTask } from '../components/use-task.ts';
import { grammarOf } from '../wording/sources.ts';

/**
 * The part of speech and gender suggested for a term. Empty until they are known, so never those of another. Where the
 * term is the text of `proposal`, what its references say comes first.
 */
export function useGrammar(
  term: () => string | undefined,
  language: () => string,
  proposal: () => Proposal | undefined,
): Ref<GrammarSuggestion> {
  const task = useTask();
  const grammar = shallowRef<GrammarSuggestion>({});
  watch(
    [term, language],
    async ([text, tag]) => {
      grammar.value = {};
      const suggestion = await task.run(async ({ signal }) =>
        text?.trim() ? bridge.call('suggestGrammar', { term: text, language: tag }, { signal }) : {},
      );
      if (suggestion) grammar.value = suggestion;
    },
    { immediate: true },
  );
  return computed(() => ({ ...grammar.value, ...(proposal()?.text === term() && grammarOf(proposal())) }));
}
