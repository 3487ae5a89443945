import { useNavigation } from '../stores/navigation.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';

/** Tells of something that has gone from sight and stays in the file. It offers to undo that, or to erase it. */
export function announceRemoval(message: string, change: number | null): void {
  useTermBase().announce(message, change);
  useToasts().offer({ label: 'Erase…', run: () => useNavigation().openDialog('erase-history') });
}
