/** `eval`: the value of an expression, as the page's kernel had it at that place. */
import {asRecord, asString} from '../../../base/settings/data.js';
import {
  classNames,
  component,
  element,
  inlineCode,
  paragraph,
  text,
} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import {defineDirective, defineRole, type Context} from '../../../core/extension/index.js';
import {figure} from '../../figures/index.js';
import {cellsOf, inlineNodes, outputNodes} from '../../notebooks/index.js';
import {isError, type Output} from '../jobs.js';
import {requestsOf, stepOf} from './requests.js';

/** Gives `standIn`, which stays where the expression has no stored value. */
function evaluated(
  code: string,
  standIn: Content,
  context: Context,
  show: (outputs: Output[]) => Content[],
): Content {
  const {expressions, sessions, placeholders} = requestsOf(context);
  const session = sessions.at(-1);
  expressions.push({
    step: stepOf('expression', {...context.origin, value: code.trim()}, []),
    cellsBefore: cellsOf(context).length,
    session: session && [session, session.requests.length],
    receive: (outputs) => placeholders.set(standIn, () => show(outputs)),
  });
  return standIn;
}

/** Python shows a string in quotes and with escapes, which a sentence does not want. */
function unquoted(shown: string): string {
  const [, , inner] = /^(['"])((?:(?!\1)[^\\]|\\.)*)\1$/.exec(shown) ?? [];
  return (
    inner?.replace(/\\(['"\\nt])/g, (_, one: string) => (/[nt]/.test(one) ? ' ' : one)) ?? shown
  );
}

/** A value that a paragraph cannot hold, such as a data frame, gives way to its plain text. */
function valueNodes(output: Output, context: Context): Content[] {
  if (isError(output)) return [inlineCode(`${output.ename}: ${output.evalue}`)];
  const data = asRecord(output.data);
  const display = {data, metadata: asRecord(output.metadata), options: {}};
  const isRich = Object.keys(data).some((type) => type !== 'text/plain');
  const plain = asString(data['text/plain'] ?? output.text)?.trim() ?? '';
  return (isRich && inlineNodes(display, context)) || [text(unquoted(plain))];
}

export const evalRole = defineRole({
  name: 'eval',
  description: 'The value of an expression, once `docusaurus-myst execute` has run the page.',
  run: ({content}, context) =>
    evaluated(content, inlineCode(content), context, (outputs) =>
      outputs.flatMap((output) => valueNodes(output, context)),
    ),
});

function block(code: string, image: Output, context: Context): Content {
  return evaluated(code, paragraph(inlineCode(code)), context, (outputs) => [
    component('Cell/Output', {}, outputNodes(outputs, {mystnb: {image}}, context)),
  ]);
}

const argument = {required: true, description: 'The expression.'};

export const evalDirectives = [
  defineDirective({
    name: 'eval',
    description: 'The value of an expression, such as a table or a plot, as a block.',
    argument,
    body: 'none',
    run: ({argument}, context) => element('div', {}, block(argument, {}, context)),
  }),
  defineDirective({
    name: 'eval:figure',
    description: 'The value of an expression as a numbered figure, whose caption is the body.',
    argument,
    options: {
      alt: 'text',
      width: 'length',
      height: 'length',
      scale: 'text',
      class: 'classes',
      figwidth: 'length',
      figclass: 'classes',
      align: ['left', 'center', 'right'],
    },
    run({argument, options, parseBody}, context) {
      const {alt, width, height, scale, align, figwidth, figclass} = options;
      const content = block(argument, {alt, width, height, scale, classes: options.class}, context);
      return figure(content, parseBody(), {
        align,
        width: figwidth,
        className: classNames(figclass),
      });
    },
  }),
];
