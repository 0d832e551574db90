import {listFolder} from '../../../src/core/site/bare.js';
import {createSite} from '../../support/registry.js';
import {scratch} from '../../support/scratch.js';

test('a hidden entry of the table of contents and its children are not reported as unlisted', () => {
  const toc =
    '[{file: index.md}, {file: a.md}, {file: b.md, hidden: true, children: [{file: c.md}]}]';
  const root = scratch({
    'myst.yml': `version: 1\nproject:\n  toc: ${toc}`,
    'index.md': '# Home',
    'a.md': '# A',
    'b.md': '# B',
    'c.md': '# C\n\n[](#gone)',
  });
  const site = createSite({options: {}, folder: root, configFile: `${root}/config.js`});
  site.update([{...listFolder(root, site), sidebarFromToctrees: true}]);
  expect(site.warnings().map(({message}) => message)).toEqual(['there is no target "gone"']);
});
