import { type AppContext, type Area, forward } from '../area.ts';
import type { memoryCalls } from '../contract/memory.ts';

export function memoryArea(context: AppContext): Area<typeof memoryCalls> {
  return { handlers: forward(context, 'listMemories', 'removeMemory', 'searchMemory') };
}
