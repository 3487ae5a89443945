import { learnedFolder } from '../../threads/storage/profile.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';

/** The profile's folders for this term base alone: one for its setting, and one for what every erasing deletes. */
export interface Folders {
  setting: string;
  learned: string;
}

export function languageModelFolders({ store }: StorageContext, _input: null): Folders {
  const { privateFolder } = store.session.describe();
  return { setting: privateFolder, learned: learnedFolder(privateFolder) };
}
