/** What a reference shows and where it leads, once its target has been found. */
import {inlineCode, text} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {isExternal} from '../../base/tree/urls.js';
import type {Hit} from '../inventory/index.js';
import {splitRole} from './kinds.js';
import type {Lookup} from './lookup.js';
import {fillPattern, numberText} from './number-text.js';
import type {Found} from './targets.js';
import type {Page, ReferenceQuery} from './types.js';

export interface Answer {
  url: string;
  /** Replaces the reference's own text. */
  text?: Content[];
  tooltip?: string;
  preview?: boolean;
  /** Whether Docusaurus's check for broken anchors must skip the link, because it cannot see the id. */
  unchecked?: boolean;
  /** Whether it leads to a file on the site's server that is not one of the site's routes. */
  notRoute?: boolean;
}

const isProse = (kind: string): boolean =>
  /^(anchor|std:(label|term|doc)|math:equation)$/.test(kind);

export const toPage = (page: Page, {explicit}: ReferenceQuery, search = ''): Answer => ({
  url: (page.url ?? '') + search,
  text: explicit ? undefined : [text(page.title)],
});

/** The number of a target, with the counter that it belongs to. */
export function numberOf(
  {page, owner = page, target}: Found,
  {project}: Lookup,
): {counter: string; value: string; byNumber?: boolean} | undefined {
  const {numbering} = project.folderOf(owner);
  if (target.numbered !== undefined) {
    const value = numbering.numbersOf(owner)[target.numbered];
    return value === undefined ? undefined : {...owner.outline!.numbered[target.numbered]!, value};
  }
  const value =
    target.section === undefined ? undefined : numbering.sectionNumber(owner, target.section);
  return value === undefined ? undefined : {counter: 'section', value};
}

export function toTarget(found: Found, query: ReferenceQuery, lookup: Lookup, search = ''): Answer {
  const {page, target} = found;
  const {settings} = lookup.page;
  const number = numberOf(found, lookup);
  const {referencesShowNumbers} = settings;
  const [domain, role] = splitRole(query.role, lookup.domains);
  const showsNumber =
    number &&
    (query.role === 'numref' ||
      number.byNumber ||
      number.counter === 'equation' ||
      (referencesShowNumbers && number.counter !== 'section'));

  let shown: Content | undefined;
  if (query.pattern && (query.role === 'numref' || referencesShowNumbers)) {
    shown = text(fillPattern(query.pattern, number?.value, target.title));
  } else if (query.explicit) {
    shown = undefined;
  } else if (showsNumber) {
    shown = numberText(number, page.settings, lookup.folder.source.registry.words, target.title);
  } else if (target.title !== undefined && query.role !== 'term') {
    shown = text(target.title);
  } else if (domain) {
    shown = domain.textOf?.({role, written: query.target}, target, settings);
  } else if (query.role === 'link' || query.role === 'any') {
    const name = query.target.replace(/^[^#]*#/, '');
    shown = isProse(target.kind) ? text(name) : inlineCode(name);
  }

  // A partial may stand in any page, so its links to itself have no path.
  const address = page === lookup.page && page.isPartial ? '' : (page.url ?? '');
  return {
    url: `${address}${search}${target.id && `#${target.id}`}`,
    text: shown && [shown],
    preview: settings.previews || undefined,
    unchecked: target.unchecked,
  };
}

export function toInventory(hit: Hit, query: ReferenceQuery): Answer {
  const {url, title, project, version} = hit;
  const isLink = ['link', 'inv', 'xref', 'any'].includes(query.role);
  const name = query.role === 'inv' || !isProse(hit.kind) ? inlineCode(hit.name) : text(hit.name);
  const withoutKey = query.target.startsWith(`${hit.key}:`)
    ? text(query.target.slice(hit.key.length + 1))
    : undefined;
  const shown =
    title !== undefined && query.role !== 'term' ? text(title) : isLink ? name : withoutKey;
  return {
    url,
    notRoute: !isExternal(url) || undefined,
    text: query.explicit || !shown ? undefined : [shown],
    tooltip: project
      ? `(in ${project}${version ? ` ${/^\d/.test(version) ? 'v' : ''}${version}` : ''})`
      : undefined,
  };
}
