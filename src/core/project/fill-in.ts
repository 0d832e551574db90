/** Puts the project's answers into a page's tree. It looks nothing up itself. */
import type {Root} from 'mdast';
import {disarmed} from '../../base/tree/addresses.js';
import {element, inlines, text, withProps} from '../../base/tree/build.js';
import type {Content, MystReference, Props} from '../../base/tree/nodes.js';
import {rewrite, walk} from '../../base/tree/walk.js';
import type {LinkedPage} from '../extension/linking.js';
import type {Registry} from '../extension/registry.js';
import {Backlinks} from './backlinks.js';
import type {ReferenceAnswer} from './references.js';
import {contentsNodes} from './toctrees.js';
import type {Page} from './types.js';

/** Each list is in the order of the page's outline. */
export interface PageAnswers {
  references: ReferenceAnswer[];
  /** The number of each section, for those that show one. */
  sections: (string | undefined)[];
  /** The number of each numbered node, and how its caption shows it. */
  numbers: ({value: string; shown: Content} | undefined)[];
  toctrees: Content[][];
  /** What an extension gave for each query, and the answers to the references in that. */
  queries: {nodes: Content[]; references: ReferenceAnswer[]}[];
}

/** In the order in which indexing finds them. */
export function referencesIn(nodes: Content[]): MystReference[] {
  const found: MystReference[] = [];
  walk(nodes, (node) => void (node.type === 'mystReference' && found.push(node)));
  return found;
}

/** What stands in for a link was made before the link's text was finished, so it takes that text now. */
const withTextOf = ({role, explicit, children}: MystReference, standIns: Content[]): Content[] =>
  role === 'link' && explicit ? standIns.map((node) => ({...node, children}) as Content) : standIns;

function referenceNodes(
  node: MystReference,
  {link: answer, isMissing}: ReferenceAnswer,
): Content[] {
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

/** Gives the function that replaces each of the references in `nodes`. */
function referenceFiller(
  nodes: Content[],
  answers: ReferenceAnswer[],
): (node: Content) => Content[] | undefined {
  const byNode = new Map(referencesIn(nodes).map((node, index) => [node, answers[index]!]));
  return (node) =>
    node.type === 'mystReference' ? referenceNodes(node, byNode.get(node)!) : undefined;
}

/** The nodes are copied, because the project keeps them and later steps change the tree. */
function queryNodes({nodes, references}: PageAnswers['queries'][number]): Content[] {
  const copy = {type: 'root', children: structuredClone(nodes)};
  rewrite(copy, referenceFiller(copy.children, references));
  return copy.children;
}

/** `tree` has been indexed, and is the whole of `page` or the start of it. */
export function fillInAnswers(
  tree: Root,
  page: Page,
  answers: PageAnswers,
  registry: Registry,
): void {
  const {sections, numbers, toctrees} = answers;
  const fillReference = referenceFiller(tree.children, answers.references);
  const queries = [...answers.queries];
  const backlinks = new Backlinks();
  let section = -1;

  rewrite(tree, (node, parent) => {
    if (registry.queryTypes.has(node.type))
      return queries.length > 0 ? queryNodes(queries.shift()!) : [];
    switch (node.type) {
      case 'mystNumber': {
        const {shown} = numbers[node.index ?? -1] ?? {};
        return shown ? [element('span', {className: 'myst-number'}, [shown, ' '])] : [];
      }
      case 'mystMath':
        node.number = numbers[node.data?.subject?.index ?? -1]?.value;
        return undefined;
      case 'heading': {
        const number = parent === tree && sections[++section];
        if (number)
          node.children.unshift(
            element('span', {className: 'myst-section-number'}, `${number}.`),
            text(' '),
          );
        return undefined;
      }
      // The titles in these lists belong to the outlines, which later steps must not change.
      case 'mystToctree':
        return structuredClone(toctrees[node.index!] ?? []);
      case 'mystContents': {
        const list = structuredClone(
          contentsNodes(page, sections, node.depth, node.local ? section : undefined),
        );
        backlinks.note(node, list);
        return list;
      }
      default:
        return fillReference(node);
    }
  });
  for (const node of tree.children) if (node.type === 'heading') backlinks.link(node);
  // The URLs that inventories, toctrees and bibliographies give were not there for the page's own check.
  rewrite(tree, (node) => {
    const safe = disarmed(node);
    return safe && [safe];
  });

  const {settings} = page;
  const numberOf: LinkedPage['numberOf'] = ({data}) => numbers[data?.subject?.index ?? -1]?.value;
  for (const {linked} of registry.enabledBy(settings).list) linked?.(tree, {settings, numberOf});
}
