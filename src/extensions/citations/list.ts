/** The list of works that a bibliography shows. */
import {component, element} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import type {Entry} from './bibtex.js';
import {describe, type Wording} from './describe.js';

/** Gives each key an id that is unique among those of one page. */
export function idMaker(): (key: string) => string {
  const counts = new Map<string, number>();
  return (key) => {
    const id = `cite-${key.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}`;
    const earlier = counts.get(id) ?? 0;
    counts.set(id, earlier + 1);
    return earlier ? `${id}_${earlier}` : id;
  };
}

interface Item extends Wording {
  entry: Entry;
  id: string;
  label?: string;
}

export function referenceList(works: Item[]): Content[] {
  const items = works.map(({entry, id, label, ...wording}) =>
    element('li', {}, [
      component('Anchor', {ids: [id], inline: true}),
      label && [element('span', {className: 'myst-citation-label'}, `[${label}]`), ' '],
      element('span', {}, describe(entry, wording)),
    ]),
  );
  return items.length ? [component('Bibliography', {}, element('ul', {}, items))] : [];
}
