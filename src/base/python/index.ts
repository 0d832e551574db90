/** Reads the variables of a Python file. Nothing is run, and no environment variable is read. */
import path from 'node:path';
import {python} from '../files/libraries.js';
import {isFile} from '../files/paths.js';
import type {Reading} from '../settings/files/reading.js';
import type {Origin} from '../tree/nodes.js';
import {sysPath} from './paths.js';
import {run, type Module} from './statements.js';
import {Budget, type Value} from './values.js';

/** Remembers where each variable was last assigned. */
class Variables extends Map<string, Value> {
  readonly origins = new Map<string, Origin>();
  where?: () => Origin;

  override set(name: string, value: Value): this {
    if (this.where) this.origins.set(name, this.where());
    return super.set(name, value);
  }
}

function lineFinder(source: string): (offset: number) => number {
  const ends = [...source.matchAll(/\n/g)].map(({index}) => index);
  return (offset) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

/** `given` are the variables that exist before the first line. */
export function readPython(
  main: string,
  reading: Reading,
  given: Record<string, Value>,
): Variables {
  const budget = new Budget();
  const searched: Value[] = [];
  const modules = new Map<string, Variables>();

  function read(file: string): Variables {
    const variables = new Variables();
    modules.set(file, variables);
    variables.set('__file__', file).set(sysPath, searched);
    for (const [name, value] of Object.entries(given)) variables.set(name, value);
    const source =
      reading.text(file, /^(?:#.*\n|\s*\n)??[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/) ?? '';
    const module: Module = {
      source,
      variables,
      budget,
      folder: path.dirname(main),
      origin: {file, line: 1},
      lineAt: lineFinder(source),
      load(name) {
        const beside = `${path.join(path.dirname(main), ...name.split('.'))}.py`;
        return modules.get(beside) ?? (isFile(beside) ? read(beside) : undefined);
      },
      skip(problem) {
        const remedy = 'give any setting that it makes as a plugin option';
        reading.warn('settings', `${problem}; ${remedy}`, module.origin);
      },
    };
    variables.where = () => module.origin;
    try {
      run(python().parser.parse(`${source}\n`).topNode, module);
    } catch (error) {
      if ((error as Error).name !== 'RangeError') throw error;
      reading.warn('limit', 'the values here grow too large; the rest was not read', module.origin);
    }
    return variables;
  }

  return read(main);
}
