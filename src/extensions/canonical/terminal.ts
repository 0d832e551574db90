/** sphinx-terminal, and the older form of it in canonical-sphinx-extensions. */
import {classNames, code, component, element} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {isBlank} from '../../base/tree/text.js';
import {defineDirective, type Directive} from '../../core/extension/index.js';

const terminalOptions = {
  prompt: 'text',
  user: 'text',
  host: 'text',
  dir: 'text',
  input: 'text',
  'output-only': 'flag',
  scroll: 'flag',
  // Docusaurus gives every block of code a copy button, and a command is a block of its own.
  copy: 'flag',
} as const;

type Options = Directive<typeof terminalOptions>['options'];

interface Part {
  isInput?: boolean;
  lines: string[];
}

const inputMark = ':input: ';

function promptOf({prompt, user = 'user', host = 'host', dir = '~'}: Options): string {
  const who = user && `${user}${host && `@${host}`}:`;
  return prompt ?? `${who}${dir}${user === 'root' ? '#' : '$'}`;
}

/** The command runs to the first blank line, and the rest is its output. */
function commandAndOutput(lines: string[]): Part[] {
  const blank = lines.findIndex(isBlank);
  const end = blank < 0 ? lines.length : blank;
  return [{isInput: true, lines: lines.slice(0, end)}, {lines: lines.slice(end + 1)}];
}

/** In the older form, the option `input` is the first command and `:input:` marks each further one. */
function markedCommands(first: string | undefined, lines: string[]): Part[] {
  const parts: Part[] = first === undefined ? [] : [{isInput: true, lines: [first]}];
  for (const line of lines) {
    const last = parts.at(-1);
    if (line.startsWith(inputMark))
      parts.push({isInput: true, lines: [line.slice(inputMark.length)]});
    else if (last && !last.isInput) last.lines.push(line);
    else parts.push({lines: [line]});
  }
  return parts;
}

function partNodes({isInput, lines}: Part, prompt: string): Content[] {
  const text = lines.join('\n').replace(/^\n+/, '').trimEnd();
  const block = text ? [{...code(text, isInput ? 'bash' : 'text'), data: {verbatim: true}}] : [];
  if (!isInput) return block;
  const shown = element('samp', {className: 'myst-terminal-prompt'}, prompt);
  return [element('div', {className: 'myst-terminal-input'}, [element('div', {}, shown), block])];
}

export const terminal = defineDirective({
  name: 'terminal',
  description: 'A command behind its prompt and then, after a blank line, what it prints.',
  options: terminalOptions,
  body: 'text',
  run({options, body}, {settings}) {
    const lines = body.value.split('\n');
    const isOlder =
      options.input !== undefined ||
      lines.some((line) => line.startsWith(inputMark)) ||
      settings.sphinxExtensions.some((name) => name.endsWith('terminal-output'));
    const parts = options['output-only']
      ? [{lines}]
      : isOlder
        ? markedCommands(options.input, lines)
        : commandAndOutput(lines);
    return component(
      'Terminal',
      {className: classNames(options.scroll && 'myst-terminal-scroll')},
      parts.map((part) => partNodes(part, promptOf(options))),
    );
  },
});
