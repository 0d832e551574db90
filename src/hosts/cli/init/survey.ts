/** What a docs folder holds, as far as a new site for it must know. */
import fs from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import type {Settings} from '../../../base/declarations.js';
import {decodeText} from '../../../base/files/decode.js';
import {isInside, pathFrom} from '../../../base/files/paths.js';
import {literalGlob} from '../../../base/settings/files/patterns.js';
import type {ProjectSettings} from '../../../base/settings/files/types.js';
import {readSettingsFile} from '../../../core/site/settings-file.js';
import {Site} from '../../../core/site/site.js';
import {builtIn} from '../../registry.js';

export interface Survey {
  docsDir: string;
  project: ProjectSettings | undefined;
  /** `include` and `exclude` become the docs plugin's options of those names. */
  include: string[];
  exclude: string[];
  /** Paths from the docs folder. */
  pages: string[];
  /** The pages that extensions will write. */
  generated: string[];
  /** The names of the pages whose front matter has a `slug`. */
  withSlugs: string[];
  /** The names that pages look up in `env.config`. */
  configNames: string[];
  /** The plugin options that running `conf.py` gave. */
  saved?: Partial<Settings>;
  /** Files that the project builds and the site cannot, each with the reason. */
  leftOut: [file: string, reason: string][];
  usesMermaid: boolean;
  /** The plugin option of this name, once the pages are known to need it. */
  allowedFolders?: string[];
  pythonPaths?: string[];
  /** The optional peers that the pages are known to use, with their ranges. */
  peers?: Record<string, string>;
}

const unreadFormats = ['Rmd', 'tex', 'qmd'];

const anyOf = (names: string[]): string => (names.length > 1 ? `{${names.join(',')}}` : names[0]!);

const mermaid = /(?:```|~~~|:::)[ \t]*\{?mermaid\b|\.\. mermaid::/;

/** The site's own folders, when they lie among the sources. */
function ownFolders(docsDir: string, siteDir: string): string[] {
  if (docsDir === siteDir) return ['build/**'];
  return isInside(docsDir, siteDir) ? [`${literalGlob(pathFrom(docsDir, siteDir))}/**`] : [];
}

/** `values` are those that running `conf.py` gave, if it was run. */
export function survey(docsDir: string, siteDir: string, values?: Record<string, unknown>): Survey {
  const project = readSettingsFile(docsDir, builtIn, undefined, {
    folder: siteDir,
    options: {},
    values,
  });
  // Of two files with one name, the earlier suffix is the page.
  const {pageSuffixes: suffixes, pageSuffix} = builtIn.withFormatsOf(
    builtIn.schema.layer(project?.settings),
  );
  const otherFormats = unreadFormats.filter((suffix) => !suffixes.includes(suffix));
  const suffixOf = (file: string): string =>
    pageSuffix.exec(file)?.[1] ?? path.extname(file).slice(1);
  const stemOf = (file: string): string => file.slice(0, -suffixOf(file).length - 1);
  // Without a settings file, Docusaurus's own rule holds: a name that starts with `_` is a partial.
  const notPages = project?.exclude ?? ['**/_*', '**/_*/**'];
  const environments = globSync('*/pyvenv.cfg', {cwd: docsDir}).map(
    (file) => `${literalGlob(path.dirname(file))}/**`,
  );
  const exclude = [
    ...new Set([
      ...notPages,
      '**/node_modules/**',
      ...environments,
      ...ownFolders(docsDir, siteDir),
    ]),
  ];
  const find = (patterns: string[]): string[] =>
    globSync(patterns, {cwd: docsDir, ignore: exclude, expandDirectories: false}).sort();

  const all = find([`**/*.${anyOf([...suffixes, ...otherFormats])}`]);
  const listed = project?.include && new Set(find(project.include));
  const leftOut: Survey['leftOut'] = [];
  const pageOf = new Map<string, string>();
  for (const suffix of [...suffixes, ...otherFormats]) {
    for (const file of all.filter(
      (one) => suffixOf(one) === suffix && (listed?.has(one) ?? true),
    )) {
      const other = pageOf.get(stemOf(file));
      if (other) leftOut.push([file, `"${other}" has the same name`]);
      else if (suffixes.includes(suffix)) pageOf.set(stemOf(file), file);
      else if (listed || suffix !== 'tex') leftOut.push([file, `".${suffix}" is not read`]);
    }
  }

  const pages = [...pageOf.values()].sort();
  const site = new Site({options: {}, registry: builtIn, folder: siteDir, configFile: siteDir});
  const generated = [...site.generate({root: docsDir}).keys()];
  const withGenerated = [...pages, ...generated];
  const used = suffixes.filter(
    (suffix) => suffix === 'md' || withGenerated.some((page) => suffixOf(page) === suffix),
  );
  const unwanted = all.filter(
    (file) => used.includes(suffixOf(file)) && pageOf.get(stemOf(file)) !== file,
  );
  const result: Survey = {
    docsDir,
    project,
    include: [`**/*.${anyOf(used)}`],
    exclude: [...exclude, ...unwanted.map(literalGlob)],
    pages,
    generated,
    withSlugs: [],
    configNames: [],
    leftOut,
    usesMermaid: false,
  };
  for (const page of pages) {
    const file = path.join(docsDir, page);
    // The build warns of a wrong encoding.
    const text = decodeText(fs.readFileSync(file), file, () => {});
    if (/^---\n(?:.+\n)*?slug:/.test(text.slice(0, 2000))) result.withSlugs.push(stemOf(page));
    for (const [name] of text.matchAll(/(?<=\bconfig(?:\.|\[["']))\w+/g))
      result.configNames.push(name);
    result.usesMermaid ||= mermaid.test(text);
  }
  return result;
}
