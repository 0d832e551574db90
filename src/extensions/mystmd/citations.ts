/**
 * Citations as mystmd has them: by author and year, with a list of references on each page. An `@name`
 * that no BibTeX entry has is a reference to a label.
 */
import type {Root} from 'mdast';
import {link, nodes, text} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {isLink} from '../../base/tree/prose.js';
import {rewrite, walk} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import {
  bareDoi,
  cite,
  doiUrl,
  join,
  libraryOf,
  missingKey,
  PageReferences,
  type Cited,
  type MystCitation,
} from '../citations/index.js';
import {word} from './words.js';

/** `@name` in the text of a link is only text. */
function restoreInLinks(root: Root): void {
  walk(root.children, (node) => {
    if (!isLink(node) || !('children' in node)) return true;
    rewrite(node, (inner) =>
      inner.type === 'mystCitation' && inner.written ? [text(inner.written)] : undefined,
    );
    return false;
  });
}

/** What stands for a key that names no entry. We fetch nothing, so a DOI is a link to its work. */
function unlisted(key: string, {written, origin}: MystCitation, context: Context): Content {
  const doi = bareDoi(key);
  if (/^10\.\d{4,}[\d.]*\/./.test(doi)) return link(doiUrl(doi), `doi:${doi}`);
  if (!written) {
    context.warn('bibliography', missingKey(key, libraryOf(context)), origin);
    return text(key);
  }
  const reference = context.reference({role: 'any', target: key}, `@${key}`);
  const advice = `if it is neither a label nor a citation, write \\@${key}`;
  return reference.type === 'mystReference' ? {...reference, advice, origin} : reference;
}

function answer(citation: MystCitation, references: PageReferences, context: Context): Content[] {
  const note = (value: string | undefined): Content[] =>
    value ? context.parseInline({value, ...citation.origin}) : [];
  const works = citation.keys.map(({key, prefix, suffix, yearOnly}): Cited => ({
    work: references.workOf(key) ?? [unlisted(key, citation, context)],
    prefix: note(prefix),
    suffix: note(suffix),
    yearOnly,
  }));
  const [only] = works;
  if (citation.form === 't' && citation.written && Array.isArray(only?.work)) {
    // Without a work to be a note of, the brackets are the writer's own.
    return join(' ', [only.work, nodes(only.suffix).length > 0 && ['[', only.suffix, ']']]);
  }
  return cite(works, citation.form, 'apa');
}

export function applyCitations(root: Root, context: Context): void {
  restoreInLinks(root);
  const keys: string[] = [];
  let listed = false;
  walk(root.children, (node) => {
    if (node.type === 'mystCitation') for (const {key} of node.keys) keys.push(key);
    listed ||= node.type === 'mystBibliography';
  });
  if (keys.length === 0 && !listed) return;

  const references = new PageReferences(keys, libraryOf(context));
  const list = references.list();
  rewrite(root, (node) => {
    if (node.type === 'mystCitation') return answer(node, references, context);
    return node.type === 'mystBibliography' ? list.splice(0) : undefined;
  });
  if (list.length === 0) return;
  // A writer who ends the page with a heading means it for the list.
  if (root.children.at(-1)?.type !== 'heading') {
    root.children.push({type: 'heading', depth: 2, children: [word('references')]});
  }
  root.children.push(...list);
}
