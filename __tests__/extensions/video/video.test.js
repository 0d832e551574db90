import {fence, query} from '../../support/query.js';

test.each([
  [['{youtube} abc'], 'https://www.youtube.com/embed/abc', 'width: 560px; aspect-ratio: 16 / 9'],
  [
    ['{youtube} abc', ':privacy_mode:', ':url_parameters: ?start=4', ':width: 100%'],
    'https://www.youtube-nocookie.com/embed/abc?start=4',
    'width: 100%; aspect-ratio: 16 / 9',
  ],
  [
    ['{vimeo} 12', ':height: 300', ':aspect: 4:3'],
    'https://player.vimeo.com/video/12',
    'height: 300px; aspect-ratio: 4 / 3',
  ],
  [
    ['{peertube} x', ':instance: tube.example'],
    'https://tube.example/videos/embed/x',
    'width: 560px; aspect-ratio: 16 / 9',
  ],
])('%j is a player', (lines, src, style) => {
  const page = query(fence(...lines));
  expect(page.attributes('iframe[title]', 'src')).toEqual([src]);
  expect(page.attributes('iframe', 'style')).toEqual([style]);
  expect(page.warnings).toEqual([]);
});

test('a bad ratio is reported on its line', () => {
  expect(query(fence('{youtube} abc', ':aspect: wide')).warnings).toEqual([
    'index.md:2 directive_option',
  ]);
});

test('a whole URL is a link', () => {
  expect(query(fence('{youtube} https://youtu.be/abc')).links).toEqual([
    'Watch on YouTube -> https://youtu.be/abc',
  ]);
});

describe('video', () => {
  const files = {'a.webm': 'x', 'a.png': 'x'};

  test('plays local files and URLs', () => {
    const lines = [':poster: a.png', ':loop:', ':nocontrols:', ':caption: A *pot*'];
    const page = query(fence('{video} a.webm https://example.org/a.mp4', ...lines), {files});
    expect(page.attributes('video[loop]:not([controls]) source', 'src')).toEqual([
      'a.webm',
      'https://example.org/a.mp4',
    ]);
    expect(page.attributes('video', 'poster')).toEqual(['a.png']);
    expect(page.texts('figcaption')).toEqual(['A pot']);
    expect(page.warnings).toEqual([]);
  });

  test('a missing file is reported, and the caption stays', () => {
    expect(query(fence('{video} b.mp4', ':caption: A pot'))).toMatchObject({
      text: 'b.mp4 A pot',
      warnings: ['index.md:1 xref_missing'],
    });
  });
});
