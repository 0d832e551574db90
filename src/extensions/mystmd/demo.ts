import {yaml} from '../../base/files/libraries.js';
import {asRecord} from '../../base/settings/data.js';
import {code, element} from '../../base/tree/build.js';
import type {Source} from '../../base/tree/nodes.js';
import {lineBreaksIn} from '../../base/tree/text.js';
import {walk} from '../../base/tree/walk.js';
import {defineDirective, findFrontMatter, type Context} from '../../core/extension/index.js';
import {defineMacros} from '../maths/index.js';
import {mystmdSettings} from './page-settings.js';

/** An example may have front matter. It is not shown in the result, but its macros apply from there on. */
function takeFrontMatter(example: Source, context: Context): Source {
  const found = findFrontMatter(example.value);
  if (!found) return example;
  const data: unknown = yaml().parse(found.inner, {logLevel: 'silent'});
  defineMacros(mystmdSettings(asRecord(data)).mathMacros ?? {}, context);
  const line = example.line + lineBreaksIn(found.written);
  return {...example, line, value: example.value.slice(found.written.length)};
}

export const demo = defineDirective({
  name: 'myst',
  description: 'Shows some MyST as code, and below it what that gives.',
  options: {numbering: 'text'},
  run({body}, context) {
    const result = context.parseBlocks(takeFrontMatter(body, context));
    // Examples tend to use the same labels again, which is no fault.
    walk(result, (node) => void (node.type === 'mystTarget' && (node.weak = true)));
    return element('div', {className: 'myst-demo'}, [
      code(body.value.trimEnd(), 'markdown'),
      element('div', {className: 'myst-demo-result'}, result),
    ]);
  },
});
