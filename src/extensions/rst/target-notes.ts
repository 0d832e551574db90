/** `target-notes`: a footnote with the URL of each hyperlink target, for a page that will be printed. */
import type {FootnoteDefinition} from 'mdast';
import {paragraph, text} from '../../base/tree/build.js';
import type {Inline} from '../../base/tree/nodes.js';
import {defineDirective} from '../../core/extension/index.js';
import {linkTo} from './links.js';

declare module '../../base/declarations.js' {
  interface PageState {
    /** Set by `target-notes`. */
    targetNotes?: boolean;
  }
}

export const targetNotes = defineDirective({
  name: 'target-notes',
  description: 'In reStructuredText, repeats the URL of each hyperlink target in a footnote.',
  body: 'none',
  run(_, {state}) {
    state.targetNotes = true;
    return [];
  },
});

/** Puts a footnote marker after each link to a URL. `notes` gets one footnote for each URL. */
export function withTargetNotes(nodes: Inline[], notes: Map<string, FootnoteDefinition>): Inline[] {
  return nodes.flatMap((node): Inline[] => {
    if (node.type !== 'link' || !node.data?.resolved) return [node];
    const {url} = node;
    // A footnote of the writer's cannot have a space in its name.
    const identifier = notes.get(url)?.identifier ?? `target note ${notes.size + 1}`;
    const children = [paragraph(linkTo(url, [text(url)]))];
    notes.set(url, {type: 'footnoteDefinition', identifier, children});
    return [node, {type: 'footnoteReference', identifier}];
  });
}
