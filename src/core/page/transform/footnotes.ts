/** Numbers footnotes as MyST does, and marks them up as GitHub and Docusaurus do. */
import {createHash} from 'node:crypto';
import type {FootnoteDefinition, FootnoteReference, Root} from 'mdast';
import {component, element, paragraph, target, text} from '../../../base/tree/build.js';
import {docutilsId} from '../../../base/tree/names.js';
import type {Content, MystElement} from '../../../base/tree/nodes.js';
import {rewrite, walk} from '../../../base/tree/walk.js';
import {isDetected} from '../open/format.js';
import type {Reader} from '../reader.js';

interface Note {
  definition: FootnoteDefinition;
  /** Sets its ids apart from those of other pages that are shown beside this one. */
  suffix: string;
  number?: number;
  /** How many references it has. */
  uses: number;
}

const idOf = (prefix: string, {definition, suffix}: Note, use = 1): string =>
  `user-content-${prefix}-${definition.identifier.replace(/[\s%#"]/g, '-')}${suffix}${use > 1 ? `-${use}` : ''}`;

/** The same as Docusaurus's blog adds to the footnotes of its other posts. */
const suffixOf = ({file, environment}: Reader): string =>
  environment.siteMarkdown?.listsPages
    ? `-${createHash('md5').update(file).digest('hex').slice(0, 6)}`
    : '';

function gather(root: Root, reader: Reader): Map<string, Note> {
  const notes = new Map<string, Note>();
  const suffix = suffixOf(reader);
  walk(root.children, (node) => {
    if (node.type !== 'footnoteDefinition') return;
    if (!notes.has(node.identifier))
      notes.set(node.identifier, {definition: node, suffix, uses: 0});
    else {
      const message = `the footnote "${node.label}" is defined twice; the first one counts`;
      reader.warn('duplicate_def', message, reader.originOf(node));
    }
  });
  return notes;
}

/**
 * A label that is a number keeps it, except on a detected page, since Docusaurus does not keep it.
 * The others get the free numbers, in the order of their use.
 */
function assignNumbers(root: Root, notes: Map<string, Note>, reader: Reader): Note[] {
  const isKept = (label: string): boolean =>
    /^\d{1,9}$/.test(label) && !isDetected(reader.environment);
  const taken = new Set([...notes.keys()].filter(isKept).map(Number));
  const shown: Note[] = [];
  let next = 1;
  const use = (note: Note | undefined): void => {
    if (!note || note.number !== undefined) return;
    while (taken.has(next)) next++;
    const label = note.definition.identifier;
    note.number = isKept(label) ? Number(label) : next++;
    shown.push(note);
  };
  const scan = (nodes: Content[]): void =>
    walk(nodes, (node) => {
      if (node.type === 'footnoteReference') use(notes.get(node.identifier));
      return node.type !== 'footnoteDefinition';
    });
  scan(root.children);
  for (const note of notes.values()) {
    // Only Markdown leaves out a note that nothing refers to.
    if ((reader.scopes.get(note.definition)?.markup ?? 'myst') !== 'myst') use(note);
  }
  for (const note of shown) scan(note.definition.children);
  return shown.sort((a, b) => a.number! - b.number!);
}

function marker(node: FootnoteReference, note: Note | undefined): Content {
  if (!note) return text(`[^${node.label ?? node.identifier}]`);
  const props = {
    href: `#${idOf('fn', note)}`,
    id: idOf('fnref', note, ++note.uses),
    'data-footnote-ref': true,
    'data-myst-preview': true,
  };
  return element('sup', {}, element('a', props, String(note.number)));
}

function item(note: Note): Content {
  const {children, label = ''} = note.definition;
  const backLinks = Array.from({length: note.uses}, (_, index) => {
    const props = {
      href: `#${idOf('fnref', note, index + 1)}`,
      number: `${note.number}${index > 0 ? `-${index + 1}` : ''}`,
    };
    const count = index > 0 && element('sup', {}, String(index + 1));
    return [' ', component('Footnotes/BackLink', props, ['↩', count])];
  });
  const last = children.at(-1);
  const body =
    last?.type === 'paragraph'
      ? [children.slice(0, -1), paragraph([last.children, backLinks])]
      : [children, note.uses > 0 && paragraph(backLinks)];
  const sphinxId = note.suffix ? '' : docutilsId(label ?? '');
  const anchor = sphinxId && target(sphinxId, {kind: 'local', id: sphinxId});
  return element('li', {id: idOf('fn', note), value: note.number}, [anchor, body]);
}

/** Docusaurus then applies the site's `remarkRehypeOptions`. It would show a note that is not defined. */
function leaveToDocusaurus(root: Root, notes: Map<string, Note>): void {
  rewrite(root, (node) =>
    node.type === 'footnoteReference' && !notes.has(node.identifier)
      ? [marker(node, undefined)]
      : undefined,
  );
}

export function placeFootnotes(root: Root, reader: Reader): void {
  const notes = gather(root, reader);
  const {footnoteSort, footnoteTransition} = reader.settings;
  const {siteMarkdown, hasSettingsFile} = reader.environment;
  if (siteMarkdown?.ownFootnotes && footnoteSort && !hasSettingsFile)
    return leaveToDocusaurus(root, notes);
  const shown = assignNumbers(root, notes, reader);
  const toMarkers = (parent: {type: string; children: Content[]}): void =>
    rewrite(parent, (node) =>
      node.type === 'footnoteReference' ? [marker(node, notes.get(node.identifier))] : undefined,
    );

  // Definitions go first, so that a reference inside one that is dropped counts for nothing.
  const places = new Map<Note, MystElement>();
  rewrite(root, (node) => {
    if (node.type !== 'footnoteDefinition') return undefined;
    const note = notes.get(node.identifier)!;
    if (footnoteSort || note.definition !== node || note.number === undefined) return [];
    places.set(note, element('ol', {className: 'footnotes'}));
    return [places.get(note)!];
  });
  toMarkers(root);
  for (const note of shown) toMarkers(note.definition);
  if (!footnoteSort) for (const note of shown) places.get(note)?.children.push(item(note));
  else if (shown.length > 0) {
    root.children.push(
      component('Footnotes', {rule: footnoteTransition}, element('ol', {}, shown.map(item))),
    );
  }
}
