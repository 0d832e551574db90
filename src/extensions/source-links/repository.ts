/** Finds where a project's source can be browsed, for one that has not set `sourceUrl`. */
import path from 'node:path';
import type {Context} from '../../core/extension/index.js';
import {projectFolderOf} from '../python-packages/index.js';

/** What follows a repository's address on each host, for some lines of a file on its default branch. */
const hosts: Record<string, string> = {
  'github.com': '/blob/HEAD/{path}#L{line}-L{endLine}',
  'gitlab.com': '/-/blob/HEAD/{path}#L{line}-{endLine}',
  'bitbucket.org': '/src/HEAD/{path}#lines-{line}:{endLine}',
};

const address = String.raw`["'](https://([\w.]+)/[\w.-]+/[\w.-]+?)(?:\.git)?`;

/** A `linkcode_resolve` usually builds on an address that goes on to a file. */
const inConf = [new RegExp(`${address}(?:/-)?/(?:blob|src)/`, 'g')];

/** The lines of `[project.urls]` that may name the repository, the likeliest first. */
const inPyproject = ['source(?:[ _-]?code)?|repository|code|git(?:hub|lab)', 'home-?page|home'].map(
  (keys) => new RegExp(String.raw`^(?:urls\.)?["']?(?:${keys})["']? *= *${address}/?["']`, 'gim'),
);

function textOf(file: string, context: Context): string {
  const {gate} = context.folder;
  context.dependOn(file);
  return gate.find(file) ? gate.read(file, () => {}) : '';
}

function templateIn(text: string, patterns: RegExp[]): string | undefined {
  const found = patterns
    .flatMap((pattern) => [...text.matchAll(pattern)])
    .find(({2: host}) => Object.hasOwn(hosts, host!));
  return found && found[1]! + hosts[found[2]!];
}

/** The docs folder as it is in the repository, even for a translation or a version. */
export const docsFolderOf = ({folder}: Context): string =>
  folder.cutFrom ?? folder.original ?? folder.root;

export function fromPyproject(context: Context): string | undefined {
  const project = projectFolderOf(docsFolderOf(context));
  return project && templateIn(textOf(path.join(project, 'pyproject.toml'), context), inPyproject);
}

/** `linkcode_resolve` asks Python where an object is, so only the repository that it names is used. */
export function forLinkcode(context: Context): string | undefined {
  const file = path.join(docsFolderOf(context), 'conf.py');
  const conf = textOf(file, context);
  const start = Math.max(0, conf.search(/^(def )?linkcode_resolve\b/m));
  const [resolver = ''] = conf.slice(start).split(/\n(?=[^\s)#])/);
  const template =
    templateIn(resolver, inConf) ?? fromPyproject(context) ?? templateIn(conf, inConf);
  if (!template) {
    context.warn(
      'settings',
      'cannot work out "linkcode_resolve" without running Python; set the "sourceUrl" option',
      {file, line: conf.slice(0, start).split('\n').length},
    );
  }
  return template;
}
