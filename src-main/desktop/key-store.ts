/** The Keychain, DPAPI or the Linux desktop's secret service. Electron 46 has only the `Async` forms of these calls. */
import { safeStorage } from 'electron';
import type { KeyStore } from '../core/model-host.ts';

/** Without a secret service, Chromium would encrypt with a password that everyone knows. */
function isReal(): boolean {
  const pretends = process.platform === 'linux' && safeStorage.getSelectedStorageBackend() === 'basic_text';
  return !pretends && safeStorage.isEncryptionAvailable();
}

function ifAllowed(work: () => string): string | undefined {
  try {
    return isReal() ? work() : undefined;
  } catch {
    return undefined;
  }
}

export const systemKeyStore: KeyStore = {
  encrypt: (text) => ifAllowed(() => safeStorage.encryptString(text).toString('base64')),
  decrypt: (encrypted) => ifAllowed(() => safeStorage.decryptString(Buffer.from(encrypted, 'base64'))),
};
