import type {Settings} from '../../base/declarations.js';
import {link, type Children} from '../../base/tree/build.js';
import {squeeze} from '../../base/tree/names.js';
import {defineRole, type Context, type RoleSpec} from '../../core/extension/index.js';

interface Kind {
  name: string;
  description: string;
  /** The settings `…Uri` and `…Prefix` that start with this say where it links and how it looks. */
  setting: 'issues' | `issues${'Pr' | 'Commit' | 'User'}`;
  /** How many characters of the name are shown. */
  shown?: number;
}

/** Gives nothing when the pattern needs a repository and none is known. */
function urlOf(
  kind: Kind,
  id: string,
  other: string | undefined,
  settings: Settings,
): string | undefined {
  const own = settings.issuesGithubPath;
  const repository = other ?? own;
  let pattern = settings[`${kind.setting}Uri`];
  // A pattern may spell out the project's own repository, which another one then replaces.
  if (own && other) pattern = pattern.replace(own, '{group}/{project}');
  if (!repository && /\{(group|project)\}/.test(pattern)) return undefined;
  const [group = '', ...project] = repository?.split('/') ?? [];
  const values = new Map([
    ['group', group],
    ['project', project.join('/')],
    [kind.name, id],
  ]);
  return pattern.replace(/\{(\w+)\}/g, (written, name: string) => values.get(name) ?? written);
}

function linkOf(kind: Kind, written: string, {settings, warn}: Context): Children {
  const [, title, target = written] = /^(.+?) ?<([^<]*)>$/.exec(written) ?? [];
  const [, other, id = target.replace(/^[#@!]+/, '')] = /^(.+\/.+)[#@!](\w+)$/.exec(target) ?? [];
  const text = title ?? (other ?? '') + settings[`${kind.setting}Prefix`] + id.slice(0, kind.shown);
  const url = urlOf(kind, id, other, settings);
  if (url) return link(url, text);
  warn('role_parse', `"${kind.name}" needs the option "issuesGithubPath", as "group/project"`);
  return text;
}

const trackerRole = (kind: Kind): RoleSpec =>
  defineRole({
    name: kind.name,
    description: kind.description,
    run: ({content}, context) =>
      content
        .split(',')
        .map(squeeze)
        // Changelogs write "-" or "0" for a change that has no issue.
        .filter((one) => !/^[-0]?$/.test(one))
        .map((one, index) => [index > 0 && ', ', linkOf(kind, one, context)]),
  });

export const issueRoles = [
  trackerRole({
    name: 'issue',
    description: 'Links to issues: `12`, `12,14` or `group/project#12`.',
    setting: 'issues',
  }),
  trackerRole({name: 'pr', description: 'Links to pull requests.', setting: 'issuesPr'}),
  trackerRole({
    name: 'commit',
    description: 'Links to commits.',
    setting: 'issuesCommit',
    shown: 7,
  }),
  trackerRole({name: 'user', description: "Links to users' pages.", setting: 'issuesUser'}),
  defineRole({
    name: 'pypi',
    description: 'Links to a Python package on PyPI.',
    run: ({title, target}) => link(`https://pypi.org/project/${target.trim()}`, title ?? target),
  }),
];
