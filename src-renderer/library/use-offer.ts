import { computed, reactive, shallowRef, watch } from 'vue';
import type { Direction } from '../../src-main/core/languages.ts';
import type { OfferedReference } from '../../src-main/core/library.ts';
import { bridge } from '../bridge/index.ts';
import { type TaskOptions, useTask } from '../components/use-task.ts';
import { useTermBase } from '../stores/term-base.ts';

export interface Offer {
  /** False until it is known what there is for the pair. */
  ready: boolean;
  host: string | null;
  /** Whether any published reference has both languages. */
  served: boolean;
  /** Those that the term base does not consult yet. */
  references: OfferedReference[];
  declined: Set<string>;
  chosen: OfferedReference[];
  bytes: number;
  error: string | null;
  /** Does nothing where none is chosen. */
  get: (options: TaskOptions) => Promise<void>;
}

/** The published references for a language pair, and which of them the user wants. */
export function useOffer(direction: () => Direction): Offer {
  const termBase = useTermBase();
  const task = useTask();
  const offered = shallowRef<{ host: string | null; references: OfferedReference[]; direction: Direction }>();
  const declined = reactive(new Set<string>());

  async function load(): Promise<void> {
    const asked = { ...direction() };
    const offer = await task.run(({ signal }) => bridge.call('libraryOffer', asked, { signal }));
    if (offer) offered.value = { ...offer, direction: asked };
  }
  watch([() => direction().from, () => direction().to, () => termBase.references], load, { immediate: true });

  const references = computed(() => offered.value?.references.filter(({ consulted }) => !consulted) ?? []);
  const chosen = computed(() =>
    references.value.filter(
      ({ id, bytesToFetch }) => !declined.has(id) && (offered.value?.host || !bytesToFetch),
    ),
  );

  async function get(options: TaskOptions): Promise<void> {
    const ids = chosen.value.map(({ id }) => id);
    if (!offered.value || ids.length === 0) return;
    // After a failure, less may be left to fetch.
    await bridge.call('getReferences', { ...offered.value.direction, ids }, options).finally(load);
  }

  return reactive({
    ready: computed(() => JSON.stringify(offered.value?.direction) === JSON.stringify(direction())),
    host: computed(() => offered.value?.host ?? null),
    served: computed(() => offered.value?.references.length !== 0),
    references,
    declined,
    chosen,
    bytes: computed(() => chosen.value.reduce((sum, { bytesToFetch }) => sum + bytesToFetch, 0)),
    error: computed(() => task.error),
    get,
  });
}
