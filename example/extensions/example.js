import {defineDirective} from 'docusaurus-myst';

/** Shows its body as source, beside what it gives. */
export const example = defineDirective({
  name: 'example',
  rawContent: true,
  run: ({body, parseBody}, {code, element}) =>
    element('div', {className: 'example'}, [
      element('div', {}, code(body.value, 'markdown')),
      element('div', {}, parseBody()),
    ]),
});
