/** `numpydoc_xref_param_type`: makes a link of each name in the text of a type. */
import {writers, type Writer} from '../../base/writing/writers.js';

/** The words that link without being declared: for each, a role and a target, or only a target. */
const usualAliases: Record<string, [role: string, content: string] | string> = {
  ...Object.fromEntries([
    ...['None', 'True', 'False'].map((name) => [name, ['data', `python:${name}`]]),
    ...['list', 'tuple', 'str', 'dict', 'float', 'int'].map((n) => [n, ['class', `python:${n}`]]),
    ...['iterable', 'sequence', 'generator'].map((name) => [name, ['term', `python:${name}`]]),
    ...['bool', 'boolean'].map((name) => [name, ['ref', 'bool <python:bltin-boolean-values>']]),
    ...['array', 'ndarray', 'np.ndarray'].map((name) => [name, 'numpy.ndarray']),
    ...['array-like', 'array_like'].map((name) => [name, ['term', 'numpy:array_like']]),
    ...['RandomState', 'np.random.RandomState'].map((name) => [name, 'numpy.random.RandomState']),
    ...['inf', 'nan'].map((name) => [`np.${name}`, ['data', `numpy.${name}`]]),
  ]),
  string: ['class', 'python:str'],
  callable: ['func', 'python:callable'],
  contextmanager: ['func', 'python:contextlib.contextmanager'],
  namedtuple: ['func', 'python:collections.namedtuple'],
  scalar: ['ref', 'scalar <numpy:arrays.scalars>'],
  numpy: ['mod', 'numpy'],
};

const dottedName = /^[~.]?[a-zA-Z_]\w*(?:\.[a-zA-Z_]\w*)*$/;

export interface TypeLinks {
  aliases: Record<string, string>;
  /** The words that get no link. With `all`, only aliases get one. */
  ignored: string[] | 'all';
}

export function linkTypes(type: string, {aliases, ignored}: TypeLinks, writer: Writer): string {
  const aliasOf = (text: string): string | undefined => {
    if (Object.hasOwn(aliases, text)) return aliases[text];
    const usual = Object.hasOwn(usualAliases, text) ? usualAliases[text] : undefined;
    return typeof usual === 'object' ? writer.role(...usual) : usual;
  };
  const link = (text: string): string => {
    const target = aliasOf(text) ?? text;
    if (!dottedName.test(target) || (ignored !== 'all' && ignored.includes(target))) return target;
    if (target !== text) return writer.role('py:obj', `${text} <${target}>`);
    return ignored === 'all' ? text : writer.role('py:obj', text);
  };
  // An alias may be a phrase, so each phrase is tried before its words.
  const linkPhrase = (phrase: string): string =>
    aliasOf(phrase)
      ? link(phrase)
      : phrase.replace(/(?:[^\s,]|,(?!\s))+/g, (word) => (word === 'or' ? word : link(word)));
  const linkPlain = (text: string): string => {
    if (aliasOf(text)) return link(text);
    if (/[\])}]\w/.test(text)) return text;
    if (!/[[\](){}]/.test(text)) return linkPhrase(text);
    return text.replace(/(?:[^[\](){},\s]|,(?!\s))(?:[^[\](){},]|,(?!\s))*/g, linkPhrase);
  };
  const markedUp = new RegExp(`\`\`.+?\`\`|${writer.rolePattern}|\`.+?\``, 'g');
  let [result, from] = ['', 0];
  for (const {0: found, index} of type.matchAll(markedUp)) {
    result += linkPlain(type.slice(from, index)) + found;
    from = index + found.length;
  }
  result += linkPlain(type.slice(from));
  // In reStructuredText a role cannot end right before an opening bracket.
  return writer === writers.rst ? result.replace(/(:`[^`]+`)(?=[[({])/g, '$1\\') : result;
}
