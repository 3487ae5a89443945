import { type AppContext, type Area, forward } from '../area.ts';
import type { editorCalls } from '../contract/editor.ts';

export function editorArea(context: AppContext): Area<typeof editorCalls> {
  return {
    handlers: {
      ...forward(context, 'listEntries', 'listSubjects', 'getEntry', 'findDuplicates', 'entryHistory'),
      ...forward(
        context,
        'saveEntry',
        'deleteEntries',
        'setSubject',
        'setStatus',
        'mergeEntries',
        'restoreEntry',
      ),
    },
  };
}
