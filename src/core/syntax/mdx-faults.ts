/** What MDX's parser lets through, but that would fail when the page is rendered. */
import type {Node, Pattern, Program} from 'estree';
import type {Root} from 'mdast';
import type {Content} from '../../base/tree/nodes.js';
import {isJsx, walk, type JsxElement} from '../../base/tree/walk.js';
import {evaluates, isShowable} from './mdx-expression.js';

/** The tags that hold nothing. */
export const voidTags = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((one) => namesIn('value' in one ? one.value : one));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

function declaredBy(statement: Program['body'][number]): string[] {
  if (statement.type === 'ImportDeclaration')
    return statement.specifiers.map(({local}) => local.name);
  if (statement.type !== 'ExportNamedDeclaration') return [];
  const {declaration, specifiers} = statement;
  // MDX turns `export {a} from` into an import and an export.
  if (!declaration)
    return specifiers.flatMap(({exported}) => ('name' in exported ? exported.name : []));
  const declared = 'declarations' in declaration ? declaration.declarations : [declaration];
  return declared.flatMap(({id}) => namesIn(id));
}

/** The names that the text's `import` and `export` lines define. */
export const bindingsOf = ({children}: Root): string[] =>
  children.flatMap((node) =>
    node.type === 'mdxjsEsm' ? (node.data?.estree?.body.flatMap(declaredBy) ?? []) : [],
  );

export interface Names {
  bound: ReadonlySet<string>;
  /** The components that need no import. Absent when the site may supply any. */
  components?: readonly string[];
}

function expressionOf({data}: {data?: {estree?: Program | null}}): Node | null {
  const [statement] = data?.estree?.body ?? [];
  return statement?.type === 'ExpressionStatement' ? statement.expression : null;
}

const isComponent = (node: Content | Root): boolean =>
  node.type !== 'root' && isJsx(node) && /^[^a-z]|\./.test(node.name ?? '');

function elementFault(node: JsxElement, {bound, components}: Names): string | undefined {
  const name = node.name ?? '';
  const isTag = !isComponent(node);
  if (!isTag && components && !components.includes(name) && !bound.has(name.split('.')[0]!))
    return `the component "${name}" is not imported`;
  if (isTag && voidTags.test(name) && node.children.length > 0)
    return `the tag "${name}" can hold nothing`;
  for (const attribute of node.attributes) {
    const code = attribute.type === 'mdxJsxAttribute' ? attribute.value : attribute;
    if (code && typeof code === 'object') {
      if (!evaluates(expressionOf(code), bound)) return `"{${code.value}}" has no value`;
    } else if (
      isTag &&
      code &&
      'name' in attribute &&
      /^(style|on[a-z]{3,})$/.test(attribute.name)
    ) {
      return `React does not take a string for "${attribute.name}"`;
    }
  }
  return undefined;
}

/** Throws at the first fault, as MDX's parser does at its own: with a `line`. */
export function assertRenders(tree: Root, names: Names): void {
  // A component may take a function or an object as its child, as `BrowserOnly` does.
  const passedOn = new Set<Content>();
  walk(tree.children, (node) => {
    let fault: string | undefined;
    if (isComponent(node) || (node.type === 'paragraph' && passedOn.has(node))) {
      for (const child of 'children' in node ? node.children : []) passedOn.add(child);
    }
    if (isJsx(node)) fault = elementFault(node, names);
    else if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') {
      const code = expressionOf(node);
      if (!evaluates(code, names.bound) || !(passedOn.has(node) || isShowable(code, names.bound)))
        fault = `"{${node.value}}" has no value to show`;
    }
    if (fault) throw Object.assign(new Error(fault), {line: node.position?.start.line});
  });
}
