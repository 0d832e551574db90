/** Finds the admonitions of a page that have text on their opening line. */
import type {Root} from 'mdast';
import {normalizeText} from '../../../base/files/decode.js';
import {limits} from '../../../base/settings/limits.js';
import type {MystDirective} from '../../../base/tree/nodes.js';
import {walk} from '../../../base/tree/walk.js';
import {splitFrontMatter} from '../../../core/page/open/front-matter.js';
import {usesMdx} from '../../../core/syntax/detect.js';
import {parseMyst} from '../../../core/syntax/index.js';
import {builtIn} from '../../registry.js';
import {holdsMyst, isNamedAdmonition} from './directives.js';

/** Where an admonition stands. Its lines count from 0. */
export interface Admonition {
  name: string;
  opening: number;
  /** The last line of the options, or the opening line when there are none. */
  beforeBody: number;
  last: number;
}

export interface Outline {
  admonitions: Admonition[];
  /** This is the same for two pages that Sphinx reads alike. */
  meaning: string;
}

const settings = builtIn.schema.defaults;

const parseCommonMark = (text: string): Root => parseMyst(text, {settings});

function parseMdx(text: string): Root {
  try {
    return parseMyst(text, {settings, mdx: true});
  } catch {
    return parseCommonMark(text);
  }
}

const placeless = (key: string, value: unknown): unknown =>
  ['position', 'offset', 'data'].includes(key) ? undefined : value;

/** Gives the line in the page for a line of a nested text, if that text starts on a line of its own. */
type LineOf = (line: number) => number | undefined;

export function outlineOf(page: string, isMdxFile: boolean): Outline {
  const source = splitFrontMatter({value: normalizeText(page), file: '', line: 1}, () => {}).body;
  const isMdx = isMdxFile || usesMdx(source, parseCommonMark, ({name}) => holdsMyst(name));
  const admonitions: Admonition[] = [];

  function readDirective(node: MystDirective, lineOf: LineOf, depth: number): object {
    const {name, argument, body, bodyOffset, options} = node;
    const start = node.position!.start.line - 1;
    const inBody: LineOf = (line) => lineOf(start + bodyOffset + line);
    if (!isNamedAdmonition(name) || !argument) {
      return {
        name,
        argument,
        options,
        body: holdsMyst(name) ? read(body, inBody, depth + 1) : body,
      };
    }
    const [opening, beforeBody, last] = [
      start,
      start + bodyOffset - 1,
      node.position!.end.line - 1,
    ].map(lineOf);
    if (opening !== undefined)
      admonitions.push({name, opening, beforeBody: beforeBody!, last: last!});
    const whole = read(
      `${argument}\n${body}`,
      (line) => (line ? inBody(line - 1) : undefined),
      depth + 1,
    );
    return {name, argument: '', options, body: whole};
  }

  function read(text: string, lineOf: LineOf, depth: number): unknown {
    if (depth > limits.nesting) throw new Error(`directives nest more than ${limits.nesting} deep`);
    const {children} = (isMdx ? parseMdx : parseCommonMark)(`${text.trimEnd()}\n`);
    walk(children, (node) => {
      const below: LineOf = (line) => lineOf(node.position!.start.line + line);
      if (node.type === 'mystDirective') {
        const meaning = readDirective(node, lineOf, depth);
        Object.assign(node, {toJSON: () => meaning});
      } else if (node.type === 'mystColonFence') {
        Object.assign(node, {value: read(node.value, below, depth + 1)});
      }
    });
    return children;
  }

  const meaning = JSON.stringify(
    read(source, (line) => line, 0),
    placeless,
  );
  return {admonitions, meaning};
}
