/** The second phase of parsing a directive: its own spec reads the generic node, and runs. */
import {nodes, target, withProps} from '../../../base/tree/build.js';
import {suggestion} from '../../../base/tree/names.js';
import type {Content, MystDirective, Origin, Source} from '../../../base/tree/nodes.js';
import {bugMessage, isBug, messageOf} from '../../../base/warnings/types.js';
import type {Directive, DirectiveSpec, ValueType} from '../../extension/directives.js';
import {splitContent} from '../../syntax/options.js';
import {labelOf} from '../open/mdx.js';
import type {Place, Reader} from '../reader.js';
import type {Scope} from '../types.js';
import {contextOf} from './context.js';
import {fallback} from './fallback.js';
import {convert} from './values.js';

/** The options that every directive takes. */
const common: Record<string, ValueType> = {class: 'classes', name: 'text', label: 'text'};

const below = ({origin, scope}: Place, offset: number): Origin => ({
  file: origin.file,
  line: scope.fixedLine ?? origin.line + offset,
});

export function runDirective(written: MystDirective, reader: Reader, outer: Scope): Content[] {
  const {extensions, state} = reader;
  const name = written.name.toLowerCase();
  const origin = reader.originOf(written, outer);
  const place = {reader, origin, scope: {...outer, parents: [...outer.parents, name]}};
  const spec = extensions.directives.find(name, {state, markup: outer.markup});
  if (!spec) {
    const unsupported = extensions.whyUnsupported(name, 'directive');
    if (unsupported) reader.warn('not_supported', unsupported, origin);
    else {
      const hint = suggestion(name, extensions.directives.all());
      reader.warn('directive_unknown', `unknown directive "${written.name}"${hint}`, origin);
    }
    return fallback(written, place, !!unsupported);
  }

  const isSitesOwn = reader.environment.registry.isSitesOwn(spec);
  reader.volatile ||= isSitesOwn;
  const node = spec.rawContent ? withoutOptions(written) : written;
  try {
    const directive = readDirective(node, spec, place);
    const context = {...contextOf(reader, place.scope, origin), parents: outer.parents};
    return finish(nodes(spec.run(directive, context)), directive, spec, node);
  } catch (error) {
    if (isBug(error) && !isSitesOwn)
      reader.warn('internal', bugMessage(`directive "${name}"`, error), origin);
    else reader.warn('directive_parse', `directive "${name}": ${messageOf(error)}`, origin);
    return fallback(written, place, true);
  }
}

function withoutOptions(node: MystDirective): MystDirective {
  if (node.content === undefined) return node;
  return {...node, ...splitContent([]), body: node.content};
}

function readOptions(node: MystDirective, spec: DirectiveSpec, place: Place): Directive['options'] {
  const warn = (message: string, offset: number): void =>
    place.reader.warn(
      'directive_option',
      `directive "${node.name}": ${message}`,
      below(place, offset),
    );
  for (const {type, message, offset} of spec.otherOptions === 'yaml' ? [] : node.faults) {
    place.reader.warn(type, `directive "${node.name}": ${message}`, below(place, offset));
  }
  const options: Record<string, unknown> = {};
  for (const {name, value, offset} of node.options) {
    const types = spec.options && Object.hasOwn(spec.options, name) ? spec.options : common;
    if (!Object.hasOwn(types, name)) {
      if (spec.otherOptions) continue;
      const known = Object.keys({...common, ...spec.options});
      warn(`unknown option "${name}"${suggestion(name, known)}`, offset);
      continue;
    }
    try {
      options[name] = convert(types[name]!, value);
    } catch (error) {
      warn(`option "${name}": ${messageOf(error)}`, offset);
    }
  }
  return options as Directive['options'];
}

/** Without an argument in the spec, text on the opening line starts the body. */
function bodyOf(node: MystDirective, spec: DirectiveSpec, place: Place): Source {
  if (!spec.argument && node.argument) {
    const value = node.body ? `${node.argument}\n${node.body}` : node.argument;
    const offset = node.body ? node.bodyOffset - node.argument.split('\n').length : 0;
    return {...below(place, offset), value};
  }
  const blank = /^[ \t]*\n/.exec(node.body)?.[0] ?? '';
  return {...below(place, node.bodyOffset + (blank ? 1 : 0)), value: node.body.slice(blank.length)};
}

function readDirective(
  node: MystDirective,
  spec: DirectiveSpec,
  place: Place,
): Directive<never, unknown> {
  const {reader, scope, origin} = place;
  const argument = spec.argument ? node.argument.trim() : '';
  if (spec.argument?.required && !argument) throw new Error('it needs an argument');
  const body = bodyOf(node, spec, place);
  if (
    !spec.argument &&
    node.argument &&
    node.optionText &&
    node.body.trim() &&
    scope.markup === 'myst'
  ) {
    const message =
      'text on the opening line is part of the body, and should stand below the options';
    reader.warn('directive_parse', `directive "${node.name}": ${message}`, origin);
  }
  if (spec.body === 'none' && body.value.trim()) {
    reader.warn('directive_parse', `directive "${node.name}" takes no body`, body);
  }
  const rawOptions = Object.fromEntries(node.options.map(({name, value}) => [name, value]));
  const originOf = (option: string): Origin =>
    below(place, node.options.findLast(({name}) => name === option)?.offset ?? 0);
  return {
    name: node.name.toLowerCase(),
    argument: argument ? convert(spec.argument?.type ?? 'text', argument) : '',
    options: readOptions(node, spec, place) as never,
    rawOptions,
    optionText: {...below(place, node.content?.startsWith('---') ? 2 : 1), value: node.optionText},
    body,
    parseArgument: () => labelOf({...origin, value: argument}, reader, scope),
    parseOption: (name) =>
      labelOf({...originOf(name), value: rawOptions[name] ?? ''}, reader, scope),
    parseBody: () => reader.blocks(body, scope),
    originOf,
  };
}

/** Applies the common options that the directive has not taken for itself. */
function finish(
  result: Content[],
  directive: Directive<never, unknown>,
  spec: DirectiveSpec,
  node: MystDirective,
): Content[] {
  const options: Record<string, string | undefined> = directive.options;
  const left = (name: string): string | undefined =>
    spec.options?.[name] ? undefined : options[name];
  const first = result.find(({type}) => type !== 'mystTarget');
  if (first) first.position ??= node.position;
  if (first && left('class')) withProps(first, {className: left('class')});
  const labels = ['name', 'label'].flatMap((option) =>
    left(option) ? {...target(left(option)!), origin: directive.originOf(option)} : [],
  );
  const unwanted = spec.body === 'none' && directive.body.value.trim();
  return [...labels, ...result, ...(unwanted ? directive.parseBody() : [])];
}
