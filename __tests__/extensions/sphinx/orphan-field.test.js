import {listFolder} from '../../../src/core/site/bare.js';
import {fence, query} from '../../support/query.js';
import {createSite} from '../../support/registry.js';
import {scratch} from '../../support/scratch.js';

const files = {'conf.py': 'myst_enable_extensions = ["fieldlist"]'};
const orphan = ':orphan:\n(thanks)=\n\n# Thanks';

test('a page that opens with the field need be in no toctree', () => {
  const root = scratch({
    ...files,
    'index.md': `# Home\n\n${fence('{toctree}', 'a')}`,
    'a.md': '# A',
    'b.md': orphan,
    'c.md': '# C',
  });
  const site = createSite({options: {}, folder: root, configFile: `${root}/config.js`});
  site.update([{...listFolder(root, site), sidebarFromToctrees: true}]);
  expect(site.warnings().map(({file}) => file)).toEqual([`${root}/c.md`]);
});

test('the field is hidden at the top of a page, and shown below its title', () => {
  expect(query(orphan, {files}).text).toBe('Thanks');
  expect(query('# Thanks\n\n:orphan:', {files}).texts('dt')).toEqual(['orphan']);
});
