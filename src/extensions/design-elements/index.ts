/** sphinx-design-elements, which builds on sphinx-design. */
import {defineExtension} from '../../core/extension/index.js';
import {design} from '../design/index.js';
import {boxDirectives} from './boxes.js';
import {elementRoles, tagRole} from './roles.js';

export const designElements = defineExtension({
  name: 'design-elements',
  title: 'Tags and info cards (sphinx-design-elements)',
  needs: [design],
  directives: boxDirectives,
  roles: elementRoles,
  // Other projects have roles of their own with these two names.
  rolesFrom: ({sphinxExtensions}) =>
    sphinxExtensions.includes('sphinx_design_elements') ? [tagRole('tag', ['tags'])] : [],
});
