import {fence, query} from '../../support/query.js';

const url = 'https://example.org/a.png';

describe('image', () => {
  test.each([
    [[], 'alt', 'a.png'],
    [[':alt: A "plan"'], 'alt', 'A "plan"'],
    [[':align: right', ':class: wide'], 'class', 'myst-image align-right wide'],
    [[':width: 200'], 'style', 'width: 200px; height: auto'],
    [[':height: 3em', ':scale: 50 %'], 'style', 'width: auto; height: 1.5em'],
    [[':scale: 25'], 'style', 'zoom: 25%'],
  ])('%j', (options, attribute, value) => {
    const page = query(fence(`{image} ${url}`, ...options));
    expect(page.attributes('img', attribute)).toEqual([value]);
    expect(page.warnings).toEqual([]);
  });

  test.each([
    ['index.md', fence(`{image} ${url}`, ':target: https://example.org/b')],
    ['index.rst', `.. image:: ${url}\n   :target: https://example.org/b`],
    ['index.rst', `.. image:: ${url}\n   :target: \`The B\`_\n\n.. _the b: https://example.org/b`],
  ])('links to its target in %s', (file, source) => {
    expect(query(source, {file}).attributes('a:has(img)', 'href')).toEqual([
      'https://example.org/b',
    ]);
  });
});

describe('figure', () => {
  test('has a caption, a legend and a number', () => {
    const options = [
      ':name: plan',
      ':figclass: outer',
      ':class: inner',
      ':figwidth: 60%',
      ':align: left',
    ];
    const page = query(
      fence(`{figure} ${url}`, ...options, 'The *plan*.', '', 'More.') + '{ref}`plan`',
    );
    expect(page.texts('figcaption > *')).toEqual(['Fig. 1 The plan.', 'More.']);
    expect(page.attributes('figure, img', 'class')).toEqual([
      'myst-figure align-left outer',
      'myst-image inner',
    ]);
    expect(page.attributes('figure', 'style')).toEqual(['width: 60%']);
    expect(page.links).toEqual(['The plan. -> #plan']);
  });

  test.each([
    ['table', 'Table 1 One'],
    ['code', 'Listing 1 One'],
    ['plate', 'Fig. 1 One'],
  ])('of kind %s', (kind, text) => {
    expect(query(fence(`{figure} ${url}`, `:kind: ${kind}`, 'One'))).toMatchObject({
      text,
      warnings: [],
    });
  });

  test('takes no number without a caption, or when asked not to', () => {
    const opening = `{figure} ${url}`;
    const page = query(
      fence(opening) + fence(opening, ':enumerated: false', 'One') + fence(opening, 'Two'),
    );
    expect(page.texts('figure')).toEqual(['', 'One', 'Fig. 1 Two']);
  });

  test.each([
    ['{figure-md} fish', `![Fish](${url})`],
    ['{figure-md} fish', `[![Fish](${url})](https://example.org)`],
    ['{figure-md} fish', `<img src="${url}" alt="Fish" width="20px">`],
    ['{figure}', `:label: fish\n![Fish](${url})`],
  ])('%s with %s', (opening, image) => {
    const page = query(fence(opening, image, '', 'A **fish**') + '{numref}`fish`', {
      enableExtensions: [],
    });
    expect(page.attributes('figure img', 'alt')).toEqual(['Fish']);
    expect(page.texts('figcaption')).toEqual(['Fig. 1 A fish']);
    expect(page.links).toContain('Fig. 1 -> #fish');
    expect(page.warnings).toEqual([]);
  });

  test.each([
    ['{figure}', 'directive_parse'],
    ['{figure-md}', 'directive_body'],
  ])('%s without an image keeps its text', (opening, type) => {
    const page = query(fence(opening, 'Words.'));
    expect(page.text).toContain('Words.');
    expect(page.warnings).toEqual([`index.md:1 ${type}`]);
  });
});

describe('htmlScaledImageLink', () => {
  const files = {'a.svg': '<svg/>', 'conf.py': "myst_enable_extensions = ['html_image']"};

  test.each([
    [fence('{image} a.svg', ':width: 20'), ['a.svg']],
    [fence(`{figure} ${url}`, ':scale: 50'), [url]],
    ['An <img src="a.svg" width="20">', ['a.svg']],
    [fence('{image} a.svg'), []],
    [fence('{image} a.svg', ':width: 20', ':class: no-scaled-link'), []],
    [fence('{image} a.svg', ':width: 20', `:target: ${url}`), [url]],
    [`An <a href="${url}"><img src="a.svg" width="20"></a>`, [url]],
  ])('%s', (source, links) => {
    expect(query(source, {files}).attributes('a', 'href')).toEqual(links);
  });

  test('is off without a settings file', () => {
    expect(query(fence(`{image} ${url}`, ':width: 20')).links).toEqual([]);
  });
});
