import {oneOf, optionalString, string} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

const mark = oneOf('#', '@', '!', '');
const github = 'https://github.com/{group}/{project}';

export const settings = {
  issuesGithubPath: pageSetting(
    optionalString,
    null,
    'The repository that `issue`, `pr` and `commit` link into, as `group/project`.',
    {sphinx: ['issues_github_path', 'issues_default_group_project']},
  ),
  issuesUri: pageSetting(string, `${github}/issues/{issue}`, 'Where `issue` links to.'),
  issuesPrUri: pageSetting(string, `${github}/pull/{pr}`, 'Where `pr` links to.'),
  issuesCommitUri: pageSetting(string, `${github}/commit/{commit}`, 'Where `commit` links to.'),
  issuesUserUri: pageSetting(
    string,
    'https://github.com/sponsors/{user}',
    'Where `user` links to.',
  ),
  issuesPrefix: pageSetting(mark, '#', 'What stands before the number of an issue.'),
  issuesPrPrefix: pageSetting(mark, '#', 'What stands before the number of a pull request.'),
  issuesCommitPrefix: pageSetting(mark, '@', 'What stands before the hash of a commit.'),
  issuesUserPrefix: pageSetting(mark, '@', "What stands before a user's name."),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
