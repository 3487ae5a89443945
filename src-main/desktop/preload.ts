/** Runs in the sandboxed page. It offers a fixed set of requests, and neither a channel nor a path. */
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopPort, Notice } from '../app/bridge.ts';
import { channelOf, NOTICE_CHANNEL } from './channels.ts';

type DroppedFile = Parameters<typeof webUtils.getPathForFile>[0];

const port: DesktopPort<DroppedFile> = {
  call: (id, name, input) => ipcRenderer.invoke(channelOf('call'), id, name, input),
  cancel: (id) => ipcRenderer.invoke(channelOf('cancel'), id),
  pickFiles: (purpose, several) => ipcRenderer.invoke(channelOf('pickFiles'), purpose, several),
  // Only a File that the user dropped has a path: one that a script made up has none.
  dropFile: (file) => ipcRenderer.invoke(channelOf('dropFile'), webUtils.getPathForFile(file)),
  pickSaveFile: (suggestedName) => ipcRenderer.invoke(channelOf('pickSaveFile'), suggestedName),
  pickTermBase: () => ipcRenderer.invoke(channelOf('pickTermBase')),
  placeTermBase: (name) => ipcRenderer.invoke(channelOf('placeTermBase'), name),
  copyText: (text) => ipcRenderer.invoke(channelOf('copyText'), text),
  closeQuickLookUp: () => ipcRenderer.invoke(channelOf('closeQuickLookUp')),
  shortcutWorks: () => ipcRenderer.invoke(channelOf('shortcutWorks')),
  listening: (kind) => ipcRenderer.invoke(channelOf('listening'), kind),
  onNotice: (listener) => void ipcRenderer.on(NOTICE_CHANNEL, (_event, notice: Notice) => listener(notice)),
};

contextBridge.exposeInMainWorld('termwright', port);
