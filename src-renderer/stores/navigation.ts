import { defineStore } from 'pinia';
import { onUnmounted, ref } from 'vue';
import { useTermBase } from './term-base.ts';

export type ViewName = 'look-up' | 'queue' | 'job' | 'editor' | 'memory' | 'consistency' | 'quality';
export type DialogName =
  | 'import'
  | 'import-memory'
  | 'import-answers'
  | 'import-inflections'
  | 'import-reference'
  | 'align'
  | 'public-term-base'
  | 'first-start'
  | 'references'
  | 'export'
  | 'new-term-base'
  | 'backups'
  | 'erase-history'
  | 'forget'
  | 'settings'
  | 'language-model'
  | 'shortcuts';

type LeaveGuard = () => boolean | Promise<boolean>;
const leaveGuards = new Set<LeaveGuard>();

/** Asks the calling component before its view or the term base is left. False means stay. */
export function useLeaveGuard(guard: LeaveGuard): void {
  leaveGuards.add(guard);
  onUnmounted(() => leaveGuards.delete(guard));
}

export async function mayLeave(): Promise<boolean> {
  for (const guard of leaveGuards) if (!(await guard())) return false;
  return true;
}

export const useNavigation = defineStore('navigation', () => {
  const view = ref<ViewName>('look-up');
  const previous = ref<ViewName | null>(null);
  /** Goes up each time that the user asks for the view that they are in. */
  const returns = ref(0);
  const dialog = ref<DialogName | null>(null);
  /** Requests to a view, which sets them back to null once it has acted. */
  const requestedConcept = ref<number | null>(null);
  const requestedTerm = ref<{ term: string; context?: string } | null>(null);

  async function go(next: ViewName): Promise<boolean> {
    if (next === view.value) {
      returns.value++;
      return true;
    }
    if (!(await mayLeave())) return false;
    previous.value = view.value;
    view.value = next;
    return true;
  }

  async function back(): Promise<void> {
    if (previous.value) await go(previous.value);
  }

  async function openConcept(concept: number): Promise<void> {
    if (await go('editor')) requestedConcept.value = concept;
  }

  /** `context` is the sentence that the term came from. */
  async function lookUp(term: string, context?: string): Promise<void> {
    if (await go('look-up')) requestedTerm.value = { term, context };
  }

  function openDialog(name: DialogName): void {
    // The sample consults no references, so the way to them leads through a term base of the user's own.
    dialog.value = name === 'references' && useTermBase().info.sample ? 'first-start' : name;
  }

  function closeDialog(): void {
    dialog.value = null;
  }

  return {
    view,
    returns,
    dialog,
    requestedConcept,
    requestedTerm,
    go,
    back,
    openConcept,
    lookUp,
    openDialog,
    closeDialog,
  };
});
