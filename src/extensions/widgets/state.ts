/** The state of its widgets that a notebook has saved. */
import {asRecord, asString} from '../../base/settings/data.js';
import type {Metadata} from '../notebooks/index.js';

/** Each widget's model, by its id. `saved` is the notebook's `metadata.widgets`. */
export function modelsOf(saved: unknown): Metadata {
  const whole = asRecord(asRecord(saved)['application/vnd.jupyter.widget-state+json']);
  // Colab saves the models without the object around them.
  return 'version_major' in whole ? asRecord(whole.state) : whole;
}

/** The ids of a model and of all that it holds, or nothing when one of them was not saved. */
export function partsOf(id: string, models: Metadata): string[] | undefined {
  const ids = new Set([id]);
  for (const one of ids) {
    if (!Object.hasOwn(models, one)) return undefined;
    const state = JSON.stringify(asRecord(models[one]).state ?? {});
    for (const [, part] of state.matchAll(/"IPY_MODEL_([\w-]+)"/g)) ids.add(part!);
  }
  return [...ids];
}

/** The npm package that draws a model, unless the manager has it built in. */
export function packageOf(model: unknown): {name: string; version: string} | undefined {
  const {model_module: name, model_module_version: version} = asRecord(model);
  return /^@jupyter-widgets\/(base|controls|output)$/.test(String(name))
    ? undefined
    : {name: String(name), version: asString(version) ?? '*'};
}
