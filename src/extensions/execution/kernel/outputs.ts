/** Turns a kernel's messages into the outputs that a notebook would hold at the end. */
import {asRecord, asString} from '../../../base/settings/data.js';
import type {Output} from '../jobs.js';
import type {Message} from './kernel.js';

/** A progress bar redraws its line after a carriage return, and only the last state is shown. */
const lastState = (line: string): string => line.split('\r').findLast(Boolean) ?? '';

/** Where outputs gather: under a cell, or in an `Output` widget. */
export class OutputArea {
  readonly outputs: Output[] = [];
  private clearsAtNext = false;

  /** With `wait`, the outputs stay until another arrives, so the last frame of an animation does. */
  clear(wait: boolean): void {
    this.clearsAtNext = wait;
    if (!wait) this.outputs.length = 0;
  }

  add(output: Output): void {
    if (this.clearsAtNext) this.clear(false);
    const last = this.outputs.at(-1);
    // How a stream is cut into messages depends on timing, which must not show in a diff.
    if (
      output.output_type === 'stream' &&
      last?.output_type === 'stream' &&
      last.name === output.name
    )
      last.text = `${last.text}${output.text}`;
    else this.outputs.push(output);
  }

  /** The outputs, without the states of a line that were drawn over. */
  settled(): Output[] {
    return this.outputs.map((output) =>
      output.output_type === 'stream'
        ? {...output, text: String(output.text).split('\n').map(lastState).join('\n')}
        : output,
    );
  }
}

export const displayOf = ({data, metadata}: Message['content']): Output => ({
  data: asRecord(data),
  metadata: asRecord(metadata),
});

export const errorOf = ({ename, evalue, traceback}: Message['content']): Output => ({
  output_type: 'error',
  ename: asString(ename) ?? 'Error',
  evalue: asString(evalue) ?? '',
  traceback: Array.isArray(traceback) ? traceback.map(String) : [],
});

/** One for each kernel, since a cell may update a display that an earlier cell made. */
export class Recorder {
  private readonly displays = new Map<string, Output[]>();

  record({type, content}: Message, area: OutputArea): void {
    if (type === 'clear_output') area.clear(content.wait === true);
    if (type === 'error') area.add(errorOf(content));
    if (type === 'stream') area.add({output_type: type, name: content.name, text: content.text});
    if (!['display_data', 'execute_result', 'update_display_data'].includes(type)) return;

    const id = asString(asRecord(content.transient).display_id);
    const earlier = (id && this.displays.get(id)) || [];
    for (const output of earlier) Object.assign(output, displayOf(content));
    if (type === 'update_display_data') return;
    // The execution count is left out, as one new cell would change it in all that follow.
    const output = {output_type: type, ...displayOf(content)};
    area.add(output);
    if (id) this.displays.set(id, [...earlier, output]);
  }
}
