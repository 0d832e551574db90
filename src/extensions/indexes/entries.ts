/** The `index` directive and role, and the entries that they write, such as `pair: loop; statement`. */
import {target} from '../../base/tree/build.js';
import type {MystTarget} from '../../base/tree/nodes.js';
import {defineDirective, defineRole, type Context} from '../../core/extension/index.js';
import type {IndexEntry} from './nodes.js';

type Written = Omit<IndexEntry, 'place'>;

/** For each type of entry, how many parts it has and what it puts in the index. */
const types: Record<string, [parts: number, read: (...parts: string[]) => Written[]]> = {
  single: [2, (term, subterm) => [{term, subterm}]],
  pair: [
    2,
    (a, b) => [
      {term: a, subterm: b},
      {term: b, subterm: a},
    ],
  ],
  triple: [
    3,
    (a, b, c) => [
      {term: a, subterm: `${b} ${c}`},
      {term: b, subterm: `${c}, ${a}`},
      {term: c, subterm: `${a} ${b}`},
    ],
  ],
  see: [2, (term, subterm) => [{term, subterm, refers: 'see'}]],
  seealso: [2, (term, subterm) => [{term, subterm, refers: 'seeAlso'}]],
};

/** Types that Sphinx has dropped. Each meant a pair with these words. */
const formerTypes = /^(module|keyword|operator|object|exception|statement|builtin)$/;

function typed(type: string, value: string, isMain: boolean, context: Context): Written[] {
  const [count, read] = types[type]!;
  const all = value.split(';');
  const parts = [...all.slice(0, count - 1), all.slice(count - 1).join(';')]
    .map((part) => part.trim())
    .filter(Boolean);
  if (parts.length === count) return read(...parts).map((entry) => ({...entry, isMain}));
  if (type !== 'single' || parts.length === 0) {
    const needs = type === 'single' ? 'some text' : `${count} parts with ";" between them`;
    context.warn('index', `the index entry "${type}: ${value.trim()}" needs ${needs}`);
  }
  return parts.length > 0 ? [{term: value.trim(), isMain}] : [];
}

const single = (value: string, context: Context): Written[] =>
  typed('single', value.replace(/^!/, ''), value.startsWith('!'), context);

function readLine(line: string, context: Context): Written[] {
  const [, mark, type = '', value = ''] = /^(!?)\s*(\w+):(.*)$/s.exec(line.trim()) ?? [];
  if (Object.hasOwn(types, type)) return typed(type, value, !!mark, context);
  if (formerTypes.test(type)) {
    const pair = `${type === 'builtin' ? 'built-in function' : type}; ${value.trim()}`;
    context.warn('index', `Sphinx no longer has "${type}:" entries; write "pair: ${pair}"`);
    return typed('pair', pair, !!mark, context);
  }
  return line
    .split(',')
    .map((one) => one.trim())
    .flatMap((one) => (one ? single(one, context) : []));
}

/** The id is the one that Sphinx gives the place. */
function placeFor(indexEntries: Written[], {state}: Context): MystTarget {
  const count = state.indexPlaces ?? 0;
  state.indexPlaces = count + 1;
  return {...target(`index-${count}`, {kind: 'local', id: `index-${count}`}), indexEntries};
}

export const indexDirective = defineDirective({
  name: 'index',
  description: 'Lists the place where it stands in the general index.',
  argument: {description: 'The entries, one to a line, such as `single: tides; spring`.'},
  options: {name: 'text'},
  body: 'text',
  run({argument, body, options}, context) {
    const lines = `${argument}\n${body.value}`.split('\n');
    const entries = lines.flatMap((line) => readLine(line, context));
    return [placeFor(entries, context), options.name && target(options.name)];
  },
});

export const indexRole = defineRole({
  name: 'index',
  description: 'Shows its text and lists it in the general index, or the entry in `<…>` after it.',
  run({title, target: written}, context) {
    const entries = title === undefined ? single(written, context) : readLine(written, context);
    return [placeFor(entries, context), title ?? written.replace(/^!/, '')];
  },
});
