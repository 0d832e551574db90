/** What is done about the parts of `conf.py` that cannot be worked out, so that they cost no text in silence. */
import path from 'node:path';
import {stemOf} from '../../base/files/paths.js';
import type {Reading} from '../../base/settings/files/reading.js';
import type {SettingsWarning} from '../../base/settings/files/types.js';
import {quoted} from '../../base/tree/names.js';
import type {Origin} from '../../base/tree/nodes.js';
import {lineBreaksIn} from '../../base/tree/text.js';
import type {Missing} from '../../base/warnings/types.js';
import type {PythonReader} from './python/index.js';
import {usedSyntax} from './used-syntax.js';

export interface Conf {
  file: string;
  source: string;
  extensions: string[];
  python: PythonReader;
  /** A statement that may set any variable, such as `from theme import *`. */
  opaque?: {origin: Origin; problem: string};
  /** Whether the file gives the setting a value, and whether nothing else can have added to that. */
  has(name: string): boolean;
  isFinal(name: string): boolean;
}

const syntaxName = 'myst_enable_extensions';

/** Packages that are known to switch on syntax extensions. Their source is seldom at hand. */
const settingSyntax = ['canonical_sphinx'];

const originOf = ({file, source}: Conf, offset: number): Origin => ({
  file,
  line: 1 + lineBreaksIn(source.slice(0, Math.max(0, offset))),
});

/** Finds a hook or an extension that may switch on syntax extensions once `conf.py` has run. */
function hookOf(conf: Conf): Conf['opaque'] {
  const {source, extensions, python} = conf;
  const inHook = new RegExp(
    `^[^#\\n]*\\b(config|cfg|conf)(\\.|\\[["']|, ["'])${syntaxName}`,
    'm',
  ).exec(source);
  if (inHook)
    return {origin: originOf(conf, inHook.index), problem: `a hook may change "${syntaxName}"`};
  const foreign = extensions.filter(
    (name) => !/^(sphinx\.|(myst_parser|myst_nb|nbsphinx)$)/.test(name),
  );
  const setters = foreign.filter(
    (name) => settingSyntax.includes(name) || python.sourceOf(name)?.text.includes(syntaxName),
  );
  // If the project names no MyST parser, one of its extensions loads it, and is likely to set it up too.
  const isLoadedElsewhere =
    !conf.has(syntaxName) && !extensions.some((name) => /^myst_(parser|nb)$/.test(name));
  if (setters.length === 0 && !(isLoadedElsewhere && foreign.length > 0)) return undefined;
  const who = setters[0] ? `"${setters[0]}"` : 'an extension';
  return {
    origin: originOf(conf, source.indexOf(setters[0] ?? foreign[0]!)),
    problem: `${who} may change "${syntaxName}"`,
  };
}

/** Switches on the syntax that the pages use, and gives the words that say so. */
function readUsedSyntax(conf: Conf, reading: Reading): string {
  const {settings, warnings} = reading;
  const mayHaveAny = !!conf.opaque || warnings.some(({option}) => option === 'substitutions');
  const known = settings.enableExtensions ?? [];
  const added = usedSyntax(
    reading,
    (name) => mayHaveAny || Object.hasOwn(settings.substitutions ?? {}, name),
  ).filter((name) => !known.includes(name));
  settings.enableExtensions = [...known, ...added];
  // A guess should not turn prices into maths, nor file names into links.
  const cautious = [
    ['dollarmath', 'dmathAllowSpace', 'myst_dmath_allow_space'],
    ['dollarmath', 'dmathAllowDigits', 'myst_dmath_allow_digits'],
    ['linkify', 'linkifyFuzzyLinks', 'myst_linkify_fuzzy_links'],
  ] as const;
  for (const [extension, option, name] of cautious) {
    if (added.includes(extension) && !conf.has(name)) settings[option] = false;
  }
  return added.length > 0
    ? `, so the syntax that the pages plainly use is read (${quoted(added)})`
    : '';
}

