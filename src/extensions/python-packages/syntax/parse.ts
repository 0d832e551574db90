/** Parses one expression or one function's header with `@lezer/python`. */
import {python} from '../../../base/files/libraries.js';
import {childrenOf, split, type Node as Tree} from '../../../base/python/tree.js';
import {quotesOf, unescape} from '../../../base/python/strings.js';
import {limits} from '../../../base/settings/limits.js';
import type {Argument, Loop, Node, ParameterNode, Shape} from './nodes.js';
import {joinStrings, readString} from './strings.js';

const inside = (parts: Tree[]): Tree[] => parts.slice(1, -1);

const keywords: Record<string, null | boolean> = {None: null, True: true, False: false};
const plainString = /^[rub]{0,2}(?:"""(?:(?!""")[^])*"""|"[^"\\\n]*"|'[^'\\\n]*')$/i;

function numberOf(written: string): Shape {
  const digits = written.replaceAll('_', '');
  if (/^(\d+|0[box][\da-f]+)$/i.test(digits)) return {type: 'constant', value: BigInt(digits)};
  return Number.isNaN(Number(digits)) ? {type: 'other'} : {type: 'constant', value: Number(digits)};
}

class Converter {
  private readonly breaks: number[];

  constructor(
    private readonly text: string,
    private readonly firstLine: number,
  ) {
    this.breaks = [...text.matchAll(/\n/g)].map(({index}) => index);
  }

  private textOf = (tree: Tree): string => this.text.slice(tree.from, tree.to);

  private lineOf({from}: Tree): number {
    let [low, high] = [0, this.breaks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.breaks[middle]! < from) low = middle + 1;
      else high = middle;
    }
    return this.firstLine + low;
  }

  private over(trees: Tree[], shape: Shape): Node {
    const source = this.text.slice(trees[0]!.from, trees.at(-1)!.to);
    return {...shape, source, line: this.lineOf(trees[0]!)};
  }

  node = (tree: Tree): Node => this.over([tree], this.shape(tree, childrenOf(tree)));

  private item = (run: Tree[]): Node =>
    run[0]!.name === '*'
      ? this.over(run, {type: 'starred', value: this.node(run[1]!)})
      : this.node(run.at(-1)!);

  /** One expression, or a tuple without brackets. */
  all(trees: Tree[]): Node {
    if (!trees.some(({name}) => name === ',')) return this.item(trees);
    return this.over(trees, {type: 'tuple', items: split(trees, ',').map(this.item)});
  }

  private comprehension(trees: Tree[], form: 'list' | 'set' | 'dict'): Shape {
    const [head = [], ...clauses] = split(trees, 'for');
    const loops = clauses.map((clause): Loop => {
      const [target = [], rest = []] = split(clause, 'in');
      const [items = [], ...tests] = split(rest, 'if');
      return {target: this.all(target), items: this.all(items), tests: tests.map(this.item)};
    });
    const parts = split(head, ':').map((part) => this.node(part[0]!));
    const element = form === 'dict' ? this.over(head, {type: 'tuple', items: parts}) : parts[0]!;
    return {type: 'comprehension', form, element, loops};
  }

  private arguments(trees: Tree[]): Argument[] {
    if (trees.some(({name}) => name === 'for')) {
      return [{value: this.over(trees, this.comprehension(trees, 'list'))}];
    }
    return split(trees, ',').map((run) => ({
      name: run.length > 1 ? this.textOf(run[0]!) : undefined,
      value: this.node(run.at(-1)!),
    }));
  }

  parameters(list: Tree): ParameterNode[] {
    const parameters: ParameterNode[] = [];
    let kind: ParameterNode['kind'] = 'ordinary';
    const trees = childrenOf(list).filter(({name}) => name !== '(' && name !== ')');
    // The grammar has no node for the slash, which therefore shows only between the other nodes.
    const slashAt = (from: number, to: number): boolean =>
      /^[^#\n]*\//m.test(this.text.slice(from, to));
    const slash =
      trees.find(
        (tree, index) => tree.name === ',' && slashAt(tree.to, trees[index + 1]?.from ?? list.to),
      )?.from ?? 0;
    for (const run of split(trees, ',')) {
      const first = this.textOf(run[0]!);
      const name = run.find((tree) => tree.name === 'VariableName');
      const type = run.find((tree) => tree.name === 'TypeDef')?.lastChild;
      if (first === '*') kind = 'keyword-only';
      if (!name) continue;
      parameters.push({
        name: this.textOf(name),
        kind:
          first === '*'
            ? 'var-positional'
            : first === '**'
              ? 'var-keyword'
              : name.from < slash
                ? 'positional-only'
                : kind,
        annotation: type ? this.node(type) : undefined,
        default: run.at(-2)?.name === 'AssignOp' ? this.node(run.at(-1)!) : undefined,
      });
    }
    return parameters;
  }

  private format(tree: Tree, fields: Tree[]): Shape {
    const {open, close, raw} = quotesOf(this.textOf(tree));
    const literal = (from: number, to: number): string => {
      const text = this.text.slice(from, to).replace(/([{}])\1/g, '$1');
      return raw ? text : (unescape(text) ?? text);
    };
    let at = tree.from + open;
    const parts = fields.flatMap((field) => {
      const [value, ...rest] = inside(childrenOf(field));
      const before = literal(at, field.from);
      at = field.to;
      return [before, {value: this.node(value!), conversion: rest.map(this.textOf).join('')}];
    });
    return {type: 'format', parts: [...parts, literal(at, tree.to - close)]};
  }

  private strings(parts: Node[]): Shape {
    if (parts.every((part) => part.type === 'string')) return joinStrings(parts);
    return {type: 'format', parts: parts.map((value) => ({value, conversion: ''}))};
  }

  private shape(tree: Tree, parts: Tree[]): Shape {
    const {node, textOf} = this;
    const [first, second, third] = parts as [Tree, Tree, Tree];
    const items = (): Node[] => split(inside(parts), ',').map(this.item);
    switch (tree.name) {
      case 'VariableName':
        return {type: 'name', name: textOf(tree)};
      case 'None':
      case 'Boolean':
        return {type: 'constant', value: keywords[textOf(tree)] ?? null};
      case 'Ellipsis':
        return {type: 'ellipsis'};
      case 'Number':
        return numberOf(textOf(tree));
      case 'String':
        return readString(textOf(tree), this.lineOf(tree));
      case 'FormatString':
        return this.format(tree, tree.getChildren('FormatReplacement'));
      case 'ContinuedString':
        return this.strings(parts.map(node));
      case 'ParenthesizedExpression':
        return parts.length === 3 ? node(second) : {type: 'other'};
      case 'TupleExpression':
        return {type: 'tuple', items: items()};
      case 'ArrayExpression':
        return {type: 'list', items: items()};
      case 'SetExpression':
        return {type: 'set', items: items()};
      case 'DictionaryExpression': {
        const entry = (run: Tree[]): [Node | undefined, Node] => [
          run.length > 2 ? node(run[0]!) : undefined,
          node(run.at(-1)!),
        ];
        return {type: 'dict', entries: split(inside(parts), ',').map(entry)};
      }
      case 'ComprehensionExpression':
      case 'ArrayComprehensionExpression':
        return this.comprehension(inside(parts), 'list');
      case 'SetComprehensionExpression':
        return this.comprehension(inside(parts), 'set');
      case 'DictionaryComprehensionExpression':
        return this.comprehension(inside(parts), 'dict');
      case 'MemberExpression':
        return second.name === 'Subscript'
          ? {type: 'subscript', object: node(first), index: this.all(inside(childrenOf(second)))}
          : {type: 'attribute', object: node(first), name: textOf(third)};
      case 'Slice': {
        const bounds: (Node | undefined)[] = [undefined];
        for (const part of parts) {
          if (part.name === ':') bounds.push(undefined);
          else bounds[bounds.length - 1] = node(part);
        }
        return {type: 'slice', bounds};
      }
      case 'CallExpression': {
        const given = this.arguments(inside(childrenOf(second)));
        return {type: 'call', callee: node(first), arguments: given};
      }
      case 'UnaryExpression':
        return {type: 'unary', operator: textOf(first), value: node(second)};
      case 'BinaryExpression': {
        const operator = inside(parts).map(textOf).join(' ');
        return {type: 'binary', operator, left: node(first), right: node(parts.at(-1)!)};
      }
      case 'ConditionalExpression':
        return {type: 'conditional', yes: node(first), test: node(third), no: node(parts.at(-1)!)};
      case 'LambdaExpression': {
        const list = tree.getChild('ParamList');
        const parameters = list ? this.parameters(list) : [];
        return {type: 'lambda', parameters, body: node(parts.at(-1)!)};
      }
      default:
        return {type: 'other'};
    }
  }
}

/** A package repeats its short annotations and signatures, so the trees of the first few thousand are kept. */
const shortTrees = new Map<string, Tree | undefined>();

function treeOf(text: string): Tree | undefined {
  if (shortTrees.has(text)) return shortTrees.get(text);
  const whole = python().parser.parse(`${text}\n`);
  let isValid = true;
  whole.iterate({enter: ({type}) => (isValid &&= !type.isError)});
  const tree = isValid ? whole.topNode.firstChild! : undefined;
  if (text.length < 200 && shortTrees.size < 5_000) shortTrees.set(text, tree);
  return tree;
}

/** Nothing when the text is not valid. */
function parseStatement(written: string, line: number): [Tree, Converter] | undefined {
  // The grammar does not know numbers such as `1.`, which are completed for a second try.
  for (const text of new Set([written, written.replace(/(?<![\w.])(\d+\.)(?![\d_])/g, '$10')])) {
    const tree = treeOf(text);
    if (tree) return [tree, new Converter(text, line)];
  }
  return undefined;
}

export function parseExpression(written: string, firstLine: number): Node {
  const source = written.trim();
  const line = firstLine + written.slice(0, written.indexOf(source)).split('\n').length - 1;
  // Most of what is asked for is a name or a docstring, and needs no parser.
  if (/^[a-z_]\w*$/i.test(source)) {
    return Object.hasOwn(keywords, source)
      ? {type: 'constant', value: keywords[source] ?? null, source, line}
      : {type: 'name', name: source, source, line};
  }
  if (plainString.test(source)) return {...readString(source, line), source, line};
  if (source.length > limits.expressionSize) return {type: 'other', source, line};
  try {
    const [statement, converter] = parseStatement(`(${source}\n)`, line) ?? [];
    const tree = statement?.firstChild;
    if (!tree || !converter || !source) return {type: 'invalid', source, line};
    return {...converter.node(tree), source};
  } catch (error) {
    // Thousands of brackets in each other, or of operators in a row, overflow the stack.
    if ((error as Error).name !== 'RangeError') throw error;
    return {type: 'other', source, line};
  }
}

export interface Header {
  parameters: ParameterNode[];
  returns?: Node;
}

/** `text` is what follows a function's name and type parameters. Nothing when it is not valid. */
export function parseHeader(text: string, line: number): Header | undefined {
  // The grammar does not know `*args: *Ts`.
  const plain = text.replace(/(\*\w+\s*:\s*)\*([\w.]+)/, '$1Unpack[$2]');
  const [definition, converter] = parseStatement(`def f${plain}: pass`, line) ?? [];
  const list = definition?.getChild('ParamList');
  if (!definition || !converter || !list) return undefined;
  const returns = definition.getChild('TypeDef')?.lastChild;
  return {
    parameters: converter.parameters(list),
    returns: returns ? converter.node(returns) : undefined,
  };
}
