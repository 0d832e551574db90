/**
 * Adds Prism grammars for the page that needs them.
 *
 * The server renders all pages with one Prism. If a grammar stayed under its own name, a page that
 * never loads it would be highlighted there and not in the browser. So each is known as
 * `myst-<name>`, and has its own name only while some code is being read with it.
 */
import {Prism} from 'prism-react-renderer';

const prefix = 'myst-';
const languages: Record<string, unknown> = Prism.languages;
const own: Record<string, unknown> = {};

function takeBack(): void {
  for (const name of Object.keys(own)) Reflect.deleteProperty(languages, name);
}

function lend(environment: {language?: string}): void {
  if (!environment.language?.startsWith(prefix)) return;
  environment.language = environment.language.slice(prefix.length);
  Object.assign(languages, own);
}

export function addGrammars(names: string[], load: () => unknown): void {
  const scope = globalThis as {Prism?: unknown};
  const before = {Prism: scope.Prism, names: new Set(Object.keys(languages))};
  Object.assign(languages, own);
  scope.Prism = Prism;
  load();
  scope.Prism = before.Prism;
  for (const name of Object.keys(languages))
    if (!before.names.has(name)) own[name] = languages[name];
  for (const name of names) languages[prefix + name] = languages[name];
  takeBack();

  // Grammars add hooks of their own, which must run between these two.
  const hooks = Prism.hooks.all as Record<string, unknown[] | undefined>;
  const others = (name: string): unknown[] =>
    (hooks[name] ?? []).filter((hook) => hook !== lend && hook !== takeBack);
  hooks['before-tokenize'] = [lend, ...others('before-tokenize')];
  hooks['after-tokenize'] = [...others('after-tokenize'), takeBack];
}
