/** What a script makes of a Python object that has to be imported to be known. */
import {fileURLToPath} from 'node:url';
import {asRecord} from '../../../base/settings/data.js';
import type {Context} from '../../../core/extension/index.js';
import {searchPathOf} from '../../python-packages/index.js';
import {outputsOf, type Task} from './stored.js';

/** An object in a description. Its file may have been edited, so no field is taken on trust. */
export type Facts = Record<string, unknown>;

export const listIn = (value: unknown): Facts[] =>
  Array.isArray(value) ? value.map(asRecord) : [];

interface Wanted extends Pick<Task, 'setup'> {
  name: string;
  /** A Python file that defines `describe(name, setup)`. */
  script: URL;
  /** The module that the script imports. */
  needs: string;
}

/** Nothing until `execute` has run the script. */
export function descriptionOf(
  {name, setup, script, needs}: Wanted,
  context: Context,
): Facts | undefined {
  const python = {
    script: fileURLToPath(script),
    needs,
    paths: searchPathOf(context).own,
    mocks: context.settings.autodocMockImports,
  };
  const outputs = outputsOf({type: 'python', code: name, setup, python}, context);
  return outputs && asRecord(asRecord(outputs[0]?.data)['application/json']);
}
