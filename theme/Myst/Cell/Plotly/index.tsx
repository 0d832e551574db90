import React, {type ReactNode} from 'react';
import Drawing, {type Draw} from '@theme/Myst/Cell/Drawing';
import {loadJson, loadLibraries} from '@theme/Myst/Script/load';

export interface Props {
  /** The URL of the figure's JSON: its `data`, `layout`, `config` and `frames`. */
  readonly figure: string;
  /** The URLs of the library's scripts. */
  readonly libraries: readonly string[];
  readonly height?: number;
  /** The stored picture or text. */
  readonly children?: ReactNode;
}

interface Plotly {
  newPlot(element: HTMLElement, figure: object): Promise<unknown>;
  purge(element: HTMLElement): void;
  Plots: {resize(element: HTMLElement): unknown};
}

/** A Plotly figure. */
export default function MystCellPlotly({figure, libraries, height, children}: Props): ReactNode {
  const draw: Draw = async (element) => {
    const [json] = await Promise.all([loadJson<object>(figure), loadLibraries(libraries)]);
    const plotly: Plotly = Reflect.get(window, 'Plotly');
    element.style.height = `${height}px`;
    await plotly.newPlot(element, json);
    // Plotly follows only the window's size, but a tab that opens also gives the figure its width.
    const observer = new ResizeObserver(() => element.offsetWidth && plotly.Plots.resize(element));
    observer.observe(element);
    return () => {
      observer.disconnect();
      plotly.purge(element);
    };
  };
  return (
    <Drawing id={figure} draw={draw} height={height}>
      {children}
    </Drawing>
  );
}
