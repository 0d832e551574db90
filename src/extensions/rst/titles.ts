/**
 * =======      A title      ----
 * A title      -------
 * =======
 */
import type {Heading} from 'mdast';
import {paragraph} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {wordsBeforeExpanding} from '../../base/tree/walk.js';
import {parseInline} from './inline.js';
import {columnsOf, isIndented} from './lines.js';
import {reworded, type Construct, type Scope} from './page.js';
import {punctuation} from './paragraphs.js';

const rule = new RegExp(`^(${punctuation})\\1*$`);

/** A rule shorter than this is ordinary text, unless it covers its title. */
const shortestRule = 4;

const isRule = (line: string | undefined): line is string => rule.test(line ?? '');

const covers = (line: string, title: string): boolean => columnsOf(title).length <= line.length;

/** The level of an adornment, which is new if it is not among those `known`. */
export function levelOf(adornment: string, known: string[]): number {
  return known.indexOf(adornment) + 1 || known.push(adornment);
}

export const asDepth = (level: number): Heading['depth'] => Math.min(level, 6) as Heading['depth'];

function heading(title: string, adornment: string, line: number, scope: Scope): Content {
  const shown = reworded(title.trim(), line, scope);
  const children = parseInline(shown, line, scope);
  const original = shown === title.trim() ? undefined : parseInline(title.trim(), line, scope);
  if (scope.depth > 0) {
    scope.warn('a section title cannot be indented or stand in a list or table', line);
    return paragraph({type: 'strong', children});
  }
  const depth = asDepth(levelOf(adornment, scope.page.adornments));
  const translated = original && {originalText: wordsBeforeExpanding(original)};
  return {
    type: 'heading',
    depth,
    children,
    data: {adornment, origin: scope.origin(line), ...translated},
  };
}

export const transition: Construct = ({lines}, at) =>
  isRule(lines[at]) && lines[at].length >= shortestRule && !lines[at + 1]
    ? {nodes: [{type: 'thematicBreak'}], end: at + 1}
    : undefined;

export const overlinedTitle: Construct = ({lines, first}, at, scope) => {
  const [over, title, under] = lines.slice(at, at + 3);
  if (!isRule(over) || !title) return undefined;
  const matched = isRule(under) && under[0] === over[0] && !isRule(title);
  const exact = matched && under === over && covers(over, title);
  if (!exact && over.length < shortestRule) return undefined;
  if (!exact) {
    scope.warn('the lines above and below a title must be alike, and as long as it', first + at);
  }
  if (!matched) return undefined;
  const node = heading(title, over[0]!.repeat(2), first + at + 1, scope);
  return {nodes: [node], end: at + 3, abuts: true};
};

export const underlinedTitle: Construct = ({lines, first}, at, scope) => {
  const [title = '', under] = lines.slice(at, at + 2);
  if (isIndented(title) || !isRule(under)) return undefined;
  if (!covers(under, title)) {
    if (under.length < shortestRule) return undefined;
    scope.warn('the line below a title is shorter than the title', first + at + 1);
  }
  return {nodes: [heading(title, under[0]!, first + at, scope)], end: at + 2, abuts: true};
};
