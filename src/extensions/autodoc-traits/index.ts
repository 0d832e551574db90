/** autodoc-traits: the settings of classes that are configured through traitlets. */
import {defineExtension} from '../../core/extension/index.js';
import {autodoc, directiveFor} from '../autodoc/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {listener} from './listener.js';

export const autodocTraits = defineExtension({
  name: 'autodoc-traits',
  title: 'Configurable classes (autodoc-traits)',
  needs: [autodoc, pythonPackages],
  directives: [
    {
      ...directiveFor('class', {showsTraits: true}),
      name: 'autoconfigurable',
      description:
        'Describes a class with all its traits that have `config=True`, inherited ones too.',
    },
    {
      ...directiveFor('attribute', {showsTraits: true}),
      name: 'autotrait',
      description: 'Describes one trait of a class, with its default and its help.',
    },
  ],
  autodoc: listener,
});
