import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { type Direction, languagesMatch } from '../../src-main/core/languages.ts';
import { useSettings } from './settings.ts';
import { useTermBase } from './term-base.ts';

export type { Direction };

export const usePair = defineStore('pair', () => {
  const settings = useSettings();
  const termBase = useTermBase();

  /** The two largest languages, until the user chooses. Medical texts mostly start in English. */
  function guess(): Direction {
    const [first = 'en', ...others] = [...termBase.languages, ...termBase.referenceLanguages];
    const isEnglish = (tag: string): boolean => languagesMatch(tag, 'en');
    const second = others.find((tag) => !languagesMatch(tag, first)) ?? (isEnglish(first) ? 'fr' : 'en');
    return isEnglish(second) ? { from: second, to: first } : { from: first, to: second };
  }

  const guessed = ref(guess());

  const from = computed(() => (settings.values.languagePair ?? guessed.value).from);
  const to = computed(() => (settings.values.languagePair ?? guessed.value).to);
  const direction = computed<Direction>(() => ({ from: from.value, to: to.value }));

  function set(languagePair: Direction): Promise<void> {
    return settings.update({ languagePair });
  }

  function swap(): Promise<void> {
    return set({ from: to.value, to: from.value });
  }

  /** Choosing the language of the other side swaps the two. */
  function choose(side: keyof Direction, language: string): Promise<void> {
    const next = { ...direction.value, [side]: language };
    return languagesMatch(next.from, next.to) ? swap() : set(next);
  }

  const isAmong = (languages: string[]): boolean =>
    [from.value, to.value].every((wanted) => languages.some((tag) => languagesMatch(tag, wanted)));
  /** Whether the term base has terms in both languages. */
  const held = computed(() => isAmong(termBase.languages));
  /** Those that answer for this pair. */
  const references = computed(() =>
    termBase.references.filter(
      ({ enabled, languages, lacking }) => enabled && isAmong(languages) && !lacking.some(isAmong),
    ),
  );

  // A guess that serves is kept, or one accepted term could turn the pair round, and an import hide the queue.
  watch(
    () => termBase.id,
    () => (guessed.value = guess()),
    { flush: 'sync' },
  );
  watch(
    [() => termBase.languages.length, () => termBase.referenceLanguages.length],
    () => held.value || (guessed.value = guess()),
    { flush: 'sync' },
  );

  /**
   * After an import, moves to its languages unless it or the term base has terms for the present pair. Either way the
   * pair is settled: the next start would guess from the new counts.
   */
  async function follow(languages: string[]): Promise<void> {
    const [first, second] = languages;
    if (!second) return;
    const stays = held.value || isAmong(languages);
    await settings.update({ languagePair: stays ? { ...direction.value } : { from: first, to: second } });
  }

  return { from, to, direction, held, references, set, swap, choose, follow };
});
