import {directive as d, outline} from '../../support/outline.js';
import {render} from '../../support/render.js';

const files = {'next.md': '(label)=\n# Next page\n'};

describe('badges and buttons', () => {
  test.each([
    ['{bdg}`a`', 'span(className=badge sd-badge){a}'],
    ['{bdg-info}`a`', 'span(className=badge sd-badge sd-bg-info sd-bg-text-info){a}'],
    ['{bdg-dark-line}`a`', 'span(className=badge sd-badge sd-outline-dark sd-text-dark){a}'],
    ['{bdg}`a; b ; tip`', 'span(className=badge sd-badge; title=tip){a; b}'],
    ['{bdg}`a\\; b`', 'span(className=badge sd-badge){a; b}'],
    ['{bdg}`a;`', 'span(className=badge sd-badge){a;}'],
    [
      '{bdg-link}`https://a.org/b;c`',
      'https://a.org/b;c(className=badge sd-badge){https://a.org/b;c}',
    ],
    [
      '{bdg-link}`a <https://a.org/b;c> ; tip`',
      'https://a.org/b;c(className=badge sd-badge; title=tip){a}',
    ],
    ['{bdg-ref}`label`', '/next#label(className=badge sd-badge){Next page}'],
    ['{button}`Go <next.md>`', '/next(className=button sd-btn sd-btn-primary){Go}'],
    [
      d('{button-link} https://a.org'),
      'https://a.org(className=button sd-btn sd-btn-secondary){https://a.org}',
    ],
    [
      d('{button-ref} next', ':ref-type: doc', ':color: info'),
      '/next(className=button sd-btn sd-btn-info){Next page}',
    ],
    [
      d(
        '{button-ref} label',
        ':color: info',
        ':outline:',
        ':expand:',
        ':align: center',
        ':tooltip: tip',
        ':class: x',
        'Go',
      ),
      'paragraph(className=sd-text-center){/next#label(className=button sd-btn sd-btn-outline-info button--block x; title=tip){Go}}',
    ],
  ])('%j', (source, page) => {
    expect(outline(source, {files})).toMatchObject({page, warnings: []});
  });

  test('a button keeps the markup of its text', () => {
    expect(render(d('{button-ref} label', '**Go**'), {files}).html).toContain(
      '<strong>Go</strong></a>',
    );
  });

  test.each([
    d('{button-link} javascript:go()', 'a'),
    '{bdg-link}`a <javascript:go()>`',
    d('{card}', ':link: javascript:go()'),
  ])('%j makes no link', (source) => {
    const {html, warnings} = render(source);
    expect(html).not.toContain('<a');
    expect(warnings).toEqual(['index.md:1 xref_missing']);
  });
});

describe('icons', () => {
  test('_all-octicon has a row for each octicon', () => {
    const {html, warnings} = render('```{_all-octicon}\n```');
    expect(
      html.match(/<td><code>rocket<\/code><\/td><td><span class="myst-icon"><svg/g),
    ).toHaveLength(1);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['{octicon}`rocket`', 'Icon(viewBox=0 0 16 16)'],
    ['{octicon}`rocket;1.5em;a b`', 'Icon(viewBox=0 0 24 24; height=1.5em; className=a b)'],
    ['{octicon}`rocket; 20px`', 'Icon(viewBox=0 0 16 16; height=20px)'],
    ['{octicon}`feed-star;2em`', 'Icon(viewBox=0 0 16 16; height=2em)'],
    ['{material-twotone}`data_exploration;2rem`', 'Icon(viewBox=0 0 24 24; height=2rem)'],
    ['{fab}`github;a fa-xl`', 'Icon(viewBox=0 0 496 512; className=a fa-xl; height=1.5em)'],
    ['{fas}`rocket;fa-3x`', 'Icon(viewBox=0 0 512 512; className=fa-3x; height=3em)'],
  ])('%s', (source, page) => {
    expect(outline(source)).toMatchObject({page, warnings: []});
  });

  test.each([
    ['{fa}`cog`', '{fa-solid}`gear`'],
    ['{fas}`info-circle`', '{fa-solid}`circle-info`'],
    ['{fas}`arrow-circle-right`', '{fa-solid}`circle-arrow-right`'],
    ['{fa}`bell-o`', '{fa-regular}`bell`'],
    ['{fa}`github`', '{fa-brands}`github`'],
  ])('%s is the older name of %s', (older, current) => {
    expect(render(older).html).toContain('<path');
    expect(render(older).html).toBe(render(current).html);
  });

  test.each([
    ['{octicon}`rockit`', 'unknown octicon "rockit"; did you mean "rocket"?', 'rockit'],
    ['{octicon}`constructor`', 'unknown octicon "constructor"', 'constructor'],
    ['{octicon}`rocket;big`', 'the height "big"', 'rocket;big'],
    ['{material-round}`ac_unt`', 'did you mean "ac_unit"?', 'ac_unt'],
    ['{fas}`rockit`', 'did you mean "rocket"?', 'span(className=fas fa-rockit)'],
  ])('%s warns', (source, message, shown) => {
    expect(outline(source)).toEqual({
      page: expect.stringContaining(shown),
      warnings: ['index.md:1 role_parse'],
      messages: [expect.stringContaining(message)],
    });
  });
});
