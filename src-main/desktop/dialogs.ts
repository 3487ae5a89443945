/** The native dialogs. Each gives paths, which stay on this side of the bridge. */
import { dirname, extname, join } from 'node:path';
import { app, dialog } from 'electron';
import type { BrowserWindow, FileFilter } from 'electron';
import type { FilePurpose } from '../app/bridge.ts';
import { safeFileName } from '../app/file-name.ts';
import { TERM_BASE_EXTENSION } from '../core/term-base.ts';

const TABLES = ['xlsx', 'ods', 'csv', 'tsv', 'tab', 'txt', 'md', 'docx', 'odt'];
const XLIFF = ['xlf', 'xliff', 'sdlxliff', 'mqxliff', 'mxliff'];
const BILINGUAL = [...XLIFF, 'sdlppx', 'sdlrpx', 'mqxlz', 'xlz', 'tmx', 'po'];
const MEMORIES = ['sdltm', 'gz', 'zip'];
const TERM_BASES: FileFilter = { name: 'Termwright term bases', extensions: [TERM_BASE_EXTENSION] };
/** Formats are told by content, so a file with any name can be chosen. */
const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };

const PURPOSES: Record<FilePurpose, FileFilter & { title: string }> = {
  glossary: {
    title: 'Import terms',
    name: 'Glossaries',
    extensions: [
      'tbx',
      'tbxm',
      'xml',
      'utx',
      'tmx',
      'po',
      'ttl',
      'nt',
      'rdf',
      ...MEMORIES,
      ...TABLES,
      TERM_BASE_EXTENSION,
    ],
  },
  memory: {
    title: 'Import a translation memory',
    name: 'Translation memories',
    extensions: [...BILINGUAL, ...MEMORIES, ...TABLES],
  },
  inflections: { title: 'Import an inflection table', name: 'Tables', extensions: TABLES },
  document: {
    title: 'Scan a document',
    name: 'Documents',
    extensions: ['pdf', 'html', 'htm', 'pot', ...BILINGUAL, ...TABLES],
  },
  list: { title: 'Open a list of terms', name: 'Lists', extensions: TABLES },
  translation: {
    title: 'Verify a translation',
    name: 'Bilingual files',
    extensions: [...BILINGUAL, ...TABLES],
  },
  answers: {
    title: 'Read the client’s answers',
    name: 'Query sheets and mails',
    extensions: [...TABLES, 'eml', 'html', 'htm'],
  },
  'language-model': { title: 'Choose a language model', name: 'GGUF files', extensions: ['gguf'] },
};

let lastFolder: string | undefined;

/** Where the user was last, since the systems differ in what they remember. */
function folder(): string {
  return (lastFolder ??= app.getPath('documents'));
}

async function askToOpen(
  parent: BrowserWindow,
  title: string,
  filter: FileFilter,
  several: boolean,
): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(parent, {
    title,
    defaultPath: folder(),
    filters: [filter, ALL_FILES],
    properties: several ? ['openFile', 'multiSelections'] : ['openFile'],
  });
  if (filePaths.length > 0) lastFolder = dirname(filePaths[0]);
  return filePaths;
}

async function askToSave(
  parent: BrowserWindow,
  title: string,
  name: string,
  filter: FileFilter,
): Promise<string | undefined> {
  const { canceled, filePath } = await dialog.showSaveDialog(parent, {
    title,
    defaultPath: join(folder(), safeFileName(name)),
    filters: [filter, ALL_FILES],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return undefined;
  lastFolder = dirname(filePath);
  return filePath;
}

export function askForFiles(
  parent: BrowserWindow,
  purpose: FilePurpose,
  several: boolean,
): Promise<string[]> {
  const { title, ...filter } = PURPOSES[purpose];
  return askToOpen(parent, title, filter, several);
}

export function askWhereToExport(parent: BrowserWindow, name: string): Promise<string | undefined> {
  const extension = extname(safeFileName(name)).slice(1);
  return askToSave(parent, 'Export', name, {
    name: `${extension.toUpperCase()} files`,
    extensions: [extension],
  });
}

export async function askForTermBase(parent: BrowserWindow): Promise<string | undefined> {
  return (await askToOpen(parent, 'Open a term base', TERM_BASES, false))[0];
}

/** Linux dialogs add no extension, and the file association needs one. */
export async function askWhereToCreate(parent: BrowserWindow, name: string): Promise<string | undefined> {
  const suffix = `.${TERM_BASE_EXTENSION}`;
  const path = await askToSave(parent, 'New term base', name + suffix, TERM_BASES);
  return path && (path.toLowerCase().endsWith(suffix) ? path : path + suffix);
}

export async function showProblem(parent: BrowserWindow, message: string, detail: string): Promise<void> {
  await dialog.showMessageBox(parent, { type: 'error', message, detail });
}

/** Synchronous, because the event that asks cannot wait. */
export function confirmDiscard(parent: BrowserWindow): boolean {
  const buttons = ['Keep Editing', 'Discard and Close'];
  const message = 'An entry has changes that are not saved.';
  return (
    dialog.showMessageBoxSync(parent, { type: 'warning', message, buttons, defaultId: 0, cancelId: 0 }) === 1
  );
}
