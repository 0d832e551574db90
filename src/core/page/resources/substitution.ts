/** `{{ expression }}`: a value from the settings, read as MyST where it stands. */
import type {Settings} from '../../../base/declarations.js';
import {pathFrom, stemOf} from '../../../base/files/paths.js';
import {evaluate, Undefined} from '../../../base/jinja/index.js';
import {limits} from '../../../base/settings/limits.js';
import type {Schema} from '../../../base/settings/schema.js';
import {sphinxNamesOf} from '../../../base/settings/setting.js';
import {inlineCode, paragraph, text} from '../../../base/tree/build.js';
import {suggestion} from '../../../base/tree/names.js';
import type {Content, MystSubstitution} from '../../../base/tree/nodes.js';
import {messageOf} from '../../../base/warnings/types.js';
import type {Place, Reader} from '../reader.js';
import type {Scope} from '../types.js';
import {wordCountMark} from './word-count.js';

const configs = new WeakMap<Settings, Record<string, unknown>>();

/** Sphinx's `env.config`: the values of `conf.py`, and each of our settings under its name there. */
function configOf(settings: Settings, schema: Schema): Record<string, unknown> {
  if (!configs.has(settings)) {
    const {sphinxConfig} = settings;
    const config = {...sphinxConfig};
    for (const [option, setting] of schema.entries()) {
      const value = settings[option];
      for (const name of sphinxNamesOf(option, setting)) {
        // `null` marks a text that `conf.py` sets and that cannot be worked out.
        if (value === '' && config[name] === null) config[name] = new Undefined(name);
        else if (typeof value === 'string' || !Object.hasOwn(config, name)) config[name] = value;
      }
    }
    configs.set(settings, config);
  }
  return configs.get(settings)!;
}

function variablesOf({settings, file, frontMatter, environment}: Reader): Record<string, unknown> {
  const docname = stemOf(pathFrom(environment.root, file));
  const config = configOf(settings, environment.registry.schema);
  const env = {config, app: {config}, docname, metadata: {[docname]: frontMatter}};
  return {env, ...settings.substitutions};
}

function withinLimits(size: number, {reader, origin}: Place): boolean {
  const {substituted} = reader;
  const fits = (): boolean =>
    substituted.count <= limits.substitutions && substituted.size <= limits.substitutedSize;
  if (!fits()) return false;
  substituted.count += 1;
  substituted.size += size;
  if (fits()) return true;
  const most = `${limits.substitutions} substitutions and ${limits.substitutedSize} characters from them`;
  reader.warn('limit', `a page may have at most ${most}; the rest are shown as written`, origin);
  return false;
}

export function substitute(node: MystSubstitution, reader: Reader, outer: Scope): Content[] {
  const origin = reader.originOf(node, outer);
  const asWritten = [node.block ? paragraph(inlineCode(node.written)) : inlineCode(node.written)];
  let value: string;
  try {
    if (outer.substituting.includes(node.value)) throw new Error('it contains itself');
    value = evaluate(node.value, variablesOf(reader));
  } catch (error) {
    const known = Object.keys(reader.settings.substitutions);
    const name = error instanceof Undefined ? error.variable : undefined;
    const hint = name ? suggestion(name, known) : '';
    reader.warn(
      'substitution',
      `substitution "${node.value}": ${messageOf(error)}${hint}`,
      origin,
      name ? {missing: {kind: 'substitution', name}} : {},
    );
    return asWritten;
  }
  if (!withinLimits(value.length, {reader, scope: outer, origin})) return asWritten;

  const substituting = [...outer.substituting, node.value];
  const scope: Scope = {...outer, markup: 'myst', mdx: false, substituting, fixedLine: origin.line};
  if (node.block) return reader.blocks({...origin, value}, scope);
  if (!/^\s*(```|~~~|:::)+\{/.test(value))
    return reader.inline({...origin, value}, {...scope, inPassage: true});
  // A directive in running text, usually an image.
  return reader
    .blocks({...origin, value}, scope)
    .flatMap((block) => (block.type === 'paragraph' ? block.children : block));
}

/**
 * Fills in substitutions inside code or a URL. An undefined name stays as written, since code has
 * braces of its own.
 */
export function fillIn(source: string, place: Place): string {
  const [open, close] = place.reader.settings.subDelimiters.map(
    (mark) => `\\u{${mark.charCodeAt(0).toString(16)}}`,
  );
  const pattern = new RegExp(`${open}{2}([^\\n${open}${close}]+)${close}{2}`, 'gu');
  return source.replace(pattern, (written, expression: string) => {
    try {
      const value = evaluate(expression.trim(), variablesOf(place.reader), {needsName: true});
      return withinLimits(value.length, place) ? value : written;
    } catch {
      return written;
    }
  });
}

/** Expands `{sub-ref}` or reStructuredText's `|name|`. These also know Sphinx's own names, such as `today`. */
export function substitutionReference(name: string, {reader, scope, origin}: Place): Content[] {
  const {settings} = reader;
  if (!Object.hasOwn(settings.substitutions, name)) {
    if (name === 'version' || name === 'release') {
      const unknown = `the ${name} is not known; set the "${name}" option`;
      if (!settings[name]) reader.warn('substitution', unknown, origin);
      return [text(settings[name])];
    }
    if (/^wordcount-(words|minutes)$/.test(name)) {
      reader.countsWords = true;
      return [wordCountMark(name)];
    }
    if (name === 'today') {
      reader.volatile = true;
      return [text(new Date().toLocaleDateString('en-US', {dateStyle: 'medium'}))];
    }
    const hint = suggestion(name, Object.keys(settings.substitutions));
    reader.warn('substitution', `substitution "${name}" is not defined${hint}`, origin, {
      missing: {kind: 'substitution', name},
    });
    return [inlineCode(name)];
  }
  const point = {line: origin.line, column: 1};
  const position = {start: point, end: point};
  return substitute(
    {type: 'mystSubstitution', value: name, written: name, position},
    reader,
    scope,
  );
}
