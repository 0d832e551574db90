/** The index of Python modules: each package, with its modules below it. */
import {component, element, inlineCode, type Children} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import type {FolderFacts} from '../../core/extension/index.js';
import {byText, linkTo, locatorOf} from './links.js';
import type {Indexed} from './nodes.js';
import {word} from './words.js';

type Module = Indexed['modules'][number] & {url: string};

function line({name, url, platform, deprecated, synopsis}: Module, preview: boolean): Children {
  return [
    linkTo(url, inlineCode(name), preview),
    platform && [' ', element('small', {}, `(${platform})`)],
    deprecated && [' ', element('strong', {}, word('deprecatedModule'))],
    synopsis && ` – ${synopsis}`,
  ];
}

export function moduleIndex({pages, settings}: FolderFacts<Indexed>): Content[] {
  const prefixes = settings.modindexCommonPrefix.toSorted((a, b) => b.length - a.length);
  const prefixOf = (name: string): string =>
    prefixes.find((prefix) => name.startsWith(prefix) && name !== prefix) ?? '';
  const withoutPrefix = (name: string): string => name.slice(prefixOf(name).length);

  const packages = new Map<string, Map<string, Module>>();
  for (const page of pages.filter(({collected}) => collected?.modules.length)) {
    const urlOf = locatorOf(page);
    for (const module of page.collected!.modules) {
      const {name} = module;
      const top = prefixOf(name) + withoutPrefix(name).split('.')[0];
      const modules = packages.get(top) ?? new Map<string, Module>();
      if (!modules.has(name)) modules.set(name, {...module, url: urlOf({kind: 'py:module', name})});
      packages.set(top, modules);
    }
  }

  const items = [...packages]
    .sort(([a], [b]) => byText(withoutPrefix(a), withoutPrefix(b)))
    .map(([top, modules]) => {
      const own = modules.get(top);
      const below = [...modules.values()]
        .filter((module) => module !== own)
        .sort((a, b) => byText(a.name, b.name))
        .map((module) => element('li', {}, line(module, settings.previews)));
      return element('li', {}, [
        own ? line(own, settings.previews) : inlineCode(top),
        below.length > 0 && element('ul', {}, below),
      ]);
    });
  return items.length > 0 ? [component('Index', {of: 'modules'}, element('ul', {}, items))] : [];
}
