/** Links from an index to the places that pages have listed. */
import {link, type Children} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import type {PageFacts} from '../../core/extension/index.js';
import type {Indexed, Place} from './nodes.js';

export type IndexedPage = PageFacts<Indexed>;

/** Gives the URL of each place in a page. The id may not be the one that its target asked for. */
export function locatorOf({url, targets}: IndexedPage): (place: Place) => string {
  const ids = new Map(targets.toReversed().map(({kind, name, id}) => [`${kind} ${name}`, id]));
  return ({kind = 'anchor', name}) => {
    const id = ids.get(`${kind} ${name}`);
    return id ? `${url}#${id}` : url;
  };
}

export const linkTo = (url: string, children: Children, preview: boolean): Content => ({
  ...link(url, children),
  data: {resolved: true, props: {'data-myst-preview': preview || undefined}},
});

/** Ignores case and accents, as Sphinx's indexes do, and is the same on every machine. */
export function byText(a: string, b: string): number {
  const [first, second] = [a, b].map((text) => `${text.toLowerCase().normalize('NFD')}\0${text}`);
  return Number(first! > second!) - Number(first! < second!);
}
