import {fence, query} from '../../support/query.js';
import {render} from '../../support/render.js';

const conf = (...lines) => ({'conf.py': lines.join('\n')});
const equation = (label) => fence('{math}', `:label: ${label}`, 'x');

describe('numbers', () => {
  const book = (source, ...settings) =>
    query(`# Book\n\n${fence('{toctree}', ':numbered:', 'waves')}${source}`, {
      files: {
        ...conf('numfig = True', ...settings),
        'waves.md': `# Waves\n\n## Speed\n\n${equation('speed')}${fence('{code-block} c', ':caption: Loop', ':name: loop', 'x')}`,
      },
    });

  test.each([
    [[], '(1.1) Listing 1.1'],
    [['math_numsep = ":"'], '(1:1) Listing 1.1'],
    [['math_numsep = ":"', 'numfig_secnum_depth = 2'], '(1.1:1) Listing 1.1.1'],
    [['math_numsep = ":"', 'numfig_secnum_depth = 0'], '(1) Listing 1'],
    [['math_numsep = ":"', 'math_numfig = False'], '(1) Listing 1.1'],
    [['math_eqref_format = "Eq. {number}"'], 'Eq. 1.1 Listing 1.1'],
    [['math_eqref_format = None'], '(1.1) Listing 1.1'],
  ])('with %j', (settings, shown) => {
    const page = book('{eq}`speed` {numref}`loop`', ...settings);
    expect(page.texts('p').at(-1)).toBe(shown);
    expect(page.warnings).toEqual([]);
  });

  test('html_secnumber_suffix follows the number of a section', () => {
    expect(book('', 'html_secnumber_suffix = ") "').texts('li > a')).toEqual([
      '1) Waves',
      '1.1) Speed',
    ]);
  });

  test('math_number_all counts directives, but no dollars and no starred environment', () => {
    const files = conf(
      'math_number_all = True',
      'myst_enable_extensions = ["amsmath", "dollarmath"]',
    );
    const before = `$$a$$\n\n\\begin{gather*}b\\end{gather*}\n\n${fence('{math}', 'c')}`;
    expect(query(`${before}${equation('last')}{eq}\`last\``, {files}).links).toEqual([
      '(2) -> #equation-last',
    ]);
  });
});

describe('tocdepth', () => {
  const listed = (files) =>
    query(fence('{toctree}', 'log'), {files: {'old.md': '# Old\n\n## Older', ...files}}).texts('a');
  const log = `# Log\n\n${fence('{toctree}', 'old')}\n## May\n\n### Monday\n`;

  test.each([
    [1, ['Log']],
    [2, ['Log', 'Old', 'Older', 'May']],
    [0, ['Log', 'Old', 'Older', 'May', 'Monday']],
    ['many', ['Log', 'Old', 'Older', 'May', 'Monday']],
  ])('of %s', (depth, titles) => {
    expect(listed({'log.md': `---\ntocdepth: ${depth}\n---\n${log}`})).toEqual(titles);
  });

  test('is a field in reStructuredText', () => {
    expect(listed({'log.rst': ':tocdepth: 1\n\nLog\n===\n\nMay\n---\n'})).toEqual(['Log']);
  });
});

describe('maths with nowrap', () => {
  test.each([
    ['\\[ a \\]', ['a'], []],
    ['$$a$$', ['a'], []],
    ['\\[ a \\\\[2pt] b \\]', ['a \\\\[2pt] b'], []],
    ['\\[ a \\]\nand so\n\\[ b \\]', ['a', 'b'], ['and so']],
    ['\\begin{align*}a\\end{align*}', ['\\begin{align*}a\\end{align*}'], []],
  ])('%j', (body, formulas, prose) => {
    const source = fence('{math}', ':no-wrap:', body);
    const page = query(source);
    expect(
      render(source).tree.children.flatMap(({type, value}) => (type === 'mystMath' ? value : [])),
    ).toEqual(formulas);
    expect(page.texts('p')).toEqual(prose);
    expect(page.warnings).toEqual([]);
  });
});
