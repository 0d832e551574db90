/** What single backticks hold: :role:`text`, `a name`_ and `text <url>`_. */
import {text} from '../../base/tree/build.js';
import type {Inline, MystRole} from '../../base/tree/nodes.js';
import {dropEscapes, restoreEscapes} from './characters.js';
import {defineTarget, linkTo, readName, readUrl} from './links.js';
import type {Destination} from './nodes.js';
import type {Scope} from './page.js';

export function role(name: string, marked: string): MystRole {
  const data = {written: restoreEscapes(marked)};
  // An escaped `<` stays so where it would otherwise start the target of `title <target>`.
  const value = dropEscapes(marked.endsWith('>') ? marked.replaceAll('\0<', '\\<') : marked);
  return {type: 'mystRole', name, value, data};
}

const embedded = /(?<=^|[ \n])<(?!\s)((?:[^<>\0]|\0[^])+)(?<!\s)>$/;

function destinationOf(marked: string): Destination {
  const isName = /(?<!\0)_$/.test(marked) && !/^[a-z][a-z\d.+-]*:\S/i.test(marked);
  return isName ? {name: readName(marked.slice(0, -1))} : {url: readUrl(marked)};
}

/** `suffix` is one underscore, or two for a reference that is anonymous. */
export function phraseReference(
  marked: string,
  suffix: string,
  line: number,
  scope: Scope,
): Inline {
  const origin = scope.origin(line);
  const named = suffix === '_';
  const match = embedded.exec(marked);
  if (!match) {
    const name = named ? readName(marked) : undefined;
    return {type: 'rstReference', name, children: [text(dropEscapes(marked))], origin};
  }
  const to = destinationOf(match[1]!);
  const label =
    dropEscapes(marked.slice(0, match.index).trimEnd()) || ('url' in to ? to.url : to.name);
  const name = readName(label);
  // Links may share their text, as "here" often does, and each keeps its own destination.
  const isNew = !scope.page.targets.has(name) && !('name' in to && to.name === name);
  if (named && isNew) defineTarget(scope.page, name, to, origin);
  return 'url' in to
    ? linkTo(to.url, [text(label)])
    : {type: 'rstReference', name: to.name, isAlias: true, children: [text(label)], origin};
}
