import { createRequire } from 'node:module';

/** Loads a library that few files need when one does, so that other imports do not wait for it. */
export function onDemand<Library>(name: string): Library {
  return createRequire(import.meta.url)(name) as Library;
}
