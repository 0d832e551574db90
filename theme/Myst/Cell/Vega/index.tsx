import React, {type ReactNode} from 'react';
import Drawing, {type Draw} from '@theme/Myst/Cell/Drawing';
import {loadJson, loadLibraries} from '@theme/Myst/Script/load';

export interface Props {
  /** The URL of a JSON file with the chart's `spec`, and the `options` for vega-embed. */
  readonly figure: string;
  /** The URLs of the scripts of Vega, Vega-Lite and vega-embed. */
  readonly libraries: readonly string[];
  /** The stored picture or text. */
  readonly children?: ReactNode;
}

type Embed = (element: HTMLElement, spec: object, options: object) => Promise<{finalize(): void}>;

/** A Vega, Vega-Lite or Altair chart. */
export default function MystCellVega({figure, libraries, children}: Props): ReactNode {
  const draw: Draw = async (element) => {
    const [{spec, options}] = await Promise.all([
      loadJson<{spec: object; options: object}>(figure),
      loadLibraries(libraries),
    ]);
    const embed: Embed = Reflect.get(window, 'vegaEmbed');
    // A chart whose width is "container" takes that of this element.
    Object.assign(element.style, {display: 'flex', width: '100%'});
    const chart = await embed(element, spec, options);
    return () => chart.finalize();
  };
  return (
    <Drawing id={figure} draw={draw}>
      {children}
    </Drawing>
  );
}
