/** As in docutils, each heading that a page's `contents` lists links back to that list. */
import type {Heading} from 'mdast';
import {inlines, link, withProps} from '../../base/tree/build.js';
import type {Content, MystContents} from '../../base/tree/nodes.js';
import {walk} from '../../base/tree/walk.js';

export class Backlinks {
  /** The id of an entry in a list, by the URL of its heading. */
  private readonly entries = new Map<string, string>();

  /** Gives ids to the entries of a list. */
  note({backlinks}: MystContents, list: Content[]): void {
    if (!backlinks) return;
    let first: string | undefined;
    walk(list, (node) => {
      if (node.type !== 'link' || this.entries.has(node.url)) return;
      const id = (backlinks === 'top' && first) || `toc-entry-${this.entries.size + 1}`;
      if (id !== first) withProps(node, {id});
      first ??= id;
      this.entries.set(node.url, id);
    });
  }

  /** A heading that has a link of its own is left alone, as is the page's title. */
  link(heading: Heading): void {
    const id = this.entries.get(`#${heading.data?.headingId}`);
    if (!id || heading.depth === 1) return;
    let hasLink = false;
    walk(heading.children, ({type}) => void (hasLink ||= /^(link|footnoteReference)/.test(type)));
    if (hasLink) return;
    heading.children = inlines({...link(`#${id}`, heading.children), data: {resolved: true}});
  }
}
