/** The commands whose effect lasts for the rest of the page, in the form that each engine takes. */
import {rewriteTex, type Scanner} from './scanner.js';

export interface Definition {
  /** What it defines: a command with its backslash, an environment, a colour or a package. */
  name: string;
  kind: 'command' | 'package' | 'other';
  /** Empty when KaTeX has nothing like it, so that only MathJax can set what uses the name. */
  katex: string;
  mathjax: string;
}

/** A macro or environment as MathJax's settings give it, after its TeX. */
type Parameters = [count?: number, fallback?: string];

const bracketed = ([count = 0, fallback]: Parameters): string =>
  `[${count}]${fallback === undefined ? '' : `[{${fallback}}]`}`;

/**
 * KaTeX's own `\newcommand` refuses a name that exists and a default argument, and forgets its
 * macro at the end of a group. Its `\gdef` does none of these.
 */
export function command(
  name: string,
  body: string,
  ...[count = 0, fallback]: Parameters
): Definition {
  const marks = Array.from({length: Math.min(count, 9)}, (_, index) => `#${index + 1}`);
  const inner = `${name}@optional`;
  const katex =
    fallback === undefined || count === 0
      ? `\\gdef${name}${marks.join('')}{${body}}`
      : `\\gdef${inner}[#1]${marks.slice(1).join('')}{${body}}` +
        `\\gdef${name}{\\@ifnextchar[{${inner}}{${inner}[{${fallback}}]}}`;
  const mathjax = `\\newcommand{${name}}${bracketed([count, fallback])}{${body}}`;
  return {name, kind: 'command', katex, mathjax};
}

export function environment(
  name: string,
  begin: string,
  end: string,
  ...rest: Parameters
): Definition {
  const mathjax = `\\newenvironment{${name}}${bracketed(rest)}{${begin}}{${end}}`;
  return {name, kind: 'other', katex: '', mathjax};
}

export const requirement = (name: string): Definition => ({
  name: name.trim(),
  kind: 'package',
  katex: '',
  mathjax: '',
});

function parametersFrom(scanner: Scanner): Parameters {
  return [Number(scanner.optional() ?? 0), scanner.optional()];
}

function newCommand(scanner: Scanner): Definition {
  scanner.take('*');
  const name = scanner.argument().trim();
  const parameters = parametersFrom(scanner);
  return command(name, scanner.argument(), ...parameters);
}

function newEnvironment(scanner: Scanner): Definition {
  const name = scanner.argument().trim();
  const parameters = parametersFrom(scanner);
  return environment(name, scanner.argument(), scanner.argument(), ...parameters);
}

function def(scanner: Scanner): Definition {
  const name = scanner.argument();
  const rest = `${name}${scanner.upTo('{')}{${scanner.upTo('}')}}`;
  return {name, kind: 'command', katex: `\\gdef${rest}`, mathjax: `\\def${rest}`};
}

/** Reads a command that only MathJax has, whose first argument is the name that it defines. */
const onlyMathjax =
  (word: string, count: number) =>
  (scanner: Scanner): Definition => {
    const given = Array.from({length: count}, () => scanner.argument());
    const name = given[0]!.trim();
    const mathjax = word + given.map((one) => `{${one}}`).join('');
    return {name, kind: name.startsWith('\\') ? 'command' : 'other', katex: '', mathjax};
  };

const readers = new Map<string, (scanner: Scanner) => Definition>(
  Object.entries({
    '\\newcommand': newCommand,
    '\\renewcommand': newCommand,
    '\\newenvironment': newEnvironment,
    '\\renewenvironment': newEnvironment,
    '\\def': def,
    '\\gdef': def,
    '\\definecolor': onlyMathjax('\\definecolor', 3),
    '\\DeclarePairedDelimiter': onlyMathjax('\\DeclarePairedDelimiter', 3),
    '\\DeclarePairedDelimiters': onlyMathjax('\\DeclarePairedDelimiter', 3),
    '\\Newextarrow': onlyMathjax('\\Newextarrow', 3),
    '\\require': (scanner) => requirement(scanner.argument()),
    '\\providecommand'(scanner) {
      const start = scanner.at;
      const made = newCommand(scanner);
      return {...made, katex: `\\providecommand${scanner.since(start)}`};
    },
    '\\DeclareMathOperator'(scanner) {
      const star = scanner.take('*') ? '*' : '';
      return command(scanner.argument().trim(), `\\operatorname${star}{${scanner.argument()}}`);
    },
    '\\let'(scanner) {
      const name = scanner.argument();
      scanner.take('=');
      const mathjax = `\\let${name}=${scanner.argument()} `;
      return {name, kind: 'command', katex: `\\global${mathjax}`, mathjax};
    },
  }),
);

/** Replaces each definition in a formula with what `change` gives for it. */
export function replaceDefinitions(tex: string, change: (one: Definition) => string): string {
  return rewriteTex(tex, (token, scanner) => {
    const read = readers.get(token);
    return read && change(read(scanner));
  });
}

export function definitionsIn(tex: string): Definition[] {
  const found: Definition[] = [];
  replaceDefinitions(tex, (one) => String(found.push(one)));
  return found;
}
