import {query} from '../../support/query.js';

const github = 'https://github.com';
const own = {issuesGithubPath: 'example/kiln'};

test.each([
  ['{issue}`12`', [`#12 -> ${github}/example/kiln/issues/12`]],
  ['{issue}`#12`', [`#12 -> ${github}/example/kiln/issues/12`]],
  ['{pr}`the mend <20>`', [`the mend -> ${github}/example/kiln/pull/20`]],
  ['{issue}`other/my.tool#3`', [`other/my.tool#3 -> ${github}/other/my.tool/issues/3`]],
  ['{commit}`0123456789ab`', [`@0123456 -> ${github}/example/kiln/commit/0123456789ab`]],
  ['{commit}`a/b@0123456789ab`', [`a/b@0123456 -> ${github}/a/b/commit/0123456789ab`]],
  ['{user}`Ann Potter <ann>`', [`Ann Potter -> ${github}/sponsors/ann`]],
  ['{pypi}`clay`', ['clay -> https://pypi.org/project/clay']],
  ['{issue}`-` {issue}`0`', []],
])('%s', (source, links) => {
  expect(query(source, own)).toMatchObject({links, warnings: []});
});

test('several are parted by commas', () => {
  const page = query('{issue}`1,2, 3`', own);
  expect(page.text).toBe('#1, #2, #3');
  expect(page.links).toHaveLength(3);
});

test("another tracker is set in conf.py, and another repository replaces the project's own", () => {
  const conf = `extensions = ['sphinx_issues']
issues_default_group_project = 'pots/tools/kiln'
issues_pr_uri = 'https://git.example.org/pots/tools/kiln/-/merge_requests/{pr}'
issues_pr_prefix = '!'`;
  expect(query('{pr}`4` {pr}`a/b!5`', {files: {'conf.py': conf}}).links).toEqual([
    '!4 -> https://git.example.org/pots/tools/kiln/-/merge_requests/4',
    'a/b!5 -> https://git.example.org/a/b/-/merge_requests/5',
  ]);
});

test('without a repository, the number stays and the option is asked for', () => {
  expect(query('{issue}`12`', {sphinxExtensions: ['sphinx_issues']})).toMatchObject({
    text: '#12',
    warnings: ['index.md:1 role_parse'],
  });
});

test('the roles are unknown in a project that does not use them, and yield to extlinks', () => {
  expect(query('{issue}`12`').warnings).toEqual(['index.md:1 role_unknown']);
  const extlinks = {issue: ['https://example.org/%s', 'bug %s']};
  expect(query('{issue}`1`', {...own, extlinks}).links).toEqual(['bug 1 -> https://example.org/1']);
});
