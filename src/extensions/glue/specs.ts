/** The directives and roles that paste a glued value. */
import {defineDirective, defineRole, type Context} from '../../core/extension/index.js';
import {align, figure, figureWidth} from '../figures/index.js';
import {markdownFormats} from '../notebooks/index.js';
import type {MystGlue} from './nodes.js';

declare module '../../base/declarations.js' {
  interface PageState {
    hasGlue?: boolean;
  }
}

function glued(details: Omit<MystGlue, 'type' | 'origin'>, {origin, state}: Context): MystGlue {
  state.hasGlue = true;
  return {type: 'mystGlue', ...details, key: details.key.trim(), origin};
}

/** Reads `notebook.ipynb::key`, followed by `:format` in the roles that take one. */
function inRole(content: string, form: MystGlue['form'], context: Context): MystGlue {
  const [, doc, rest = ''] = /^(?:(.+?)::)?(.*)$/s.exec(content)!;
  const [, key = rest, format] = (form !== 'any' && /^(.*):(.*)$/s.exec(rest)) || [];
  return glued({key, doc, form, format, place: 'inline'}, context);
}

export const roles = [
  defineRole({
    name: 'glue',
    aliases: ['glue:', 'glue:any'],
    description: 'A value that a notebook has glued, as `key` or `notebook.ipynb::key`.',
    run: ({content}, context) => inRole(content, 'any', context),
  }),
  defineRole({
    name: 'glue:text',
    description: 'The text of a glued value, with a format as in Python: `key:.2f`.',
    run: ({content}, context) => inRole(content, 'text', context),
  }),
  defineRole({
    name: 'glue:md',
    description: 'A glued value that is Markdown. With `key:myst` it is read as MyST.',
    run: ({content}, context) => inRole(content, 'md', context),
  }),
];

const argument = {required: true, description: 'The key of the value.'};

export const directives = [
  defineDirective({
    name: 'glue',
    aliases: ['glue:', 'glue:any'],
    description: 'A value that this notebook has glued, or the one that `doc` names.',
    argument,
    options: {doc: 'text'},
    body: 'none',
    run: ({argument: key, options: {doc}}, context) =>
      glued({key, doc, form: 'any', place: 'block'}, context),
  }),
  defineDirective({
    name: 'glue:figure',
    description: 'A glued value as a numbered figure, whose first paragraph is its caption.',
    argument,
    options: {
      doc: 'text',
      alt: 'text',
      width: 'text',
      height: 'text',
      scale: 'text',
      class: 'classes',
      align,
      figwidth: figureWidth,
      figclass: 'classes',
    },
    run(
      {argument: key, options: {doc, align, figwidth, figclass, ...options}, parseBody},
      context,
    ) {
      const value = glued({key, doc, form: 'any', place: 'block', options}, context);
      return figure(value, parseBody(), {align, width: figwidth, className: figclass});
    },
  }),
  defineDirective({
    name: 'glue:math',
    description: 'A glued value that is LaTeX, as an equation. One with a label is numbered.',
    argument,
    options: {label: 'text', name: 'text', nowrap: 'flag'},
    body: 'none',
    run: ({argument: key, options: {name, label = name}}, context) =>
      glued({key, form: 'math', place: 'block', options: {label}}, context),
  }),
  defineDirective({
    name: 'glue:md',
    description: 'A glued value that is Markdown.',
    argument,
    options: {format: markdownFormats},
    body: 'none',
    run: ({argument: key, options: {format}}, context) =>
      glued({key, form: 'md', format, place: 'block'}, context),
  }),
];
