/** Resolves one reference, in the order that Sphinx and myst-parser try things. */
import {splitFragment} from '../../base/tree/urls.js';
import type {Missing, Warn} from '../../base/warnings/types.js';
import {numberOf, toInventory, toPage, toTarget, type Answer} from './answers.js';
import {findByLink, findExternal, type Complain} from './external.js';
import {anchorsOf, findInPage, type Lookup} from './lookup.js';
import {whyMissing, whyNotInInventories} from './misses.js';
import type {Found} from './targets.js';
import type {Page, ReferenceQuery} from './types.js';

class Resolver {
  private readonly complain: Complain;

  constructor(
    private readonly query: ReferenceQuery,
    private readonly lookup: Lookup,
    warn: Warn,
  ) {
    this.complain = (type, message, details) => warn(type, message, query.origin, details);
  }

  resolve(): Answer | undefined {
    const {query, lookup} = this;
    if (query.role === 'inv' || query.role === 'xref') {
      const hit = findByLink(query, lookup.folder.source.inventories, this.complain);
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
    // The site's other content comes after this folder's own pages.
    const isOwn = labels[0] && lookup.project.folderOf(labels[0].page) === lookup.folder;
    if (page && !isOwn) return toPage(page, this.query);
    if (labels.length > 0) return this.pick(labels, name);
    return this.pick(lookup.objects(name, this.query.candidates), name);
  }

  private link(): Answer | undefined {
    const {query, lookup} = this;
    const [written, fragment] = splitFragment(query.target);
    const [, address = '', search = ''] = /^([^?]*)(.*)$/s.exec(written)!;
    if (address === '') return this.fragmentAlone(fragment ?? '');

    const {pageSuffix} = lookup.folder.source.registry;
    const isPath =
      fragment !== undefined || pageSuffix.test(address) || /\.html$|\/$|^\.{0,2}\//i.test(address);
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

  private miss(name: string, isPath = this.query.role === 'doc'): undefined {
    const why = whyMissing(this.query, name, isPath, this.lookup);
    if (!why) return;
    const {folder, page} = this.lookup;
    // `key:name` is a page of another site.
    const missing: Missing =
      isPath && !name.includes(':')
        ? {kind: 'page', name: folder.navigation.pageName(name, page.name)}
        : {kind: 'target', name};
    const sphinxType = `ref.${this.query.role.replace(/.*:/, '')}`;
    this.complain('xref_missing', why, {missing, sphinxType});
  }

  private missExternal(): undefined {
    const why = whyNotInInventories(this.query, this.lookup.folder.source.inventories);
    const {external, target} = this.query;
    const name = typeof external === 'string' ? `${external}:${target}` : target;
    if (why) this.complain('iref_missing', why, {missing: {kind: 'target', name}});
  }

  private external(name: string): Answer | undefined {
    const {query, lookup} = this;
    const hits = findExternal(query, name, lookup);
    if (hits.length > 1 && query.role === 'link') {
      const some = hits.slice(0, 3).map(({key, kind}) => `${key}:${kind}`);
      this.complain(
        'iref_ambiguous',
        `"${name}" matches several inventory entries: ${some.join(', ')}`,
      );
    }
    return hits[0] && toInventory(hits[0], query);
  }
}

/** A reference into the inventory that `intersphinxResolveSelf` names is one into this site. */
function withoutOwnKey(query: ReferenceQuery, {settings}: Page): ReferenceQuery {
  const key = settings.intersphinxResolveSelf;
  if (!key) return query;
  if (query.external === key) return {...query, external: undefined};
  const isOwn = !query.external && query.target.toLowerCase().startsWith(`${key.toLowerCase()}:`);
  // `key::name` is a name in C++.
  if (!isOwn || query.role === 'inv' || query.target[key.length + 1] === ':') return query;
  return {...query, target: query.target.slice(key.length + 1), candidates: undefined};
}

export interface ReferenceAnswer {
  /** Absent when there is no target. */
  link?: Answer;
  /** Whether any part of it was reported as missing, such as the anchor in a page that exists. */
  isMissing?: boolean;
}

/** `warn` hears why a reference has no target, unless Sphinx would be silent. */
export function answerReference(
  query: ReferenceQuery,
  lookup: Lookup,
  warn: Warn,
): ReferenceAnswer {
  const answer: ReferenceAnswer = {};
  answer.link = new Resolver(withoutOwnKey(query, lookup.page), lookup, (type, ...rest) => {
    if (type === 'xref_missing') answer.isMissing = true;
    warn(type, ...rest);
  }).resolve();
  return answer;
}
