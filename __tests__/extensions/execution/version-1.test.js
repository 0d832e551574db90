// `version-1/` is what the first release of the format wrote. Never write it again: users have such
// files in their repositories, and every later release must show them.
import {fileURLToPath} from 'node:url';
import {shown} from './support.js';

test('outputs of version 1 are shown', () => {
  const page = shown(fileURLToPath(new URL('version-1', import.meta.url)));
  expect(page.warnings).toEqual([]);
  expect(page.texts('.myst-cell-output')).toEqual([
    expect.stringMatching(/^rising falling ?13$/),
    expect.stringMatching(/ValueError: dry$/),
  ]);
  expect(page.attributes('img', 'src')).toEqual([expect.stringMatching(/\.gif$/)]);
  expect(page.text).toContain('It is 12 feet.');
  expect(page.code.slice(2).map(({value}) => value)).toEqual([
    '$ echo ebb\nebb',
    'tides [OPTIONS]',
    'usage: almanac [-h] [--year YEAR]',
  ]);
  expect(page.texts('dl')).toEqual(['--port <port> Where.', '--year When. Default: 2000']);
});
