import path from 'node:path';
import {element, inlineCode, type Children} from '../../base/tree/build.js';
import {lastPartOf} from '../../base/tree/names.js';
import type {Origin, Source} from '../../base/tree/nodes.js';
import {
  defineDirective,
  defineRole,
  type Context,
  type Directive,
} from '../../core/extension/index.js';
import {loadObject, parseLines, type Documented, whyNotInherited} from '../autodoc/index.js';
import {modelOf} from '../python-packages/index.js';
import {firstSentence} from './first-sentence.js';
import {nameOn} from './listed.js';
import {fullNamesFor, stubNameOf} from './names.js';
import {shortSignature} from './short-signature.js';
import {summaryTable, wordsOfSummary, type Row} from './table.js';

export const summaryOptions = {
  toctree: 'text',
  caption: 'text',
  nosignatures: 'flag',
  signatures: ['none', 'short', 'long'],
  recursive: 'flag',
  template: 'text',
} as const;

type Options = Directive<typeof summaryOptions>['options'];

/** The names in the body of a directive, each with its place. */
export const namesIn = ({value, file, line}: Source): [name: string, origin: Origin][] =>
  value.split('\n').flatMap((text, index) => {
    const name = nameOn(text);
    return name ? [[name, {file, line: line + index}]] : [];
  });

function signatureOf(
  {signatures: [first], type}: Documented,
  name: string,
  options: Options,
): string {
  const style = options.signatures ?? (options.nosignatures ? 'none' : 'long');
  const parameters = first?.parameters || (type === 'class' && '()');
  if (style === 'none' || !parameters) return '';
  if (style === 'short') return parameters === '()' ? '()' : '(…)';
  return shortSignature(parameters, Math.max(10, 50 - name.length));
}

/** The full name of what a name means at this place in the page. */
function lookUp(name: string, context: Context): string | undefined {
  const {module, classes} = context.state.python ?? {};
  return fullNamesFor(name, module, classes).find((one) => modelOf(context).find(one));
}

/** `written` may start with `~`, which shows only the last part of the name. */
export function rowFor(written: string, origin: Origin, options: Options, context: Context): Row {
  const listed = written.replace(/^~/, '');
  const name = listed === written ? listed : lastPartOf(listed);
  const fullName = lookUp(listed, context);
  const object = fullName ? loadObject(fullName, undefined, {}, context) : undefined;
  if (!fullName || !object) {
    const {module, classes} = context.state.python ?? {};
    const advice =
      fullNamesFor(listed, module, classes)
        .map((one) => whyNotInherited(one, context))
        .find(Boolean) ?? 'check the name, or add the folder of its package to "pythonPaths"';
    context.warn('autodoc', `cannot find "${listed}" in the Python source; ${advice}`, origin);
    return {name, fullName: listed, summary: [], origin, isMissing: true};
  }
  const sentence = firstSentence(object.docstring);
  const summary = sentence ? wordsOfSummary(parseLines([sentence], object.markup, context)) : [];
  return {name, fullName, signature: signatureOf(object, name, options), summary, origin};
}

/** The hidden toctree of the rows' pages, if the options ask for one. */
export function toctreeOf(rows: Row[], options: Options, {settings, origin}: Context): Children {
  const folder = options.toctree === 'true' ? '' : options.toctree;
  if (folder === undefined) return undefined;
  const entries = rows
    .filter(({isMissing}) => !isMissing)
    .map((row) => ({
      target: path.posix.join(folder, stubNameOf(row.fullName, settings)),
      line: row.origin.line,
    }));
  return (
    entries.length > 0 && {
      type: 'mystToctree',
      entries,
      caption: options.caption,
      hidden: true,
      origin,
    }
  );
}

export const summaryDirective = defineDirective({
  name: 'autosummary',
  description: 'A table of Python objects and their summaries. With `toctree`, each gets a page.',
  options: summaryOptions,
  body: 'text',
  run({options, body, originOf}, context) {
    if (options.caption && options.toctree === undefined) {
      context.warn('directive_option', '"caption" needs the option "toctree"', originOf('caption'));
    }
    const rows = namesIn(body).map(([name, origin]) => rowFor(name, origin, options, context));
    return [summaryTable(rows, context), toctreeOf(rows, options, context)];
  },
});

export const autolink = defineRole({
  name: 'autolink',
  description:
    'A link to a Python object if the source has one of that name, and otherwise emphasis.',
  run({target, title = target}, context) {
    const fullName = lookUp(target, context);
    if (!fullName) return element('em', {}, title);
    return context.reference({role: 'py:obj', target: fullName, explicit: true}, inlineCode(title));
  },
});
