import {fence} from '../../support/query.js';
import {render} from '../../support/render.js';

const page = `---\nmyst:\n  substitutions: {a: é}\n---\n(café)=\n# Café {{ a }}\n\n${fence('{note}', ':class: b', '', '- {ref}`café`\n\t- c')}\n${fence('{include} _päth 文/p.md')}`;
const part = `Naïve.\n\n${fence('{code-block} text', 'x', 'y')}`;

const saved = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
};

const clean = render(page, {files: {'_päth 文/p.md': part}});

test('the clean page is whole', () => {
  expect(clean.warnings).toEqual([]);
  expect(clean.html).toMatch(/<h1>Café é<\/h1>[^]*>Café é<\/a>[^]*Naïve/);
});

test.each(Object.keys(saved))('a page and its include, saved with %s, give the same', (way) => {
  const {html, warnings} = render(saved[way](page), {files: {'_päth 文/p.md': saved[way](part)}});
  expect([html, warnings]).toEqual([clean.html, []]);
});

test('so do decomposed accents in a file name, and Windows separators in a path', () => {
  const {html} = render(page.replace('文/', '文\\'), {
    files: {['_päth 文/p.md'.normalize('NFD')]: part},
  });
  expect(html).toBe(clean.html);
});

test('Windows-1252 is read as such, with a warning at its first odd byte', () => {
  const {html, warnings} = render(Buffer.from('a\n\nNaïve', 'latin1'));
  expect([html, warnings]).toEqual(['<p>a</p>\n<p>Naïve</p>', ['index.md:3 encoding']]);
});
