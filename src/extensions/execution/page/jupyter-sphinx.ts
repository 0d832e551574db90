/** The directives of jupyter-sphinx, which run code on a page that is no notebook. */
import {component, element} from '../../../base/tree/build.js';
import type {Content, MystElement, Source} from '../../../base/tree/nodes.js';
import {defineDirective, type Context, type Directive} from '../../../core/extension/index.js';
import type {CodeOptions} from '../../code/index.js';
import {codeBlock} from '../../code/index.js';
import {outputNodes} from '../../notebooks/index.js';
import type {Output} from '../jobs.js';
import {aliased, languageOf} from './policy.js';
import {requestsOf, stepOf, type Session} from './requests.js';

function startSession(kernel: string, context: Context): Session {
  const name = aliased(kernel || context.settings.jupyterExecuteDefaultKernel, context);
  const session = {kernel: name, requests: [], line: 1};
  requestsOf(context).sessions.push(session);
  return session;
}

const sessionOf = (context: Context): Session =>
  requestsOf(context).sessions.at(-1) ?? startSession('', context);

type Written = Pick<Directive, 'name' | 'argument' | 'body' | 'originOf'>;

function sourceOf({name, argument, body}: Written, context: Context): Source {
  if (!argument) return body;
  const file = context.readFile(argument);
  if (file && body.value.trim())
    context.warn('directive_body', `"${name}" reads "${argument}", so its body is left out`);
  return file ?? body;
}

function inputNodes(
  code: string,
  directive: Written & {options: CodeOptions},
  context: Context,
): Content[] {
  const {jupyterSphinxLinenos, jupyterSphinxContinueLinenos} = context.settings;
  const session = sessionOf(context);
  const options = {...directive.options};
  if (options.linenos || jupyterSphinxLinenos || options['lineno-start'] !== undefined) {
    const start = (options['lineno-start'] ??= jupyterSphinxContinueLinenos ? session.line : 1);
    session.line = start + code.split('\n').length;
  }
  return codeBlock(code, languageOf(session.kernel), options, context, directive.originOf);
}

function outputBlock(outputs: Output[], context: Context): Content[] {
  const content = outputNodes(outputs, {mystnb: {output_stderr: 'show'}}, context);
  return content.length > 0 ? [component('Cell/Output', {}, content)] : [];
}

const cell = (content: Content[]): MystElement => element('div', {className: 'myst-cell'}, content);

const isStderr = ({output_type, name}: Output): boolean =>
  output_type === 'stream' && name === 'stderr';

const argument = {description: 'A file to read in the place of the body.'};
const lineOptions = {
  linenos: 'flag',
  'lineno-start': 'integer',
  'emphasize-lines': 'text',
} as const;

const execute = defineDirective({
  name: 'jupyter-execute',
  description: 'Code with its outputs, once `docusaurus-myst execute` has run the page.',
  argument,
  options: {
    'hide-code': 'flag',
    'hide-output': 'flag',
    'code-below': 'flag',
    ...lineOptions,
    raises: 'list',
    stderr: 'flag',
  },
  body: 'text',
  run(directive, context) {
    const {options} = directive;
    // With no names, `raises` allows any error.
    const raises = options.raises?.length === 0 || (options.raises ?? []);
    const step = stepOf('cell', sourceOf(directive, context), raises);
    if (!step.code) return [];
    const input = options['hide-code'] ? [] : inputNodes(step.code, directive, context);
    const node = cell(input);
    sessionOf(context).requests.push({
      step,
      receive(outputs, language) {
        for (const block of input) if (block.type === 'code') block.lang = language ?? block.lang;
        if (!options.stderr && outputs.some(isStderr))
          context.warn('notebook', 'the cell wrote to stderr; to show that, add ":stderr:"');
        if (options['hide-output']) return;
        const wanted = outputs.filter((output) => options.stderr || !isStderr(output));
        const shown = outputBlock(wanted, context);
        node.children = options['code-below'] ? [...shown, ...input] : [...input, ...shown];
      },
    });
    return node;
  },
});

export const jupyterSphinxDirectives = [
  execute,
  defineDirective({
    name: 'jupyter-kernel',
    description: 'Starts a new kernel for the `jupyter-execute` directives that follow.',
    argument: {description: "The kernel's name; by default `jupyterExecuteDefaultKernel`."},
    options: {id: 'text'},
    body: 'none',
    run({argument}, context) {
      startSession(argument, context);
      return [];
    },
  }),
  defineDirective({
    name: 'jupyter-input',
    description: 'Code that looks like that of `jupyter-execute`, and is never run.',
    argument,
    options: lineOptions,
    body: 'text',
    run: (directive, context) =>
      cell(inputNodes(sourceOf(directive, context).value.trimEnd(), directive, context)),
  }),
  defineDirective({
    name: 'jupyter-output',
    description: 'Text that looks like the output of a cell.',
    argument,
    body: 'text',
    run(directive, context) {
      const {value: text} = sourceOf(directive, context);
      return cell(outputBlock([{output_type: 'stream', name: 'stdout', text}], context));
    },
  }),
];
