/** Icons are read from Iconify's sets during the build, so a page ships only those that it shows. */
import {component} from '../../base/tree/build.js';
import {suggestion} from '../../base/tree/names.js';
import type {MystComponent} from '../../base/tree/nodes.js';
import {iconSet} from './icon-sets.js';

const sets = {
  octicon: iconSet('octicon'),
  material: iconSet('ic'),
  solid: iconSet('fa6-solid'),
  regular: iconSet('fa6-regular'),
  brands: iconSet('fa6-brands'),
};

export type SetName = keyof typeof sets;

export interface Look {
  /** A CSS length. */
  height?: string;
  className?: string;
}

export function findIcon(setName: SetName, name: string, look: Look): MystComponent | undefined {
  const set = sets[setName]();
  const id = set.aliases?.[name]?.parent ?? name;
  if (!Object.hasOwn(set.icons, id)) return undefined;
  const {body, width = set.width ?? 16, height = set.height ?? 16} = set.icons[id]!;
  return component('Icon', {svg: body, viewBox: `0 0 ${width} ${height}`, ...look});
}

export const iconNames = (setName: SetName): string[] => Object.keys(sets[setName]().icons);

/** Octicons are drawn at several sizes, and the finer drawing suits heights from 24 pixels. */
export function octicon(name: string, look: Look = {}): MystComponent | undefined {
  const {height = '1em'} = look;
  const large = parseFloat(height) >= (height.endsWith('px') ? 24 : 1.5);
  return [...(large ? ['-24', '-16'] : ['-16', '-24']), '-12', '']
    .map((size) => findIcon('octicon', name + size, look))
    .find(Boolean);
}

/**
 * Lists the Octicons. The set's names without a size are from before the icons were redrawn, and are
 * left out.
 */
export const octiconNames = (): string[] => [
  ...new Set(iconNames('octicon').flatMap((id) => /^(.+)-(?:12|16|24)$/.exec(id)?.[1] ?? [])),
];

export const unknownOcticon = (name: string): string =>
  `unknown octicon "${name}"${suggestion(name, octiconNames())}`;
