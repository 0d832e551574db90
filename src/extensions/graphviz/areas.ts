/** A graph is an image, so that nothing in it can run. Its links are laid over it. */
import type {DefaultTreeAdapterMap} from 'parse5';
import {parse5} from '../../base/files/libraries.js';
import type {Drawing} from './engine.js';

export interface Area {
  url: string;
  title: string;
  /** Its place as percentages, which hold at whatever size the image is shown. */
  style: Record<string, string>;
}

/** In pixels, although Graphviz calls them points. */
export function sizeOf({svg}: Drawing): {width: number; height: number} {
  const [, width, height] = /<svg width="([\d.]+)pt" height="([\d.]+)pt"/.exec(svg) ?? [];
  return {width: Number(width), height: Number(height)};
}

function attributesOfAreas(node: DefaultTreeAdapterMap['node']): Record<string, string>[] {
  if (node.nodeName === 'area')
    return [Object.fromEntries(node.attrs.map(({name, value}) => [name, value]))];
  return 'childNodes' in node ? node.childNodes.flatMap(attributesOfAreas) : [];
}

/** The least and the greatest value along one axis: 0 for x, 1 for y. */
function extent(shape: string, coords: number[], axis: number): [number, number] {
  const values =
    shape === 'circle'
      ? [coords[axis]! - coords[2]!, coords[axis]! + coords[2]!]
      : coords.filter((_, index) => index % 2 === axis);
  return [Math.min(...values), Math.max(...values)];
}

/** Of areas that overlap, the later is on top. */
export function areasOf(drawing: Drawing): Area[] {
  const {width, height} = sizeOf(drawing);
  const percent = (part: number, whole: number): string => `${+((part * 100) / whole).toFixed(2)}%`;
  return attributesOfAreas(parse5().parseFragment(drawing.map))
    .flatMap(({href, title, id = '', shape = '', coords = ''}) => {
      // A box around a whole edge would cover its neighbours, so only its label is a link.
      if (!href || (shape === 'poly' && id.startsWith('edge'))) return [];
      const numbers = coords.split(/[\s,]+/).map(Number);
      const [left, right] = extent(shape, numbers, 0);
      const [top, bottom] = extent(shape, numbers, 1);
      const style = {
        left: percent(left, width),
        top: percent(top, height),
        width: percent(right - left, width),
        height: percent(bottom - top, height),
      };
      return {url: href, title: title || href, style};
    })
    .reverse();
}
