/** Looks a name up from one page: in the page, in its folder, then in the site's other content. */
import path from 'node:path';
import {everyName, type Topic} from './dependents.js';
import type {LinkedFolder} from './folder.js';
import {kindsOf, otherKindsOf, splitRole, type Domains} from './kinds.js';
import type {SiteIndex} from './site-index.js';
import {TargetTable, type Found} from './targets.js';
import type {Outline, Page, ReferenceQuery} from './types.js';

const tables = new WeakMap<Outline, TargetTable>();

/** The page's own targets, anchors included. Each id is an anchor too. */
function tableOf(page: Page): TargetTable {
  const outline = page.readOutline();
  let table = tables.get(outline);
  if (!table) {
    table = new TargetTable();
    for (const target of outline.targets) {
      table.add({page, target});
      if (target.kind !== 'anchor')
        table.add({page, target: {...target, kind: 'anchor', name: target.id}});
    }
    tables.set(outline, table);
  }
  return table;
}

export function findInPage(page: Page, kind: string, name: string): Found | undefined {
  for (const part of [page, ...page.partials]) {
    const found = tableOf(part).get(kind, name);
    if (found) return {page, target: found.target, owner: part};
  }
  return undefined;
}

export const inRefDomains = (kind: string, {settings}: Page): boolean =>
  settings.refDomains?.includes(kind.split(':')[0]!) ?? true;

export const anchorsOf = (page: Page): Iterable<string> => tableOf(page).names('anchor');

export class Lookup {
  readonly domains: Domains;
  readonly folder: LinkedFolder;
  private readonly folders: LinkedFolder[];

  constructor(
    readonly page: Page,
    readonly project: SiteIndex,
  ) {
    this.folder = project.folderOf(page);
    this.folders = project.reachableFrom(this.folder);
    this.domains = this.folder.source.registry.domains;
    this.uses(page);
  }

  /** Records that this page depends on a topic. Without that, an edit to the other page would go unseen. */
  private note(topic: Topic): void {
    this.project.dependents.add(topic, this.page);
  }

  uses<Used extends Page | undefined>(page: Used): Used {
    for (const part of page ? [page, ...page.partials] : []) this.note(part);
    return page;
  }

  /** The names of the folder's targets of these kinds. */
  *names(kinds: string[]): Iterable<string> {
    this.note(everyName);
    for (const kind of kinds) yield* this.folder.targets.names(kind);
  }

  /** Every match in the nearest place that has one. More than one means that the name is ambiguous. */
  find(kind: string, name: string): Found[] {
    this.note(name);
    const local = findInPage(this.page, kind, name);
    if (local) return [local];
    for (const folder of this.folders) {
      const found = folder.targets.get(kind, name);
      if (found && (!found.target.weak || kind !== 'std:label')) return [found];
      const weak =
        kind === 'std:label'
          ? [...folder.targets.all(kind, name), ...folder.plainHeadings(name)]
          : [];
      if (weak.length > 0) return weak;
    }
    // In Sphinx, the label that `autosectionlabel` makes has the markup of the title in it.
    const plain =
      kind === 'std:label' && this.page.settings.autosectionlabel
        ? name.replace(/[`*]/g, '')
        : name;
    return plain === name ? [] : this.find(kind, plain);
  }

  /** Finds the targets that a role such as `term` or `py:meth` names. */
  forRole({role, target, candidates = [], suffix}: ReferenceQuery): Found[] {
    const own = kindsOf(role, this.domains);
    const kinds = new Set(suffix ? own : [...own, ...otherKindsOf(role, this.domains)]);
    for (const name of new Set([...candidates, target])) {
      for (const kind of kinds) {
        const found = this.find(kind, name);
        if (found.length > 0) return found;
      }
    }
    this.note(target);
    return suffix ? this.folder.targets.endingWith(own, target) : [];
  }

  /** Terms, equations and described objects of this name, in the domains that the page allows. */
  objects(name: string, candidates: string[] = []): Found[] {
    const bare = name.replace(/\(\)$/, '');
    const fullNames = [...candidates, bare];
    for (const fullName of fullNames) this.note(fullName);
    for (const {targets} of this.folders) {
      const kinds = targets
        .kindNames()
        .filter((kind) => kind !== 'std:label' && inRefDomains(kind, this.page));
      for (const fullName of fullNames) {
        const exact = kinds.flatMap((kind) => targets.get(kind, fullName) ?? []);
        if (exact.length > 0) return exact;
      }
    }
    const {targets} = this.folder;
    return targets.endingWith(
      targets
        .kindNames()
        .filter(
          (kind) =>
            splitRole(kind, this.domains)[0]?.findsBySuffix && inRefDomains(kind, this.page),
        ),
      bare,
    );
  }

  /** The page at a path from this one, or from the docs folder. It may be in another folder. */
  pageAt(written: string): Page | undefined {
    const {page, project, folder} = this;
    const exact = written.startsWith('/')
      ? undefined
      : project.pageOf(path.join(path.dirname(page.file), written));
    return this.uses(
      exact && !exact.isPartial
        ? exact
        : folder.byName.get(folder.navigation.pageName(written, page.name)),
    );
  }

  /** The page that a browser would reach by this relative URL. */
  pageAtUrl(written: string): Page | undefined {
    const {url} = this.page;
    if (url === undefined || written.startsWith('/')) return undefined;
    const base = url.endsWith('/') ? url : path.posix.dirname(url);
    return this.uses(this.project.pageAtUrl(path.posix.join(base, written)));
  }
}
