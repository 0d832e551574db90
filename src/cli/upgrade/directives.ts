import {standardDirectives} from '../../directives/standard/index.js';

const named = 'attention caution danger error hint important note seealso tip warning'.split(' ');

export const isNamedAdmonition = (name: string): boolean => named.includes(name.toLowerCase());

const verbatim = new Set(
  standardDirectives
    .filter(({body}) => body === 'text')
    .flatMap(({name, aliases = []}) => [name, ...aliases]),
);

/** A project's own directive is taken to hold MyST, as most do. */
export const holdsMyst = (name: string): boolean => !verbatim.has(name.toLowerCase());
