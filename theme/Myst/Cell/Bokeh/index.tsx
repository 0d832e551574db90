import React, {type ReactNode} from 'react';
import Drawing, {type Draw} from '@theme/Myst/Cell/Drawing';
import {loadJson, loadLibraries} from '@theme/Myst/Script/load';

export interface Props {
  /** The URL of a JSON file with Bokeh's `doc`, and the ids of the `roots` to draw. */
  readonly figure: string;
  /** The URLs of the scripts of the BokehJS that the site has installed, and its version. */
  readonly libraries: readonly string[];
  readonly version?: string;
  /** The URLs that the notebook names for its own version, when that is another one. */
  readonly named?: readonly string[];
  /** The stored picture or text. */
  readonly children?: ReactNode;
}

interface Figure {
  doc: {version: string};
  roots: string[];
}

interface BokehJs {
  embed: {embed_item(item: object, target: string): Promise<Iterable<{remove(): void}>>};
}

let targets = 0;

/** BokehJS is sure to read only what its own version wrote, so the notebook's is tried first. */
async function load({libraries, version = '', named}: Props, wanted: string): Promise<BokehJs> {
  // Each version that has been loaded is a member of the global.
  const loaded = (name: string): BokehJs => {
    const all: BokehJs & Record<string, BokehJs> = Reflect.get(window, 'Bokeh');
    return all[name] ?? all;
  };
  try {
    if (named) return await loadLibraries(named).then(() => loaded(wanted));
  } catch (error) {
    if (libraries.length === 0) throw error;
  }
  await loadLibraries(libraries);
  return loaded(version);
}

/** A Bokeh plot or layout. */
export default function MystCellBokeh(props: Props): ReactNode {
  const draw: Draw = async (element) => {
    const {doc, roots} = await loadJson<Figure>(props.figure);
    const {embed} = await load(props, doc.version);
    const views: {remove(): void}[] = [];
    for (const root of roots) {
      const target = element.appendChild(document.createElement('div'));
      target.id = `myst-bokeh-${++targets}`;
      views.push(...((await embed.embed_item({doc, root_id: root}, target.id)) ?? []));
    }
    return () => views.forEach((view) => view.remove());
  };
  return (
    <Drawing id={props.figure} draw={draw}>
      {props.children}
    </Drawing>
  );
}
