/** The full names that a C or C++ name may stand for, and the links that try them. */
import {element, text, type Children} from '../../../base/tree/build.js';
import type {Context} from '../../../core/extension/index.js';
import {objectName} from '../description.js';
import {partsOf, separators, spell, type CDomain, type Token} from './tokens.js';

/** The path without the arguments of specializations, which then names the template itself. */
export const generic = (path: string[]): string[] =>
  path.map((part) => (part.startsWith('operator') ? part : part.replace(/<.*/, '')));

/** Sphinx shows an entity whose name starts with `@` as having none. */
export const shownName = (name: string): string => name.replace(/@\w+/g, '[anonymous]');

/** Nearest scope first. Inside a class, its name means its constructor only where a function is wanted. */
export function fullNames(
  path: string[],
  scope: string[],
  domain: CDomain,
  wantsFunction = false,
): string[] {
  const outwards = [...scope, ''].map((_, index) => scope.slice(0, scope.length - index));
  const names = outwards
    .filter(
      (outer) => wantsFunction || domain === 'c' || generic(outer).at(-1) !== generic(path)[0],
    )
    .flatMap((outer) => [
      [...outer, ...path],
      [...outer, ...generic(path)],
      generic([...outer, ...path]),
    ]);
  return [...new Set(names.map((name) => name.join(separators[domain])))];
}

/** The most parts of a qualified name that get links, since each link holds all the parts before it. */
const mostParts = 16;

export interface Declared {
  name?: number;
  parameters: number[];
}

/** What each token shows: a link for each name that is known and is not declared here. */
export function linked(
  tokens: Token[],
  domain: CDomain,
  scope: string[],
  context: Context,
  declared?: Declared,
): Children[] {
  const parameters = new Set(declared?.parameters);
  // Sphinx links the scopes before a declared name in C++ only.
  const unlinked = new Set(domain === 'c' && declared?.name ? partsOf(tokens, declared.name) : []);
  const depths: number[] = [];
  return tokens.map((token, at) => {
    const words = token.isName ? shownName(token.text) : token.text;
    depths[at] = token.owner === undefined ? 1 : depths[token.owner]! + 1;
    if (at === declared?.name) return objectName(words);
    if (parameters.has(at)) return element('var', {}, words);
    if (!token.isName || unlinked.has(at) || depths[at] > mostParts) return words;

    const parts = partsOf(tokens, at);
    const before = tokens[parts[0]! - 1]?.text;
    // The type that a member belongs to is not known. In a declaration, `->` gives a return type.
    if (before === '.' || (before === '->' && !declared)) return words;
    const path = parts.map((part) => spell([tokens[part]!]));
    return context.reference(
      {
        role: `${domain}:identifier`,
        target: path.join(separators[domain]),
        explicit: true,
        candidates: fullNames(path, before === '::' ? [] : scope, domain),
        otherwise: [text(words)],
      },
      words,
    );
  });
}
