/** Templates that a project keeps in folders of its own, with ours behind them. */
import path from 'node:path';
import type {Gate} from '../files/gate.js';
import type {Warn} from '../warnings/types.js';
import type {TemplateOptions} from './index.js';

/** As in Sphinx, a name that starts with `!` passes over the project's own templates. */
export const loaderOf =
  (
    folders: string[],
    gate: Gate,
    warn: Warn,
    usual: (name: string) => string | undefined,
  ): TemplateOptions['load'] =>
  (written) => {
    const name = written.replace(/^!/, '');
    for (const folder of name === written ? folders : []) {
      const file = gate.find(path.join(folder, name));
      if (file) return {file, line: 1, value: gate.read(file, warn)};
    }
    const value = usual(name);
    return value === undefined ? undefined : {file: name, line: 1, value};
  };
