import {sidebarUrl} from '../../../src/hosts/docusaurus/sidebar-url.js';
import {fence, query} from '../../support/query.js';

describe('a URL that would run code once it is put together', () => {
  const code = 'javascript:void(0)';
  test.each([
    ['urlSchemes', `[text](go:${code})`, {urlSchemes: {go: '{{path}}'}}],
    ['a listed scheme', `[text](go:void(0))`, {urlSchemes: {go: 'javascript:{{path}}'}}],
    ['a page of data', '[text](go:text/html,hello)', {urlSchemes: {go: 'data:{{path}}'}}],
    ['a tab in the scheme', '[text](java&#9;script:void(0))', {}],
    ['commonmarkOnly', `[text](${code})`, {commonmarkOnly: true}],
    ['a download', `{download}\`text <${code}>\``, {}],
    ['a button', fence(`{button-link} ${code}`, 'text'), {}],
    ['a card', fence('{card} text', `:link: ${code}`), {}],
    [
      'an image’s target',
      `${fence('{image} https://example.org/a.png', `:target: ${code}`)}\ntext`,
      {},
    ],
    ['HTML', `<a href="${code}">text</a> <iframe src="${code}"></iframe>`, {}],
    ['reStructuredText', `\`text <${code}>\`_`, {file: 'index.rst'}],
  ])('is refused: %s', (_, source, options) => {
    const page = query(source, options);
    expect([
      ...page.attributes('[href]', 'href'),
      ...page.attributes('iframe[src]', 'src'),
    ]).toEqual([]);
    expect(page.text).toContain('text');
    expect(page.warnings).toEqual([expect.stringMatching(/:1 xref_missing$/)]);
  });

  test('data that is only saved stays a link', () => {
    expect(query('[table](data:text/csv,a)').links).toEqual(['table -> data:text/csv,a']);
  });
});

describe('a plain link on a detected page', () => {
  const files = {'tools.md': '# Tools\n\n## Saw\n', 'guide/near.md': '# Near\n', 'guide/a.csv': ''};
  const detected = (source, more) =>
    query(`{sub}\`1\`\n\n${source}`, {files, file: 'guide/page.md', pages: 'detect', ...more});

  test.each([
    ['tools.md', '/tools'],
    ['tools.md#saw', '/tools#saw'],
    ['near.md?tab=2', '/guide/near?tab=2'],
    ['a.csv', 'guide/a.csv'],
    ['zotero:select/items', 'zotero:select/items'],
    ['pathname:///report.html', 'pathname:///report.html'],
    ['@site/tools.md', '@site/tools.md'],
    ['../elsewhere/', '../elsewhere/'],
  ])('to %s is followed', (url, href) => {
    expect(detected(`[it](${url})`)).toMatchObject({links: [`it -> ${href}`], warnings: []});
  });

  test.each(['gone.md', './tools.md', 'near.md#gone', '#gone', 'gone', '@site/gone.pdf', ''])(
    'to "%s" warns, and is left for Docusaurus to report',
    (url) => {
      expect(detected(`[it](${url})`)).toMatchObject({
        links: [`it -> ${url}`],
        warnings: ['guide/page.md:3 xref_missing'],
      });
    },
  );

  test('keeps the finished text of a link that is left', () => {
    const {html} = detected('[![Logo][logo]](gone.md)\n\n[logo]: https://example.org/a.png');
    expect(html).toContain(
      '<a href="gone.md"><img src="https://example.org/a.png" alt="Logo"></a>',
    );
  });

  test('a missing image warns, and stays an image for Docusaurus to report', () => {
    expect(detected('![it](gone.png)').warnings).toEqual(['guide/page.md:3 image']);
  });

  test.each([
    ['[it](project:gone.md)', {}],
    ['[](gone.md)', {}],
    ['[it](gone.md)', {pages: 'all'}],
  ])('MyST’s own %s with %j only warns', (source, options) => {
    expect(detected(source, options)).toMatchObject({
      links: [],
      warnings: ['guide/page.md:3 xref_missing'],
    });
  });
});

test('a missing image with a path from the root warns', () => {
  expect(query('![it](/gone.png)').warnings).toEqual(['index.md:1 image']);
});

test.each([
  ['https://example.org/a b', 'https://example.org/a b'],
  ['http://host:port/', 'pathname://http://host:port/'],
  ['/a b/100%?x=1#y', '/a%20b/100%25?x=1#y'],
])('a sidebar gets %s as %s', (url, href) => {
  expect(sidebarUrl(url)).toBe(href);
});
