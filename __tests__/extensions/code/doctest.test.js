import {fence, query} from '../../support/query.js';

const written = '>>> roll()  # doctest: +ELLIPSIS\n<BLANKLINE>\n4';
const trimmed = '>>> roll()\n\n4';
const off = {trimDoctestFlags: false};

test.each([
  [fence('pycon', written), {}, trimmed],
  [fence('python', written), {}, trimmed],
  [fence('', written), {highlightLanguage: 'default'}, trimmed],
  [fence('{code-block} py3', ':linenos:', written), {}, trimmed],
  [fence('{literalinclude} a.txt', ':language: pycon'), {files: {'a.txt': written}}, trimmed],
  [written, {file: 'index.rst'}, trimmed],
  [fence('text', written), {}, written],
  [fence('python', `x = 1\n${written}`), {}, `x = 1\n${written}`],
  [fence('pycon', written), off, written],
  [`{sub}\`a\`\n\n${fence('pycon', written)}`, {pages: 'detect'}, written],
  [fence('{doctest}', written), off, trimmed],
  [fence('{doctest}', ':no-trim-doctest-flags:', written), {}, written.replace('<BLANKLINE>', '')],
  [fence('{testcode}', ':trim-doctest-flags:', written), off, trimmed],
  [fence('{testoutput}', written), {}, written],
])('doctest flags in %j with %j', (source, options, shown) => {
  expect(query(source, options).code.map(({value}) => value)).toEqual([shown]);
});
