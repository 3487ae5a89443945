import { defineAsyncComponent, type Component } from 'vue';
import LookUpView from '../look-up/LookUpView.vue';
import type { ViewName } from '../stores/navigation.ts';

const found = import.meta.glob<Component>('../*/*View.vue', { import: 'default' });
const load = (path: string): Component => defineAsyncComponent(() => found[`../${path}View.vue`]());

/** In the order of the navigation bar, which is also that of their keys. */
export const VIEWS: Record<ViewName, { title: string; component: Component }> = {
  'look-up': { title: 'Look up', component: LookUpView },
  queue: { title: 'Queue', component: load('queue/Queue') },
  scan: { title: 'Scan', component: load('scan/Scan') },
  editor: { title: 'Term base', component: load('editor/Editor') },
  memory: { title: 'Memory', component: load('memory/Memory') },
  consistency: { title: 'Consistency', component: load('consistency/Consistency') },
  quality: { title: 'Quality', component: load('quality/Quality') },
};

export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[];
