/** sphinx-issues: roles that link into a project's issue tracker. */
import {defineExtension} from '../../core/extension/index.js';
import {issueRoles} from './roles.js';
import {settings} from './settings.js';

export const issues = defineExtension({
  name: 'issues',
  title: 'Issue trackers (sphinx-issues)',
  settings,
  // Many projects have roles of their own with these names, which should be reported as unknown.
  enabled: ({sphinxExtensions, issuesGithubPath, issuesUri}) =>
    sphinxExtensions.includes('sphinx_issues') ||
    issuesGithubPath !== null ||
    issuesUri !== settings.issuesUri.initial,
  roles: issueRoles,
});
