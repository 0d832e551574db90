import fc from 'fast-check';
import {runs} from '../../support/fuzz.js';
import {directive as d, outline} from '../../support/outline.js';

const files = {'next.md': '(two words)=\n# Next page\n', 'a.svg': '<svg/>'};

describe('grids, cards and dropdowns', () => {
  test.each([
    ['a grid with no columns', d('{grid}', d('{grid-item}', 'a')), 'Grid{Grid/Item{a}}'],
    ['one number for all screens', d('{grid} 2', 'a'), 'Grid(columns=2,2,2,2){a}'],
    ['fewer than four numbers', d('{grid} 1 auto', 'a'), 'Grid(columns=1,auto,auto,auto){a}'],
    [
      'the options of a grid',
      d(
        '{grid}',
        ':gutter: 1 1 3 0',
        ':margin: 0 1 auto 5',
        ':padding: 2',
        ':outline:',
        ':reverse:',
        'a',
      ),
      'Grid(reverse=true; className=sd-mt-0 sd-mb-1 sd-ml-auto sd-mr-5 sd-p-2 sd-border-1; rowClassName=sd-g-1 sd-g-md-3 sd-g-lg-0){a}',
    ],
    [
      'the options of an item',
      d(
        '{grid-item}',
        ':columns: 12 6 4 3',
        ':child-direction: row',
        ':child-align: end',
        ':class: x',
        'a',
      ),
      'Grid/Item(columns=12,6,4,3; className=sd-d-flex-row sd-align-major-end x){a}',
    ],
    [
      'a card in an item, whose margin is the item’s',
      d('{grid-item-card} T', ':margin: 1', ':class-card: x', 'a'),
      'Grid/Item(className=sd-m-1){Card(className=x){title:[T] a}}',
    ],
    [
      'the first ^^^ and the last +++',
      d('{card}', 'h', '^^^', 'a', '', '^^^^', '', '++++', '', 'b', '+++', 'f'),
      'Card{header:[h] footer:[f] a ^^^^ b}',
    ],
    [
      'the header, footer and url of mystmd',
      d('{card}', ':header: h', ':footer: f', ':url: next.md', 'a'),
      'Card{header:[h] footer:[f] link:[/next(className=sd-stretched-link){Next page}] a}',
    ],
    [
      'a card that links to a URL',
      d('{card}', ':link: https://example.org'),
      'Card{link:[https://example.org(className=sd-stretched-link){https://example.org}]}',
    ],
    [
      'a card that links to a label',
      d('{card}', ':link: Two  Words', ':link-type: ref', ':link-alt: Go'),
      'Card{link:[/next#two-words(className=sd-stretched-link){Go}]}',
    ],
    [
      'the look of a card',
      d('{card}', ':width: 50%', ':shadow: lg', ':text-align: center', ':margin: auto'),
      'Card(className=sd-w-50 sd-shadow-lg sd-text-center sd-m-auto)',
    ],
    ['a carousel', d('{card-carousel} 2', d('{card} T')), 'Carousel(columns=2){Card{title:[T]}}'],
    [
      'a dropdown',
      d(
        '{dropdown} T',
        ':open:',
        ':color: dark',
        ':icon: alert',
        ':animate: fade-in',
        ':class-body: x',
        'a',
      ),
      'Dropdown(open=true; color=secondary){title:[Icon(viewBox=0 0 16 16) T] div(className=x){a}}',
    ],
    ['a toggle', d('{toggle}', ':show:', 'a'), 'Dropdown(open=true){a}'],
    [
      'the facts of an article',
      d('{article-info}', ':author: "*A*"', ':date: May'),
      'ArticleInfo{author:[A] date:[Icon(viewBox=0 0 16 16) May]}',
    ],
  ])('%s', (_, source, page) => {
    expect(outline(source, {files})).toMatchObject({page, warnings: []});
  });

  test('the images of a card are files of the site', () => {
    const {page} = outline(d('{card}', ':img-top: a.svg', ':img-alt: Sea'), {files});
    expect(page).toMatch(/^Card\{top:\[img\(alt=Sea;.* src=image/);
  });

  test.each(['dropdown', 'toggle', 'card', 'grid-item-card'])(
    'a label on %s has its title',
    (name) => {
      expect(
        outline(`{ref}\`it\`\n\n${d(`{${name}} *The* title`, ':name: it', 'a')}`).page,
      ).toMatch(/^\S*#it\{The title\}/);
    },
  );

  test.each([
    [
      d('{grid} 13', 'kept'),
      'index.md:1 directive_parse',
      '"13" is not "auto" or a number from 1 to 12',
    ],
    [d('{card-carousel} 0', 'kept'), 'index.md:1 directive_parse', '"0" is not from 1 to 12'],
    [
      d('{grid}', ':gutter: 1 1 1 1 1', 'kept'),
      'index.md:2 directive_option',
      'one value, or four',
    ],
    [d('{card}', ':margin: 1 2', 'kept'), 'index.md:2 directive_option', 'top bottom left right'],
    [
      d('{dropdown}', ':icon: rockit', 'kept'),
      'index.md:2 directive_option',
      'did you mean "rocket"?',
    ],
    [d('{card}', 'h', '^^^', 'a', '+++', '{nope}`kept`'), 'index.md:6 role_unknown', '"nope"'],
  ])('warns of %j', (source, warning, message) => {
    expect(outline(source)).toEqual({
      page: expect.stringContaining('kept'),
      warnings: [warning],
      messages: [expect.stringContaining(message)],
    });
  });

  test('each word of a card shows once, wherever its markers stand', () => {
    const lines = fc.array(fc.constantFrom('^^^', '+++', '', 'word'), {maxLength: 8});
    const property = fc.property(lines, (body) => {
      const {page} = outline(d('{card}', ...body));
      expect(page.match(/word/g) ?? []).toEqual(body.filter((line) => line === 'word'));
    });
    fc.assert(property, runs(40));
  });
});
