import fs from 'node:fs';

/** Whether anything has this name, be it a link that leads nowhere. */
export function isTaken(file: string): boolean {
  try {
    return Boolean(fs.lstatSync(file));
  } catch {
    return false;
  }
}
