import { type AppContext, type Area, forward } from '../area.ts';
import type { decisionCalls } from '../contract/decisions.ts';

export function decisionArea(context: AppContext): Area<typeof decisionCalls> {
  return {
    handlers: forward(
      context,
      'accept',
      'reject',
      'takeBackRejection',
      'undo',
      'redo',
      'undoState',
      'recentChanges',
    ),
  };
}
