/** Jupyter Book 1's `_config.yml`, which is Sphinx's configuration under other names. */
import path from 'node:path';
import {asFlag, asRecord, asTexts, isRecord} from '../../base/settings/data.js';
import type {Given, Reading} from '../../base/settings/files/reading.js';
import type {Findings} from '../../base/settings/files/types.js';
import {readYaml} from '../../base/settings/files/yaml.js';
import {readExternalToc} from '../external-toc/index.js';
import {readSphinxConfig} from '../sphinx/index.js';

const bookDefaults = {
  numfig: true,
  myst_enable_extensions: ['colon_fence', 'dollarmath', 'linkify', 'substitution', 'tasklist'],
  myst_url_schemes: ['mailto', 'http', 'https'],
  myst_dmath_double_inline: true,
};

const bookExtensions = [
  'myst_nb',
  'sphinx_design',
  'sphinx_togglebutton',
  'sphinx.ext.intersphinx',
];

/** Sphinx's name for each key. Of two keys for one name, the later wins. */
const sphinxNames: [name: string, ...keys: string[]][] = [
  ['project', 'title'],
  ['project', 'project'],
  ['html_title', 'title'],
  ['author', 'author'],
  ['copyright', 'copyright'],
  ['html_logo', 'logo'],
  ['exclude_patterns', 'exclude_patterns'],
  ['bibtex_bibfiles', 'bibtex_bibfiles'],
  ['jupyter_execute_notebooks', 'execute', 'execute_notebooks'],
  ['execution_timeout', 'execute', 'timeout'],
  ['execution_allow_errors', 'execute', 'allow_errors'],
  ['execution_in_temp', 'execute', 'run_in_temp'],
  ['execution_excludepatterns', 'execute', 'exclude_patterns'],
  ['nb_output_stderr', 'execute', 'stderr_output'],
  ['html_favicon', 'html', 'favicon'],
  ['html_baseurl', 'html', 'baseurl'],
  ['tags', 'sphinx', 'tags', 'add'],
];

export function readJupyterBook(file: string, reading: Reading): Findings {
  const {data, originOf} = readYaml(file, reading);
  const at = (...keys: string[]): unknown =>
    keys.reduce((value, key) => asRecord(value)[key], data);
  const values = new Map<string, Given>();
  const set = (name: string, value: unknown, keys: string[] = []): void => {
    if (value !== undefined) values.set(name, {name, value, origin: originOf(keys)});
  };

  for (const [name, value] of Object.entries(bookDefaults)) set(name, structuredClone(value));
  for (const [name, ...keys] of sphinxNames) set(name, at(...keys), keys);
  set('extensions', [
    ...bookExtensions,
    ...asTexts(at('sphinx', 'extra_extensions')),
    ...Object.keys(asRecord(at('sphinx', 'local_extensions'))),
  ]);
  const isRecursive = asFlag(at('sphinx', 'recursive_update'));
  for (const section of [['parse'], ['sphinx', 'config']]) {
    for (const [name, value] of Object.entries(asRecord(at(...section)))) {
      const earlier = values.get(name)?.value;
      const adds = isRecursive && isRecord(earlier) && isRecord(value);
      if (value === null && earlier !== undefined) continue;
      set(name, adds ? {...earlier, ...value} : value, [...section, name]);
    }
  }
  const bibfiles = values.get('bibtex_bibfiles');
  if (bibfiles) bibfiles.value = asTexts(bibfiles.value);

  const unread = new Set(values.keys());
  const findings = readSphinxConfig((name) => (unread.delete(name), values.get(name)), reading);
  const given = asRecord(at('sphinx', 'config'));
  if (Object.keys(given).length > 0) reading.settings.sphinxConfig = given;
  const readKeys = [
    ...sphinxNames.map((keys) => keys.slice(1, 3).join('.')),
    'only_build_toc_files',
  ];
  const keys = Object.entries(asRecord(data)).flatMap(([key, value]) =>
    isRecord(value) ? Object.keys(value).map((inner) => `${key}.${inner}`) : key,
  );
  reading.unread.push(
    ...unread,
    ...keys.filter((key) => !readKeys.includes(key) && !/^(parse|sphinx)\b/.test(key)),
  );
  const {toc, include} = readExternalToc(path.join(reading.dir, '_toc.yml'), reading);
  if (asFlag(at('only_build_toc_files'))) findings.include = include;
  return {...findings, toc};
}
