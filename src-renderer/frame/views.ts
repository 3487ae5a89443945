import type { Component } from 'vue';
import EntriesCheck from '../consistency/EntriesCheck.vue';
import EditorView from '../editor/EditorView.vue';
import JobView from '../job/JobView.vue';
import LookUpView from '../look-up/LookUpView.vue';
import MemoryView from '../memory/MemoryView.vue';
import QualityView from '../quality/QualityView.vue';
import QueueView from '../queue/QueueView.vue';
import type { ViewName } from '../stores/navigation.ts';

/** In the order of the navigation bar, which is also that of their keys. */
export const VIEWS: Record<ViewName, { title: string; component: Component }> = {
  'look-up': { title: 'Look up', component: LookUpView },
  queue: { title: 'Queue', component: QueueView },
  job: { title: 'Job', component: JobView },
  editor: { title: 'Term base', component: EditorView },
  memory: { title: 'Memory', component: MemoryView },
  consistency: { title: 'Consistency', component: EntriesCheck },
  quality: { title: 'Quality', component: QualityView },
};

export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[];
