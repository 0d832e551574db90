// A Jest transformer. It turns a source file into a module that only hands on what Node itself has
// loaded from that file, outside the sandbox of any one test file.
import {createHash} from 'node:crypto';
import {importSource} from './import-source.js';

export default {
  // Some of the names that a file exports may come from other files, so its text is not enough of a key.
  async getCacheKeyAsync(_, file) {
    const names = Object.keys(await importSource(file));
    return createHash('sha1').update(`${file} ${names}`).digest('hex');
  },
  async processAsync(_, file) {
    const names = Object.keys(await importSource(file));
    const exported = names.map((name) => `_${name} as ${name}`);
    const taken = names.map((name) => `${name}: _${name}`);
    return {
      code: `const {${taken}} = await importSource(${JSON.stringify(file)}); export {${exported}};`,
    };
  },
};