/** A reference that names an inventory which is known fails for some other reason. */
const inInventories = (missing: Missing[], {settings}: Reading): Missing[] =>
  missing.filter(
    ({kind, name}) =>
      kind === 'target' && !Object.hasOwn(settings.inventories ?? {}, name.split(':')[0]!),
  );

const inSubstitutions = (missing: Missing[]): Missing[] =>
  missing.filter(({kind}) => kind === 'substitution');

const writesFiles =
  /^[^#\n]*(apidoc|sphinx_gallery|subprocess\.|os\.system|\.write(_text|_bytes)?\(|shutil\.copy|urlretrieve)/m;

/** A page or file counts as generated when `conf.py` writes files, and either names it or its folder is absent. */
function generatedFiles(conf: Conf, reading: Reading): SettingsWarning[] {
  const writer = writesFiles.exec(conf.source);
  if (!writer) return [];
  const words = new Set(conf.source.match(/(?<=["'/])[\w.-]+(?=["'/])/g)?.map(stemOf));
  const isGenerated = ({kind, name}: Missing): boolean => {
    const stem = stemOf(path.posix.basename(name));
    const folders = path.posix
      .dirname(name)
      .split('/')
      .filter((part) => /\w/.test(part));
    // Many folders have an index, so `conf.py` must name its folders too.
    const namesFolders = folders.length > 0 && folders.every((part) => words.has(part));
    if (words.has(stem) && (stem !== 'index' || namesFolders)) return true;
    return folders.some(
      (part, at) =>
        words.has(part) &&
        (kind === 'file' ||
          conf.python.disk.kindOf(folders.slice(0, at + 1).join('/')) === 'absent'),
    );
  };
  const explains = (missing: Missing[]): Missing[] => {
    const files = missing.filter(
      (one) => (one.kind === 'page' || one.kind === 'file') && isGenerated(one),
    );
    const mayHaveTargets = files.some(
      ({kind, name}) => kind === 'page' || reading.pageSuffix.test(name),
    );
    return mayHaveTargets ? [...files, ...missing.filter(({kind}) => kind === 'target')] : files;
  };
  const message =
    'this generates files, and a build runs no Python; generate them before the build';
  return [
    {type: 'settings', message, ...originOf(conf, writer.index), explains, needsEffect: true},
  ];
}

export function handleUnknowns(conf: Conf, reading: Reading): void {
  const {opaque} = conf;
  const {warnings, site} = reading;
  const askedFor = (name: string): SettingsWarning | undefined =>
    warnings.find(({option}) => option === name);
  Object.assign(askedFor('inventories') ?? {}, {
    explains: (missing: Missing[]) => inInventories(missing, reading),
  });
  Object.assign(askedFor('substitutions') ?? {}, {explains: inSubstitutions});

  const gap = askedFor('enableExtensions');
  const isUnknown = opaque ? !conf.isFinal(syntaxName) : !!gap;
  const hook = isUnknown || site.options.enableExtensions ? undefined : hookOf(conf);
  const outcome =
    (isUnknown || hook) && !site.options.enableExtensions ? readUsedSyntax(conf, reading) : '';
  if (gap) gap.message = gap.message.replace(';', `${outcome};`);
  if (hook && outcome) reading.askFor('enableExtensions', hook.problem + outcome, hook.origin);
  if (opaque) {
    const remedy =
      'give "enableExtensions" and any other setting that it makes as plugin options, or let "init --run-conf" do so';
    warnings.push({
      type: 'settings',
      message: `${opaque.problem}${hook ? '' : outcome}; ${remedy}`,
      ...opaque.origin,
      option: 'enableExtensions',
      explains: (missing) => [...inInventories(missing, reading), ...inSubstitutions(missing)],
    });
  }
  warnings.push(...generatedFiles(conf, reading));
}
