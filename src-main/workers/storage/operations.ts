import { browsingOperations } from './browsing.ts';
import { decisionOperations } from './decisions.ts';
import { editingOperations } from './editing.ts';
import { settingsOperations } from './settings.ts';
import { termBaseOperations } from './term-bases.ts';

export const storageOperations = {
  ...termBaseOperations,
  ...decisionOperations,
  ...browsingOperations,
  ...editingOperations,
  ...settingsOperations,
};

export type StorageOperations = typeof storageOperations;
