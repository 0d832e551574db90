/** Resolves one reference, in the order that Sphinx and myst-parser try things. */
import {pageSuffix} from '../files/paths.js';
import {kindsOf} from '../tree/domains.js';
import {normalizeLabel} from '../tree/names.js';
import {splitFragment} from '../tree/urls.js';
import type {Warn} from '../warnings/types.js';
import {numberOf, toInventory, toPage, toTarget, type Answer} from './answers.js';
import {findByLink, findExternal, isUnloaded, unknownKey, type Complain} from './external.js';
import {anchorsOf, findInPage, type Lookup} from './lookup.js';
import {pageName} from './navigation.js';
import type {Found} from './targets.js';
import type {Page, ReferenceQuery} from './types.js';

const nouns: Record<string, string> = {
  ref: 'label',
  numref: 'label',
  keyword: 'label',
  doc: 'page',
  eq: 'equation',
  link: 'target',
  any: 'target',
};

/** Sphinx warns of these only when it is nitpicky. */
const isQuiet = (role: string): boolean =>
  role.includes(':') || role === 'envvar' || role === 'token';

function isIgnored({role, target}: ReferenceQuery, {settings}: Page): boolean {
  const types = role === 'link' ? ['myst'] : role.includes(':') ? [role] : [role, `std:${role}`];
  const name = role === 'link' ? target.replace(/^#/, '') : target;
  const matches = (pattern: string, text: string): boolean => {
    try {
      return new RegExp(`^(?:${pattern})$`).test(text);
    } catch {
      return pattern === text;
    }
  };
  return types.some(
    (type) =>
      settings.nitpickIgnore.some((pair) => pair[0] === type && pair[1] === name) ||
      settings.nitpickIgnoreRegex.some((pair) => matches(pair[0], type) && matches(pair[1], name)),
  );
}

class Resolver {
  private readonly complain: Complain;

  constructor(
    private readonly query: ReferenceQuery,
    private readonly lookup: Lookup,
    warn: Warn,
  ) {
    this.complain = (type, message) => warn(type, message, query.origin);
  }

  resolve(): Answer | undefined {
    const {query, lookup} = this;
    if (query.role === 'inv' || query.role === 'xref') {
      const hit = findByLink(query, lookup.collection.source.inventories, this.complain);
      return hit && toInventory(hit, query);
    }
    if (query.external) return this.external(query.target) ?? this.missExternal();
    if (query.role === 'link') return this.link();
    const page = query.role === 'doc' ? lookup.pageAt(query.target) : undefined;
    const own = page
      ? toPage(page, query)
      : query.role === 'any'
        ? this.anything(query.target)
        : this.byRole();
    return own ?? this.external(query.target) ?? this.miss(query.target);
  }

  private pick(all: Found[], name: string, search?: string): Answer | undefined {
    if (all.length > 1) {
      const some = all
        .slice(0, 3)
        .map(({page, target}) => `${target.kind} "${target.name}" in ${page.name}`);
      this.complain('xref_ambiguous', `"${name}" matches several targets: ${some.join(', ')}`);
    }
    return all[0] && toTarget(all[0], this.query, this.lookup, search);
  }

  private byRole(): Answer | undefined {
    const {query, lookup} = this;
    const {role, target} = query;
    let all = lookup.forRole(query);
    // mystmd has one set of labels, for equations and all else.
    if (all.length === 0 && role === 'eq')
      all = lookup
        .find('std:label', target)
        .filter((one) => numberOf(one, lookup)?.counter === 'equation');
    if (all.length === 0 && /^(num)?ref$/.test(role)) all = lookup.find('math:equation', target);
    const [found] = all;
    const number = found && numberOf(found, lookup);
    if (
      found &&
      role === 'numref' &&
      !number &&
      (!query.explicit || /%s|\{number/.test(query.pattern ?? ''))
    ) {
      const why = lookup.page.settings.numfig
        ? 'it names nothing that is numbered'
        : '"numfig" is off';
      this.complain('xref_missing', `the label "${target}" has no number: ${why}`);
    } else if (found && role === 'ref' && !query.explicit && !found.target.title && !number) {
      const remedy = `write {ref}\`text <${target}>\``;
      this.complain(
        'xref_missing',
        `the label "${target}" has no heading or caption to show; ${remedy}`,
      );
    }
    return this.pick(all, target);
  }

  private anything(name: string): Answer | undefined {
    const {lookup} = this;
    const labels = lookup.find('std:label', name);
    const page = lookup.pageAt(name);
    // The site's other content comes after this collection's own pages.
    const isOwn = labels[0] && lookup.project.collectionOf(labels[0].page) === lookup.collection;
    if (page && !isOwn) return toPage(page, this.query);
    return this.pick(labels.length > 0 ? labels : lookup.objects(name), name);
  }

  private link(): Answer | undefined {
    const {query, lookup} = this;
    const [written, fragment] = splitFragment(query.target);
    const [, address = '', search = ''] = /^([^?]*)(.*)$/s.exec(written)!;
    if (address === '') return this.fragmentAlone(fragment ?? '');

    const isPath =
      fragment !== undefined || /\.(mdx?|rst|ipynb|html)$|\/$|^\.{0,2}\//i.test(address);
    const named = isPath ? undefined : this.anything(written);
    if (named) return named;
    const name = address.replace(/\.html$/, '');
    const page =
      lookup.pageAt(name) ??
      (pageSuffix.test(name)
        ? undefined
        : (lookup.pageAtUrl(name) ?? (name === '/' ? undefined : lookup.pageAt(`${name}/index`))));
    // A label may look like a path.
    if (!page)
      return (
        (isPath ? this.anything(written) : this.external(written)) ?? this.miss(written, isPath)
      );
    if (!fragment) return toPage(page, query, search);

    const found = this.inPage(page, fragment, ['anchor', 'std:label', 'math:equation']);
    if (found) return toTarget(found, query, lookup, search);
    if (page.hasComponents)
      return {...toPage(page, query), url: `${page.url}${search}#${fragment}`};
    const hint = lookup.project.suggest(fragment, anchorsOf(page));
    this.complain('xref_missing', `there is no "#${fragment}" in "${address}"${hint}`);
    return toPage(page, query, search);
  }

  private inPage(page: Page, name: string, kinds: string[]): Found | undefined {
    for (const kind of kinds) {
      const found = findInPage(page, kind, name);
      if (found) return found;
    }
    return findInPage(page, 'anchor', name.toLowerCase());
  }

  private fragmentAlone(name: string): Answer | undefined {
    const {query, lookup} = this;
    const local =
      findInPage(lookup.page, 'std:label', name) ?? findInPage(lookup.page, 'anchor', name);
    if (local) return toTarget(local, query, lookup);
    const elsewhere = this.anything(name) ?? this.external(name);
    if (elsewhere) return elsewhere;
    const loosely = this.inPage(lookup.page, name, []);
    if (loosely) return toTarget(loosely, query, lookup);
    // A component, or the page that imports a partial, may have the id. Docusaurus checks those.
    const mayExist = (lookup.page.hasComponents || lookup.page.isPartial) && query.explicit;
    return mayExist ? {url: `#${name}`} : this.miss(name);
  }

  private external(name: string): Answer | undefined {
    const {query, lookup} = this;
    const hits = findExternal(query, name, lookup.page, lookup.collection.source.inventories);
    if (hits.length > 1 && query.role === 'link') {
      const some = hits.slice(0, 3).map(({key, kind}) => `${key}:${kind}`);
      this.complain(
        'iref_ambiguous',
        `"${name}" matches several inventory entries: ${some.join(', ')}`,
      );
    }
    return hits[0] && toInventory(hits[0], query);
  }

  private missExternal(): undefined {
    const {external, role, target} = this.query;
    const {inventories} = this.lookup.collection.source;
    const key = typeof external === 'string' ? external : undefined;
    if (isUnloaded(inventories, key)) return;
    this.complain(
      'iref_missing',
      `no inventory has the ${nouns[role] ?? role} "${target}"${unknownKey(key, inventories)}`,
    );
  }

  private miss(name: string, isPath = this.query.role === 'doc'): undefined {
    const {query, lookup} = this;
    const {page, collection, project} = lookup;
    const {inventories, drafts} = collection.source;
    if (
      query.optional ||
      (isQuiet(query.role) && !page.settings.nitpicky) ||
      isIgnored(query, page)
    )
      return;
    // Which names an inventory has cannot be known when it could not be loaded.
    const key = name.split(':')[0]!;
    if (
      inventories.keys.includes(key)
        ? !inventories.isLoaded(key)
        : isQuiet(query.role) && isUnloaded(inventories)
    )
      return;

    if (isPath) {
      const wanted = pageName(name, page.name);
      const why = drafts?.has(wanted)
        ? '; it is a draft'
        : project.suggest(wanted, collection.byName.keys());
      return void this.complain('xref_missing', `there is no page "${name}"${why}`);
    }
    const kinds = nouns[query.role] === 'target' ? ['std:label'] : kindsOf(query.role);
    const known = function* (): Iterable<string> {
      yield* lookup.names(kinds);
      if (query.role === 'link') yield* anchorsOf(page);
    };
    const hint = project.suggest(kinds[0] === 'std:label' ? normalizeLabel(name) : name, known());
    this.complain(
      'xref_missing',
      `there is no ${nouns[query.role] ?? query.role} "${name}"${hint}`,
    );
  }
}

/** Nothing when there is no target. `warn` hears why, unless Sphinx would be silent. */
export const resolveReference = (
  query: ReferenceQuery,
  lookup: Lookup,
  warn: Warn,
): Answer | undefined => new Resolver(query, lookup, warn).resolve();
