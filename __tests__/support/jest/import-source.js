// Imports a TypeScript source with Node's own loader.
import {register} from 'node:module';
import {pathToFileURL} from 'node:url';

let isRegistered = false;

export function importSource(file) {
  if (!isRegistered) register('./typescript-hooks.js', import.meta.url);
  isRegistered = true;
  return import(pathToFileURL(file).href);
}
