/** Whether the JavaScript in a pair of braces would run, or is prose that happens to parse as JavaScript. */
import type {Node} from 'estree';

/** Objects that Docusaurus gives every page. React can show their properties, but not them. */
const pageObjects = new Set(['props', 'frontMatter', 'metadata', 'assets', 'toc']);
const pageValues = new Set(['contentTitle', 'undefined', 'NaN', 'Infinity']);

/** The globals that both the server and the browser have. Of `process`, a page may read only `env`. */
const globals: Record<string, object> = {
  ...{Array, Boolean, Date, Intl, JSON, Map, Math, Number, Object, Set, String, URL},
  ...{decodeURI, decodeURIComponent, encodeURI, encodeURIComponent, parseFloat, parseInt},
  require: {},
  process: {env: {}},
};

/** A value with the properties that the expression is known to have, if they can be known. */
function sampleOf(node: Node, bound: ReadonlySet<string>): object | undefined {
  if (node.type === 'Literal') return Object(node.value);
  if (node.type === 'ArrayExpression') return [];
  return node.type === 'Identifier' && !bound.has(node.name) ? globals[node.name] : undefined;
}

/** Whether working the expression out throws no error. The bodies of functions do not run yet. */
export function evaluates(node: Node | null, bound: ReadonlySet<string>): boolean {
  const all = (...nodes: (Node | null)[]): boolean => nodes.every((one) => evaluates(one, bound));
  switch (node?.type) {
    case 'Identifier':
      return (
        [bound, pageObjects, pageValues].some((names) => names.has(node.name)) ||
        Object.hasOwn(globals, node.name)
      );
    case 'MemberExpression': {
      const {object, property, computed} = node;
      if (computed) return all(object, property);
      const sample = sampleOf(object, bound);
      return (
        all(object) && (!sample || (property.type === 'Identifier' && property.name in sample))
      );
    }
    case 'CallExpression':
    case 'NewExpression':
      return (
        !/Literal|ArrayExpression/.test(node.callee.type) && all(node.callee, ...node.arguments)
      );
    case 'TaggedTemplateExpression':
      return !node.tag.type.endsWith('Literal') && all(node.tag, node.quasi);
    case 'UnaryExpression':
      return node.operator === 'typeof' || all(node.argument);
    case 'BinaryExpression':
      return (
        !(node.operator.startsWith('in') && node.right.type === 'Literal') &&
        all(node.left, node.right)
      );
    case 'LogicalExpression':
      return all(node.left) && (isGuard(node.left) || all(node.right));
    case 'ConditionalExpression':
      return all(node.test) && (isGuard(node.test) || all(node.consequent, node.alternate));
    case 'ArrayExpression':
      return all(...node.elements);
    case 'ObjectExpression':
      return all(...node.properties);
    case 'Property':
      return all(node.value) && (!node.computed || all(node.key));
    case 'SequenceExpression':
    case 'TemplateLiteral':
      return all(...node.expressions);
    case 'SpreadElement':
      return all(node.argument);
    case 'ChainExpression':
      return all(node.expression);
    case 'AssignmentExpression':
    case 'UpdateExpression':
    case 'AwaitExpression':
    case 'ThisExpression':
      return false;
    default:
      return true;
  }
}

/** `typeof window !== 'undefined'` keeps what follows it from running where it would fail. */
const isGuard = (node: Node): boolean =>
  node.type === 'BinaryExpression' &&
  node.left.type === 'UnaryExpression' &&
  node.left.operator === 'typeof';

/** Whether React could show the value. It throws at an object, and shows nothing for a function. */
export function isShowable(node: Node | null, bound: ReadonlySet<string>): boolean {
  switch (node?.type) {
    case 'Identifier':
      return bound.has(node.name) || pageValues.has(node.name);
    case 'Literal':
      return !('regex' in node);
    case 'ArrayExpression':
      return node.elements.every((element) => isShowable(element, bound));
    case 'SequenceExpression':
      return isShowable(node.expressions.at(-1)!, bound);
    case 'ObjectExpression':
    case 'NewExpression':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return false;
    default:
      return true;
  }
}
