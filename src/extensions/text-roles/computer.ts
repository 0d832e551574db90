/** Roles for what a reader presses, clicks and types. */
import {element, inlineCode, type Children} from '../../base/tree/build.js';
import {squeeze} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineRole} from '../../core/extension/index.js';

/** Matches one key and the separator after it. The key's first character may be anything, as in `Ctrl++`. */
const keystroke =
  /((?:caps|scroll|num) lock|page (?:up|down)|sys rq|back space|.[^-+^ ]*(?:[-+^]$)?)( ?[-+^] ?(?=.)| |)/giu;

function keys(text: string): Content {
  const strokes = [...squeeze(text).matchAll(keystroke)];
  if (strokes.length < 2) return element('kbd', {}, text);
  const parts = strokes.map(([, key, separator]) => [element('kbd', {}, key), separator]);
  return element('kbd', {className: 'myst-keys'}, parts);
}

/** `&` marks the next letter as an accelerator, and `&&` is an ampersand. */
function accelerated(text: string): Children {
  return text.split(/&(&|\S)/u).map((part, index) => {
    if (index % 2 === 0 || part === '&') return part;
    return element('span', {className: 'myst-accelerator'}, part);
  });
}

const templatePart = /\{((?:\\[^]|[^\\{}])+)\}|(?:\\[^]|[^\\{])+|[^]/g;

/** Code in which `{name}` is a part for the reader to fill in. */
function template(text: string): Content {
  const unescape = (part: string): string => part.replace(/\\([\\{}])/g, '$1');
  const parts = Array.from(text.matchAll(templatePart), ([part, name]) =>
    name ? element('var', {}, unescape(name)) : unescape(part),
  );
  const isPlain = parts.every((part) => typeof part === 'string');
  return isPlain ? inlineCode(parts.join('')) : element('code', {}, parts);
}

export const computerRoles = [
  defineRole({
    name: 'kbd',
    aliases: ['keyboard'],
    description: 'A key, or keys such as `Ctrl+C`.',
    run: ({content}) => keys(content),
  }),
  defineRole({
    name: 'guilabel',
    description: 'A label in a user interface; `&` goes before its accelerator.',
    run: ({content}) => element('span', {className: 'myst-guilabel'}, accelerated(content)),
  }),
  defineRole({
    name: 'menuselection',
    description: 'A path through menus, such as `File --> Open`.',
    run: ({content}) =>
      element(
        'span',
        {className: 'myst-menuselection'},
        accelerated(content.replaceAll('-->', '‣')),
      ),
  }),
  defineRole({
    name: 'file',
    description: 'A path, in which `{name}` is a part that varies.',
    run: ({content}) => template(content),
  }),
  defineRole({
    name: 'samp',
    description: 'Literal text, in which `{name}` is a part that varies.',
    run: ({content}) => template(content),
  }),
];
