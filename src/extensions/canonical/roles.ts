/** sphinx-roles, which was custom-rst-roles. */
import {element, inlineCode, link} from '../../base/tree/build.js';
import {squeeze} from '../../base/tree/names.js';
import {defineRole} from '../../core/extension/index.js';

export const canonicalRoles = [
  defineRole({
    name: 'spellexception',
    description: 'Plain text that a spelling checker is to pass over.',
    run: ({content}) => element('span', {spellCheck: false}, content),
  }),
  defineRole({name: 'none', description: 'Shows nothing: a comment within a line.', run: () => []}),
  defineRole({
    name: 'literalref',
    description: 'Links to a label or a URL, with its text as code.',
    run({title, target: written}, context) {
      const target = squeeze(written);
      const shown = inlineCode(title ?? target);
      if (/^https?:\/\//.test(target)) return link(target, shown);
      // A target with an ending such as ".com" is taken for a web address.
      if (/^\S+\.\S{2,3}\b/.test(target)) return link(`https://${target}`, shown);
      return context.reference({role: 'ref', target, explicit: true}, shown);
    },
  }),
];
