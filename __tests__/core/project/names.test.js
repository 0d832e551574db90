import {fence, query} from '../../support/query.js';

const loops = '(For-Loop)=\n# Loops\n\n';

test.each([
  [loops + '{keyword}`for-loop`', 'for-loop -> #for-loop'],
  [loops + '{any}`FOR-loop`', 'Loops -> #for-loop'],
  [loops + '{ref}`guide:for-loop`', 'Loops -> #for-loop'],
  [loops + '{external+guide:ref}`for-loop`', 'Loops -> #for-loop'],
  [loops + '{doc}`guide:index`', 'Loops -> /index'],
  [fence('{py:function} run') + '{py:func}`go <guide:run>`', 'go -> #run'],
  [
    fence('{py:class} A', fence('{py:method} run')) +
      fence('{py:class} B', fence('{py:method} run'), '{any}`run`'),
    'run -> #B.run',
  ],
  [fence('{py:method} A.run') + '{any}`run()`', 'run() -> #A.run'],
  [fence('{py:method} A.run') + '{py:obj}`A.run()`', 'A.run() -> #A.run'],
  [fence('{js:method} a.run') + '{js:attr}`a.run`', 'a.run -> #a.run'],
  [fence('{program} tar') + fence('{option} -x') + '{any}`-x`', '-x -> #cmdoption-tar-x'],
])('%j', (source, link) => {
  const page = query(source, {intersphinxResolveSelf: 'guide'});
  expect(page.links).toEqual([link]);
  expect(page.warnings).toEqual([]);
});

test('a title with a substitution answers to the name that docutils gives it', () => {
  const page = query('Top\n===\n\nOn |os|\n-------\n\n`On os`_\n\n.. |os| replace:: Plan 9\n', {
    file: 'index.rst',
  });
  expect(page.ids).toEqual(expect.arrayContaining(['on-os', 'on-plan-9']));
  expect(page.links).toEqual(['On os -> #on-plan-9']);
  expect(page.warnings).toEqual([]);
});
