/** The extensions of Canonical's documentation. Their `youtube` is with the other videos. */
import {defineExtension} from '../../core/extension/index.js';
import {design} from '../design/index.js';
import {navigation} from '../navigation/index.js';
import {configDomain, configOption, configOptionRole} from './config-options.js';
import {filteredToctree} from './filtered-toctree.js';
import {addRelatedLinks} from './related-links.js';
import {canonicalRoles} from './roles.js';
import {settings} from './settings.js';
import {terminal} from './terminal.js';
import {words} from './words.js';

export const canonical = defineExtension({
  name: 'canonical',
  title: "Terminals, and Canonical's other extensions",
  needs: [design, navigation],
  settings,
  words,
  domains: [configDomain],
  directives: [terminal, configOption, filteredToctree],
  roles: [...canonicalRoles, configOptionRole],
  unsupported: (name) =>
    name === 'ubuntu-images'
      ? `the directive "${name}" asks Ubuntu's servers for its list, and a build fetches nothing; write the links out`
      : undefined,
});

export const relatedLinks = defineExtension({
  name: 'related-links',
  needs: [canonical],
  enabled: ({sphinxExtensions}) =>
    sphinxExtensions.some((name) => /^canonical_sphinx$|related[-_]links$/.test(name)),
  transforms: {add: addRelatedLinks},
});
