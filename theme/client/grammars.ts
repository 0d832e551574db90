/**
 * Adds a Prism grammar for the pages that need it.
 *
 * The server renders all pages with one Prism, while a browser loads only the page's own grammars. For
 * the two to agree, loading one must change nothing for any other code. So a language is added as
 * `myst-<name>`, and is built on private copies of the other grammars, with hooks of its own.
 */
import {Prism} from 'prism-react-renderer';

const prefix = 'myst-';

/** The parts of Prism that a grammar changes as it loads. */
interface World {
  languages: typeof Prism.languages;
  hooks: typeof Prism.hooks.all;
}

const worlds = new Map<string, World>();

/** Puts a world's parts into Prism, and gives those that were there. `languages` itself is read-only. */
function exchange({languages, hooks}: World): World {
  const before = {languages: {...Prism.languages}, hooks: Prism.hooks.all};
  for (const name of Object.keys(before.languages)) Reflect.deleteProperty(Prism.languages, name);
  Object.assign(Prism.languages, languages);
  Object.assign(Prism.hooks, {all: hooks});
  return before;
}

function within(world: World, action: () => void): void {
  const shared = exchange(world);
  try {
    action();
  } finally {
    Object.assign(world, exchange(shared));
  }
}

/** Prism's own `clone` drops the hidden helpers that some grammars offer to others. */
function copyOf<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  // On the server, Prism and the page run with different globals, so `instanceof` cannot tell.
  if (!['Object', 'Array'].includes(Prism.util.type(value))) return value;
  if (!copies.has(value)) {
    const copy = Array.isArray(value) ? [] : {};
    copies.set(value, copy);
    for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
      if ('value' in property) property.value = copyOf(property.value, copies);
      Object.defineProperty(copy, key, property);
    }
  }
  return copies.get(value) as Value;
}

// A grammar for templates has hooks that rewrite the code, and prism-react-renderer ignores what they
// make of it. So the code is read again here, in the grammar's own world.
Prism.hooks.add('after-tokenize', (given) => {
  const {language = '', code = '', grammar = {}} = given;
  const world = worlds.get(language);
  if (!world?.hooks['after-tokenize']) return;
  within(world, () => {
    const own = {code, grammar, language: language.slice(prefix.length)};
    Prism.hooks.run('before-tokenize', own);
    const read = Object.assign(own, {tokens: Prism.tokenize(own.code, own.grammar)});
    Prism.hooks.run('after-tokenize', read);
    given.tokens = read.tokens;
  });
});

/** `grammars` are those that the language is built on, and then its own. */
export function addGrammar(name: string, ...grammars: ((prism: typeof Prism) => void)[]): void {
  if (worlds.has(prefix + name)) return;
  const world = {languages: copyOf({...Prism.languages}), hooks: {}};
  within(world, () => grammars.forEach((load) => load(Prism)));
  worlds.set(prefix + name, world);
  // It is not enumerable, so that no world copies it and no other grammar's loading changes it.
  const grammar = {value: world.languages[name], configurable: true};
  Object.defineProperty(Prism.languages, prefix + name, grammar);
}
