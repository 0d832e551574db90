/** Finds the part of the project that each embed names, and copies it. */
import {element, paragraph} from '../../base/tree/build.js';
import {normalizeLabel, suggestion} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {rewrite} from '../../base/tree/walk.js';
import {
  copyOfFinished,
  placedElsewhere,
  type FolderFacts,
  type PageFacts,
  type QueryAnswers,
} from '../../core/extension/index.js';
import type {MystEmbed} from './nodes.js';
import {partWithId, trimmed} from './parts.js';

export interface Collected {
  /** The label that its front matter gives to the whole page. */
  pageLabel?: string;
  /** The labelled cells that the page does not show. */
  removedCells: Record<string, Content[]>;
}

type Page = PageFacts<Collected>;

/** A few embeds that each copy the next one twice would otherwise make a page of any size. */
const mostCopies = 1000;

/** These stand for the head and the foot of the page that they are in. */
const isOfWholePage = (node: Content): boolean =>
  node.type === 'mystComponent' && /^(Meta|Script|Stylesheet|Footnotes)$/.test(node.name);

const bodyOf = (page: Page): Content[] =>
  page.finishedTree().children.filter((node) => !isOfWholePage(node));

function partOf(page: Page, label: string, isNear: boolean): Content[] | undefined {
  const {pageLabel, removedCells = {}} = page.collected ?? {};
  if (pageLabel === label) return bodyOf(page);
  if (Object.hasOwn(removedCells, label)) return removedCells[label];
  // As in a link, the slug of a heading is known only in its own page.
  const target =
    page.targets.find(
      ({kind, name}) =>
        /^(std:label|math:equation|prf:)/.test(kind) && normalizeLabel(name) === label,
    ) ?? (isNear ? page.targets.find(({id}) => id === label) : undefined);
  return target && partWithId(target.id, bodyOf(page));
}

export function copyTargets(folder: FolderFacts<Collected>): QueryAnswers {
  const {pages, warn} = folder;
  let copies = 0;
  const fail = (
    embed: MystEmbed,
    ...[type, message]: [Parameters<typeof warn>[0], string]
  ): Content[] => {
    warn(type, message, embed.origin);
    return [paragraph(element('span', {className: 'myst-missing'}, embed.label))];
  };

  /** `within` are the parts that are being copied, of which this embed is a part. */
  const copy = (embed: MystEmbed, home: Page, within: string[]): Content[] => {
    const label = normalizeLabel(embed.label);
    const searched = embed.page ? [folder.pageAt(embed.page, home) ?? []].flat() : [home, ...pages];
    for (const page of searched) {
      const part = partOf(page, label, page === home || !!embed.page);
      if (!part) continue;
      const key = `${page.file}#${label}`;
      if (within.includes(key))
        return fail(embed, 'include', `"${embed.label}" is embedded in itself`);
      if (++copies > mostCopies)
        return fail(embed, 'limit', `an embed may hold at most ${mostCopies} others`);
      const holder = {
        type: 'root',
        children: placedElsewhere(copyOfFinished(part, page, folder), page, folder),
      };
      rewrite(holder, (node) =>
        node.type === 'mystEmbed' ? copy(node, page, [...within, key]) : undefined,
      );
      return trimmed(holder.children, embed);
    }
    const labels = pages.flatMap(({targets}) =>
      targets.filter(({kind}) => kind === 'std:label').map(({name}) => name),
    );
    return fail(
      embed,
      'xref_missing',
      `there is no label "${embed.label}" to embed${suggestion(label, labels)}`,
    );
  };

  const answers = new Map<Content, Content[]>();
  for (const page of pages) {
    for (const node of page.queries) {
      copies = 0;
      if (node.type === 'mystEmbed') answers.set(node, copy(node, page, []));
    }
  }
  return answers;
}
