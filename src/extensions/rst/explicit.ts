/** What starts with two dots: directives, targets, substitutions, footnotes and comments. */
import {code, target} from '../../base/tree/build.js';
import {squeeze} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {dropEscapes, markEscapes, simpleName} from './characters.js';
import {directiveNode} from './directive.js';
import {noteDefinition, noteLabel} from './footnotes.js';
import {type Block, hanging, isIndented, repeat, skipWhile} from './lines.js';
import {defineTarget, readName, readUrl} from './links.js';
import type {Destination} from './nodes.js';
import {type Construct, placed, type Scope} from './page.js';

export const explicitMarker = /^(?:\.\.|__)(?: +|$)/;

const directiveMarker = new RegExp(String.raw`^\.\. +(${simpleName}) ?::(?: +|$)`, 'u');

export const directive: Construct = (block, at, {page}) => {
  const [marker, name] = directiveMarker.exec(block.lines[at]!) ?? [];
  if (!marker) return undefined;
  const {lines, end} = hanging(block, at, marker.length);
  if (name === 'include' && /^<(?:iso|mml|xhtml)\S*>$/.test(lines[0]!)) page.namesCharacters = true;
  return {nodes: [directiveNode(name!, lines)], end};
};

const noteMarker = new RegExp(String.raw`^\.\. +\[(${noteLabel})\](?: +|$)`, 'u');

export const note: Construct = (block, at, scope) => {
  const [marker, label] = noteMarker.exec(block.lines[at]!) ?? [];
  if (!marker) return undefined;
  const body = hanging(block, at, marker.length);
  if (!body.lines.some(Boolean)) scope.warn(`the note "[${label}]" has no text`, body.first);
  return {nodes: noteDefinition(label!, scope.nested(body)), end: body.end};
};

export const substitution: Construct = (block, at, scope) => {
  const [marker, written] = /^\.\. +\|(?! )(.+?)(?<![ \\])\|(?: +|$)/.exec(block.lines[at]!) ?? [];
  if (!marker) return undefined;
  const {lines, first, end} = hanging(block, at, marker.length);
  const name = squeeze(dropEscapes(markEscapes(written!)));
  const skipped = lines[0] ? 0 : 1;
  const value = `.. ${lines.slice(skipped).join('\n   ')}`;
  const source = {value, ...scope.origin(first + skipped)};
  if (!directiveMarker.test(`.. ${lines[skipped]}`)) {
    scope.warn(`the substitution "${name}" needs a directive, such as "replace::"`, first);
    return {nodes: [code(block.lines.slice(at, end).join('\n'))], end};
  }
  if ((scope.page.substitutions.get(name)?.value ?? value) !== value) {
    scope.page.warn('duplicate_def', `the substitution "${name}" is defined twice`, source);
  }
  scope.page.substitutions.set(name, source);
  return {nodes: [], end};
};

interface Target {
  /** Absent when it is anonymous. */
  name?: string;
  destination?: Destination;
  line: number;
  end: number;
}

const targetMarker =
  /^(?:__|\.\. +_(?:_|`(?! )([^`]+)`|(?![ `_])(.+?)(?<![ \0:])|(_.+?)) ?:)(?: |$)/;
const reference = new RegExp(`^(?:(${simpleName})|\`(.+)\`)_$`, 'u');

function readTarget(block: Block, at: number): Target | undefined {
  if (!/^(?:__(?: |$)|\.\. +_)/.test(block.lines[at]!)) return undefined;
  const end = skipWhile(block.lines, at + 1, isIndented);
  const lines = block.lines.slice(at, end).map((line) => line.trim());
  const marked = markEscapes(lines.join(' '));
  const match = targetMarker.exec(marked);
  if (!match) return undefined;
  const name = match[1] ?? match[2] ?? match[3];
  const rest = marked.slice(match[0].length).trim();
  const [, simple, phrase] = reference.exec(rest) ?? [];
  const alias = simple ?? phrase;
  const destination = alias ? {name: readName(alias)} : rest ? {url: readUrl(rest)} : undefined;
  return {name: name && squeeze(dropEscapes(name)), destination, line: block.first + at, end};
}

function targetNodes({name, destination, line}: Target, scope: Scope): Content[] {
  const origin = scope.origin(line);
  if (!name) return [placed({type: 'rstAnonymousTarget', destination, origin}, line)];
  if (!destination) return [placed(target(name), line)];
  defineTarget(scope.page, readName(name), destination, origin);
  return [];
}

/** A run of targets, in which one with no destination shares that of the next. */
export const targets: Construct = (block, at, scope) => {
  const run: Target[] = [];
  const end = repeat(block, at, (index) => {
    const found = readTarget(block, index);
    if (found) run.push(found);
    return found?.end;
  });
  if (run.length === 0) return undefined;
  for (let index = run.length - 2; index >= 0; index--) {
    run[index]!.destination ??= run[index + 1]!.destination;
  }
  return {nodes: run.flatMap((each) => targetNodes(each, scope)), end};
};

export const comment: Construct = (block, at, scope) => {
  const line = block.lines[at]!;
  const marker = /^\.\.(?: +|$)/.exec(line)?.[0];
  if (!marker) return undefined;
  if (/^_\S/.test(line.slice(marker.length))) {
    scope.warn('a hyperlink target needs a colon after its name', block.first + at);
  }
  // Two dots alone end what is above them, and leave an indented block below them be.
  const isEmpty = line === '..' && !block.lines[at + 1];
  const {lines, end} = isEmpty ? {lines: [], end: at + 1} : hanging(block, at, marker.length);
  return {nodes: [{type: 'mystComment', value: lines.join('\n').trim()}], end};
};
