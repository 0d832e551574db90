import {lazy} from '../../base/files/libraries.js';
import {isRecord} from '../../base/settings/data.js';
import {component} from '../../base/tree/build.js';
import type {Props} from '../../base/tree/nodes.js';
import {isTag} from '../../base/tree/walk.js';
import {defineDirective, type Context} from '../../core/extension/index.js';

const json5 = lazy<typeof import('json5')>('json5');

/** A URL stays as it is, and a file is published. A missing file has been reported, and gives nothing. */
function addressOf(written: string, context: Context): Props[string] {
  const link = context.download(written);
  if (link.type === 'link') return link.url;
  return isTag(link, 'a') ? link.props.href : undefined;
}

function modelOf(text: string): string {
  let model: unknown;
  try {
    model = json5().parse(text.trim() || '{}');
  } catch (error) {
    throw new Error(`the body is not JSON: ${(error as Error).message}`, {cause: error});
  }
  if (!isRecord(model)) throw new Error('the body must be a JSON object');
  return JSON.stringify(model);
}

export const anywidget = defineDirective({
  name: 'anywidget',
  description: 'Runs a JavaScript module in the page, with the JSON in the body as its model.',
  argument: {required: true, description: 'The path or URL of the module.'},
  options: {css: 'text'},
  body: 'text',
  run({argument, options: {css}, body}, context) {
    const model = modelOf(body.value);
    const src = addressOf(argument, context);
    return !!src && component('AnyWidget', {src, href: css && addressOf(css, context), model});
  },
});
