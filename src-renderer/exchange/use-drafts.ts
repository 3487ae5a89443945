import { computed, reactive } from 'vue';
import type { ImportSource } from '../../src-main/features/exchange/calls.ts';
import type { ImportPreview, ReadSettings } from '../../src-main/core/exchange.ts';
import { bridge } from '../bridge/index.ts';
import { messageOf } from '../stores/toasts.ts';
import type { ImportChoice } from './import-kinds.ts';

/** A file or pasted text on its way in, with the user's corrections so far. */
export interface Draft {
  name: string;
  source: ImportSource;
  /** The last one that succeeded, so that a wrong correction leaves the controls to mend it with. */
  preview: ImportPreview | null;
  error: string | null;
  reading: boolean;
}

export interface Drafts {
  all: Draft[];
  /** Undefined leaves it to be told from the files. */
  kind: ImportChoice | undefined;
  /** They were memories when they were made references, whether or not they hold sentences. */
  areMemories: boolean;
  ready: boolean;
  start: (sources: Pick<Draft, 'name' | 'source'>[]) => Promise<void>;
  correct: (draft: Draft, settings: ReadSettings) => Promise<void>;
  setKind: (kind: ImportChoice) => Promise<void>;
}

export function isUnsettled({ error, preview }: Draft): boolean {
  return error !== null || (preview?.questions.length ?? 0) > 0;
}

export function useDrafts(kind: ImportChoice | undefined): Drafts {
  async function correct(draft: Draft, settings: ReadSettings): Promise<void> {
    // Going on in spite of a doubt is a decision about the file as it was read then.
    Object.assign(draft, { source: { ...draft.source, force: undefined, ...settings }, reading: true });
    const { source } = draft;
    const as =
      drafts.kind === 'reference'
        ? ({ kind: drafts.areMemories ? 'memory' : 'terms', reference: true } as const)
        : { kind: drafts.kind };
    const outcome = await bridge.call('previewImport', { source, ...as }).then(
      (preview) => ({ preview, error: null }),
      (error: unknown) => ({ error: messageOf(error) }),
    );
    if (draft.source === source) Object.assign(draft, outcome, { reading: false });
  }

  async function readAll(settings: ReadSettings): Promise<void> {
    await Promise.all(drafts.all.map((draft) => correct(draft, settings)));
  }

  const drafts: Drafts = reactive({
    all: [],
    kind,
    areMemories: false,
    ready: computed(
      () => drafts.all.length > 0 && !drafts.all.some((draft) => draft.reading || isUnsettled(draft)),
    ),
    correct,
    start(sources: Pick<Draft, 'name' | 'source'>[]) {
      [drafts.kind, drafts.areMemories] = [kind, false];
      drafts.all = sources.map((source) => ({ ...source, preview: null, error: null, reading: true }));
      return readAll({});
    },
    setKind(chosen: ImportChoice) {
      const sameColumns = [chosen, drafts.kind ?? 'terms'].every(
        (one) => one === 'terms' || one === 'reference',
      );
      [drafts.kind, drafts.areMemories] = [chosen, chosen === 'reference' && drafts.kind === 'memory'];
      return readAll(sameColumns ? {} : { columns: undefined });
    },
  });
  return drafts;
}
