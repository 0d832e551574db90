/** Replaces a page's queries with the project's answers. */
import type {Root} from 'mdast';
import {disarmed} from '../../base/tree/addresses.js';
import {element, inlines, text, withProps} from '../../base/tree/build.js';
import type {Content, MystReference, Props} from '../../base/tree/nodes.js';
import {rewrite} from '../../base/tree/walk.js';
import {Lookup} from './lookup.js';
import {numberText} from './number-text.js';
import {queryOf} from './outline.js';
import type {Project} from './project.js';
import {resolveReference} from './references.js';
import {contentsNodes, toctreeNodes} from './toctrees.js';
import type {Page} from './types.js';

/** What stands in for a link was made before the link's text was finished, so it takes that text now. */
const withTextOf = ({role, explicit, children}: MystReference, standIns: Content[]): Content[] =>
  role === 'link' && explicit ? standIns.map((node) => ({...node, children}) as Content) : standIns;

function referenceNodes(node: MystReference, lookup: Lookup): Content[] {
  let isMissing = false;
  const answer = resolveReference(queryOf(node), lookup, (type) => {
    isMissing ||= type === 'xref_missing';
  });
  if (node.asWritten && (isMissing || !answer)) return withTextOf(node, node.asWritten);
  if (!answer) {
    if (node.otherwise) return withTextOf(node, node.otherwise);
    const shown = node.children.length > 0 ? node.children : [text(node.target)];
    const missing = withProps(element('span', {className: node.props?.className}, shown), {
      className: 'myst-missing',
    });
    return node.role.includes(':') ? shown : [missing];
  }
  const props: Props = {
    'data-myst-preview': answer.preview,
    'data-noBrokenLinkCheck': answer.unchecked,
    ...node.props,
  };
  const {url, tooltip: title, notRoute} = answer;
  const children = inlines(answer.text ?? node.children);
  const data = {props, resolved: true, ...(notRoute && {notRoute})};
  return [{type: 'link', url, title, children, position: node.position, data}];
}

/** `tree` has been indexed, and is the whole page or the start of it. */
export function resolvePage(tree: Root, page: Page, project: Project): void {
  const lookup = new Lookup(page, project);
  const {folder} = lookup;
  const numbers = folder.numbering.numbersOf(page);
  const citations = [...project.citationsOf(page)];
  let section = -1;

  rewrite(tree, (node, parent) => {
    switch (node.type) {
      case 'mystReference':
        return referenceNodes(node, lookup);
      case 'mystNumber': {
        const number = numbers[node.index ?? -1];
        if (number === undefined) return [];
        const {counter} = page.outline!.numbered[node.index!]!;
        return [
          element('span', {className: 'myst-number'}, [
            numberText(counter, number, page.settings),
            ' ',
          ]),
        ];
      }
      case 'mystMath':
        node.number = numbers[node.data?.subject?.index ?? -1];
        return undefined;
      case 'heading': {
        const number = parent === tree && folder.numbering.sectionNumber(page, ++section);
        if (number)
          node.children.unshift(
            element('span', {className: 'myst-section-number'}, `${number}.`),
            text(' '),
          );
        return undefined;
      }
      // The answers are shared, and later steps change the tree.
      case 'mystToctree':
        return structuredClone(toctreeNodes(node.index!, lookup, node.data?.props));
      case 'mystContents':
        return structuredClone(
          contentsNodes(page, folder, node.depth, node.local ? section : undefined),
        );
      case 'mystCitation':
      case 'mystBibliography':
        return structuredClone(citations.shift() ?? []);
      default:
        return undefined;
    }
  });
  // The URLs that inventories, toctrees and bibliographies give were not there for the page's own check.
  rewrite(tree, (node) => {
    const safe = disarmed(node);
    return safe && [safe];
  });
}
