import React, {type ReactNode} from 'react';
import Drawing, {type Draw} from '@theme/Myst/Cell/Drawing';
import {managerOf, type Sources} from '@theme/Myst/Cell/Widget/manager';

export interface Props extends Sources {
  /** The id of the widget in the saved state. */
  readonly model: string;
  /** The stored picture or text. */
  readonly children?: ReactNode;
}

/** A Jupyter widget in the state that its notebook saved. No kernel stands behind it. */
export default function MystCellWidget({model, children, ...sources}: Props): ReactNode {
  const draw: Draw = async (element) => {
    const manager = await managerOf(sources);
    const view = await manager.create_view(await manager.get_model(model));
    await manager.display_view(view, element);
    return () => view.remove();
  };
  return (
    <Drawing id={sources.state + model} draw={draw}>
      {children}
    </Drawing>
  );
}
