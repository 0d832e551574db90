import {createRequire} from 'node:module';

export const requireHere = createRequire(import.meta.url);

/** Loads a heavy package at its first use. Reading a page is synchronous, hence `require`. */
export function lazy<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= requireHere(name) as Module);
}
