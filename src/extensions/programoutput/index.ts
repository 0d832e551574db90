/** sphinxcontrib-programoutput: what a command prints, once `docusaurus-myst execute` has run it. */
import path from 'node:path';
import {stripVTControlCharacters} from 'node:util';
import type {Declared} from '../../base/declarations.js';
import {pathFrom} from '../../base/files/paths.js';
import {asString} from '../../base/settings/data.js';
import {string} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';
import {defineDirective, defineExtension, type Context} from '../../core/extension/index.js';
import {codeBlock, codeBlocks} from '../code/index.js';
import {execution, outputsOf} from '../execution/index.js';

const settings = {
  programoutputPromptTemplate: pageSetting(
    string,
    '$ {command}\n{output}',
    'How `command-output` shows a command with its output. It may also have `{returncode}`.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}

function slice(value: string): [start: number, stop?: number] {
  if (!/^-?\d+(?:\s*,\s*-?\d+)?$/.test(value.trim()))
    throw new Error('expected one or two whole numbers, such as "2, -1"');
  const [start = 0, stop] = value.split(',').map(Number);
  return [start, stop];
}

/** Does what `lines[start:stop] = ['...']` does in Python. */
function shortened(text: string, [start, stop]: ReturnType<typeof slice>): string {
  const lines = text.split('\n');
  const head = lines.slice(0, start);
  const end = Math.max(lines.slice(0, stop).length, head.length);
  return [...head, '...', ...lines.slice(end)].join('\n');
}

/** The working folder, from the docs folder, so that the stored path is the same on any machine. */
function folderOf(cwd: string, {file, folder: {root}}: Context): string {
  const from = cwd.startsWith('/') ? root : path.dirname(file);
  return pathFrom(root, path.join(from, cwd));
}

const directive = defineDirective({
  name: 'program-output',
  aliases: ['command-output'],
  description: 'What a command prints. `command-output` shows the command too.',
  argument: {required: true, description: 'The command.'},
  options: {
    shell: 'flag',
    prompt: 'flag',
    nostderr: 'flag',
    ellipsis: slice,
    extraargs: 'text',
    returncode: 'integer',
    cwd: 'text',
    caption: 'text',
    language: 'text',
  },
  body: 'none',
  run({name, argument, options, originOf}, context) {
    const {returncode = 0, ellipsis, extraargs = '', cwd = '/', language = 'text'} = options;
    const setup = {
      cwd: folderOf(cwd, context),
      shell: options.shell,
      stderr: options.nostderr && 'hidden',
      returncode,
    };
    const code = `${argument} ${extraargs}`.trim();
    const outputs = outputsOf({type: 'program', code, setup}, context);
    const printed = stripVTControlCharacters(asString(outputs?.[0]?.text) ?? '').trimEnd();
    const output = outputs && ellipsis ? shortened(printed, ellipsis) : printed;

    // Until the command has been run, it stands in for its output.
    const hasPrompt = name === 'command-output' || options.prompt || !outputs;
    const values: Record<string, unknown> = {command: argument, output, returncode};
    const text = hasPrompt
      ? context.settings.programoutputPromptTemplate.replace(
          /\{(command|output|returncode)\}|([{}])\2/g,
          (_, key: string | undefined, brace: string) => (key ? String(values[key]) : brace),
        )
      : output;
    const caption = options.caption === '' ? argument : options.caption;
    return codeBlock(text.trimEnd(), language, {caption}, context, originOf);
  },
});

export const programOutput = defineExtension({
  name: 'programoutput',
  title: 'Command-line programs',
  needs: [codeBlocks, execution],
  settings,
  directives: [directive],
});
