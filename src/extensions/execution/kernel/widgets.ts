/** Follows the state of a kernel's ipywidgets, as a browser would, so that it can be saved. */
import {asRecord} from '../../../base/settings/data.js';
import {widgetType, type Output} from '../jobs.js';
import type {Message} from './kernel.js';
import {OutputArea} from './outputs.js';

interface Widget {
  state: Record<string, unknown>;
  /** The binary values, by their path in the state. */
  buffers: Map<string, {path: unknown; encoding: 'base64'; data: string | undefined}>;
  /** Only an `Output` widget has one. */
  area?: OutputArea;
}

export class Widgets {
  private readonly widgets = new Map<string, Widget>();
  /** The areas of the `with output:` blocks that are running, innermost last. */
  private open: OutputArea[] = [];

  /** Where outputs go instead of under the cell, while an `Output` widget captures them. */
  get capturing(): OutputArea | undefined {
    return this.open.at(-1);
  }

  /** In the order in which the widgets were made. */
  get ids(): string[] {
    return [...this.widgets.keys()];
  }

  /** A widget captures the outputs of one request only. */
  startStep(): void {
    this.open = [];
  }

  record({type, content, buffers = []}: Message): void {
    const id = String(content.comm_id);
    const data = asRecord(content.data);
    const state = asRecord(data.state);
    if (type === 'comm_open' && content.target_name === 'jupyter.widget') {
      const area = state._model_name === 'OutputModel' ? new OutputArea() : undefined;
      this.widgets.set(id, {state: {}, buffers: new Map(), area});
    }
    const widget = type.startsWith('comm_') && this.widgets.get(id);
    if (!widget) return;
    Object.assign(widget.state, state);
    for (const [index, path] of [data.buffer_paths ?? []].flat().entries())
      widget.buffers.set(JSON.stringify(path), {path, encoding: 'base64', data: buffers[index]});
    if (widget.area) this.followOutput(widget.area, state);
  }

  private followOutput(area: OutputArea, changes: Record<string, unknown>): void {
    if (Array.isArray(changes.outputs)) {
      area.clear(false);
      for (const output of changes.outputs) area.add({...asRecord(output)});
    }
    if (!('msg_id' in changes)) return;
    this.open = this.open.filter((one) => one !== area);
    if (changes.msg_id) this.open.push(area);
  }

  /** What Jupyter saves under `widgets` in a notebook's metadata. */
  saved(): Output | undefined {
    if (this.widgets.size === 0) return undefined;
    const models = [...this.widgets].map(([id, {state, buffers, area}]) => [
      id,
      {
        model_name: state._model_name,
        model_module: state._model_module,
        model_module_version: state._model_module_version,
        state: area ? {...state, outputs: area.settled()} : state,
        ...(buffers.size > 0 && {buffers: [...buffers.values()]}),
      },
    ]);
    const saved = {version_major: 2, version_minor: 0, state: Object.fromEntries(models)};
    return {[widgetType]: saved};
  }
}
