// Random pages for a Sphinx project, with the characters that mean something to JavaScript, URLs, routes and bundlers.
import fc from 'fast-check';
import {runs} from '../../../support/fuzz.js';

const joined = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), {minLength: 1, maxLength}).map((some) => some.join(''));

const namePart = joined(
  [...'#!?%:*()[]{}&+;=@$,\'"^|~<> -é日😀', '%20', '%2F', ':id', '.x', 'a'],
  3,
);

/** It has no backtick, so that it can stand in a code span. */
const hostileText = joined(
  [
    ...'\\\\\\\'"$<>&{}#*é😀',
    ...['\\x', '\\u', '\\u{', '\\0', "\\'", "\\\\'", '${a}', '*/', '//', '$&', '</script>', '<b>'],
    ...["', mark: console.log('ran' + 6 * 7), //", ';export const contentTitle = 1;', ':100:'],
  ],
  6,
).map((text) => `a${text}z`);

/** Nothing requests these: the pages that have them are read from the disk, and never opened. */
const url = fc
  .tuple(
    fc.constantFrom('', '/', '//', './', '#', '?', 'http://', 'https://example.org/', 'mailto:'),
    joined([...'#!?%:*()[]{}&@|/\\ é', '%20', '%E9', '..', ':PORT', 'a', '.md', '.png'], 4),
  )
  .map((parts) => parts.join(''));

/** The end of a download's name. Its underscore keeps what is before a colon from being a URL's scheme. */
const download = fc
  .tuple(namePart, fc.constantFrom('.js', '.css', '.json', '.svg', '.txt', ''))
  .map(([name, suffix]) => `_${name.replace(/[<>]/g, '-')}_${suffix}`);

const keys =
  `id title description slug tags keywords image date author authors last_update draft unlisted
  sidebar_label sidebar_position sidebar_class_name sidebar_custom_props short_title pagination_label
  custom_edit_url hide_title hide_table_of_contents toc_min_heading_level toc_max_heading_level
  parse_number_prefixes mdx __proto__ constructor`.split(/\s+/);

/** Values as YAML. `#` stands for the page's number, which keeps ids and slugs apart. */
const values = [
  ...['', '0', '1#', '-2.5#', '.nan', 'false', '[]', '{}', '[1, [2]]', '[""]', '""', '[null]'],
  ...['a/b#', '"/x (#)"', '"http://host:port/#"', '"a b?#"', '/a/../#', '"%#"', './gone#.png'],
  ...['[C++, "+++", "a:b", "(x)"]', '[{label: a, permalink: "(#)"}]', '{date: soon}', '{name: A}'],
  ...[
    '{date: 2024-05-01}',
    '{format: rst}',
    '&loop [*loop]',
    '!!binary aGk=',
    '2024-05-01T00:00:00.#Z',
  ],
];

const frontMatter = fc.array(fc.tuple(fc.constantFrom(...keys), fc.constantFrom(...values)), {
  maxLength: 5,
});

const page = fc.record({
  folder: fc.oneof({arbitrary: fc.constant(''), weight: 4}, namePart),
  name: fc.tuple(fc.oneof(fc.constant(''), namePart), namePart),
  format: fc.constantFrom('md', 'md', 'md', 'rst', 'ipynb'),
  texts: fc.array(hostileText, {minLength: 4, maxLength: 4}),
  frontMatter,
  url,
  download,
});

function markdown({texts: [title, description, heading, filename], url, download}, number) {
  const address = url.replace(/[\\&]/g, '\\$&');
  return [
    `# \`${title}\``,
    `\`${description}\``,
    `## \`${heading}\``,
    `Page ${number}.`,
    `- [Link](<${address}>) ![](<${address}>)\n- {download}\`File <d${number}${download}>\``,
    `~~~{code-block} text\n:filename: ${JSON.stringify(`${filename} live {1} "'`)}\nshown\n~~~\n`,
  ].join('\n\n');
}

const writers = {
  md(given, number) {
    const lines = given.frontMatter.map(([key, value]) => `${key}: ${value.replace('#', number)}`);
    const custom = `custom: ${JSON.stringify({[given.texts[0]]: given.texts})}`;
    return `---\n${[...lines, custom].join('\n')}\n---\n${markdown(given, number)}`;
  },
  rst: ({texts: [title, description, heading], url, download}, number) =>
    [
      `\`\`${title}\`\`\n${'='.repeat(300)}`,
      `\`\`${description}\`\``,
      `\`\`${heading}\`\`\n${'-'.repeat(300)}`,
      `Page ${number}.`,
      `- \`Link <${url.replace(/[\\ ]/g, encodeURIComponent)}>\`__\n- :download:\`File <d${number}${download}>\`\n`,
    ].join('\n\n'),
  ipynb: (given, number) =>
    JSON.stringify({
      nbformat: 4,
      nbformat_minor: 5,
      metadata: {},
      cells: [{cell_type: 'markdown', metadata: {}, source: markdown(given, number)}],
    }),
};

/** Each has its `file` and `source`, the `texts` in it, its `download` and the `keys` of its front matter. */
export const generatePages = (count) =>
  fc.sample(page, runs(count)).map((given, number) => {
    const {folder, name, format, texts} = given;
    // Docusaurus puts a folder's name in an attribute unescaped, and no front matter can change that.
    const home = folder && `f${folder.replace(/"|&#/g, '')}/`;
    return {
      number,
      format,
      texts,
      keys: format === 'md' ? given.frontMatter.map(([key]) => key) : [],
      download: `${home}d${number}${given.download}`,
      file: `${home}${name[0].replace(/^\./, '')}p${number}_${name[1]}.${format}`,
      source: writers[format](given, number),
    };
  });
