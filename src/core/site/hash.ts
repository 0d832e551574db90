import {createHash} from 'node:crypto';
import fs from 'node:fs';

export const hashText = (text: string | Uint8Array): string =>
  createHash('sha1').update(text).digest('hex').slice(0, 20);

export const hashOf = (value: unknown): string =>
  hashText(
    JSON.stringify(value, (_, part: unknown) => (typeof part === 'function' ? String(part) : part)),
  );

const buildFile = new URL('../../build-id', import.meta.url);

/** A hash of the plugin's own code, so that no cache outlives the code that made it. */
export const buildId = fs.existsSync(buildFile) ? fs.readFileSync(buildFile, 'utf8') : 'source';
