import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { ConcordanceQuery } from '../../src-main/core/memory.ts';

/** What is in the search box, kept while other views are shown. */
export const useConcordanceSearch = defineStore('concordance', () => ({
  query: ref(''),
  side: ref<ConcordanceQuery['side']>('both'),
}));
