/** The `stepper` of crate-docs-theme: instructions whose headings are numbered steps. */
import {element} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineDirective, defineExtension} from '../../core/extension/index.js';

/** Cuts the body before each heading of the same level as its first. A label stays with its heading. */
function stepsOf(body: Content[]): [introduction: Content[], ...steps: Content[][]] {
  const level = body.find((node) => node.type === 'heading')?.depth;
  const parts: [Content[], ...Content[][]] = [[]];
  for (const node of body) {
    if (node.type === 'heading' && node.depth === level) {
      const last = parts.at(-1)!;
      parts.push(last.splice(last.findLastIndex(({type}) => type !== 'mystTarget') + 1));
    }
    parts.at(-1)!.push(node);
  }
  return parts;
}

const stepperDirective = defineDirective({
  name: 'stepper',
  description: 'Numbered steps. Each heading of the same level as the first one starts a step.',
  run({parseBody}) {
    const body = parseBody();
    for (const node of body)
      if (node.type === 'heading') node.data = {...node.data, staysHeading: true};
    const [introduction, ...steps] = stepsOf(body);
    const items = steps.map((step) => element('li', {}, step));
    return element('div', {className: 'myst-stepper'}, [
      introduction,
      items.length > 0 && element('ol', {}, items),
    ]);
  },
});

export const stepper = defineExtension({
  name: 'stepper',
  title: 'Numbered steps',
  directives: [stepperDirective],
});
