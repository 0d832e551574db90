/** `exerciselist`, which repeats the exercises of every page. */
import type {Root} from 'mdast';
import type {Node} from 'unist';
import {pathFrom} from '../../base/files/paths.js';
import {inlineCode, link, paragraph, text} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {childrenOf, walk} from '../../base/tree/walk.js';
import {
  copyOf,
  defineDirective,
  placedElsewhere,
  type Context,
  type FolderFacts,
  type QueryAnswers,
} from '../../core/extension/index.js';

interface MystExerciseList extends Node {
  type: 'mystExerciseList';
  include: string[];
  exclude: string[];
}

declare module 'mdast' {
  interface RootContentMap {
    mystExerciseList: MystExerciseList;
  }
}

export const exerciseList = defineDirective({
  name: 'exerciselist',
  description: "Repeats every page's exercises and solutions, or the boxes with other classes.",
  options: {include: 'list', exclude: 'list'},
  body: 'none',
  run: ({options}) => ({
    type: 'mystExerciseList',
    include: options.include ?? ['exercise', 'solution', 'exerciselist-include'],
    exclude: options.exclude ?? ['exerciselist-exclude'],
  }),
});

/** The page's outermost boxes. */
export function collectBoxes(root: Root, context: Context): Content[] | undefined {
  const boxes: Content[] = [];
  walk(root.children, (node) => !(node.data?.lessonBox && boxes.push(node)));
  return boxes.length > 0 ? copyOf(boxes, context) : undefined;
}

/** A solution inside an exercise that is listed is shown only there. */
function chosen(nodes: Content[], list: MystExerciseList): Content[] {
  return nodes.flatMap((node) => {
    const has = (name: string): boolean => !!node.data?.lessonBox?.classes.includes(name);
    const isWanted = list.include.some(has) && !list.exclude.some(has);
    return isWanted ? node : chosen(childrenOf(node), list);
  });
}

function listNodes(list: MystExerciseList, folder: FolderFacts<Content[]>): Content[] {
  return folder.pages.flatMap((page): Content[] => {
    const boxes = placedElsewhere(chosen(page.collected ?? [], list), page, folder);
    if (boxes.length === 0) return [];
    const file = pathFrom(folder.root, page.file);
    const source = (box: Content): Content => {
      const url = `${page.url}#${box.data!.lessonBox!.id}`;
      return paragraph({...link(url, inlineCode(file)), data: {resolved: true}});
    };
    return [
      {type: 'heading', depth: 2, children: [text(page.title)]},
      ...boxes.flatMap((box) => [source(box), box]),
    ];
  });
}

export const resolveLists = (folder: FolderFacts<Content[]>): QueryAnswers =>
  new Map(
    folder.pages
      .flatMap(({queries}) => queries)
      .filter((query) => query.type === 'mystExerciseList')
      .map((list) => [list, listNodes(list, folder)]),
  );
