import { exchangeOperations } from '../exchange/operations.ts';
import { queueOperations } from '../queue/operations.ts';
import { memoryOperations } from '../reading/operations.ts';
import { modelOperations } from '../training/storage-operations.ts';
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
  ...exchangeOperations,
  ...queueOperations,
  ...modelOperations,
  ...memoryOperations,
};

export type StorageOperations = typeof storageOperations;
