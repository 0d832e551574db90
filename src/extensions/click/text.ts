/** A command's description in reStructuredText, which is also the markup of its help. */
import {asString, asTexts} from '../../base/settings/data.js';
import {listIn, type Facts} from '../execution/index.js';

const blocks = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n');

const directive = (opening: string, ...body: Parameters<typeof blocks>): string =>
  blocks(`.. ${opening}`, blocks(...body).replace(/^(?=.)/gm, '   '));

const section = (title: string, entries: string[]): string | false =>
  entries.length > 0 && blocks(directive(`rubric:: ${title}`), ...entries);

/** In Click, a paragraph after a line with only a backspace keeps its line breaks. */
const helpOf = (text: unknown): string =>
  (asString(text) ?? '').replace(/^ *[\b]\n((?:.+\n?)*)/gm, (_, lines: string) =>
    lines.replace(/^(?=.)/gm, '| '),
  );

function option({signature, help, required, choices, default: value}: Facts): string {
  const fields = [
    asString(value) && `:default: \`\`${value}\`\``,
    asTexts(choices).length > 0 && `:options: ${asTexts(choices).join(' | ')}`,
  ];
  const text = `${required ? '**Required** ' : ''}${helpOf(help)}`;
  return directive(`option:: ${signature}`, text, fields.filter(Boolean).join('\n'));
}

function argument({signature, help, required, many}: Facts): string {
  const need = `${required ? 'Required' : 'Optional'} argument${many ? '(s)' : ''}`;
  return directive(`option:: ${signature}`, need, helpOf(help));
}

/** Each has the label that sphinx-click gives it, so that links to it keep working. */
function variables({name, reference, variables}: Facts, path: string): string[] {
  return asTexts(variables).map((variable) =>
    blocks(
      directive(`_${path.replaceAll(' ', '-')}-${name}-${variable}:`),
      directive(
        `envvar:: ${variable}\n   :no-index:`,
        `Provide a default for :option:\`${reference}\``,
      ),
    ),
  );
}

export function textOf(command: Facts): string {
  const path = String(command.path);
  const [options, args] = [listIn(command.options), listIn(command.arguments)];
  const usage = asString(command.usage);
  return blocks(
    helpOf(command.help),
    directive(`program:: ${path}`),
    usage && section('Usage', [directive('code-block:: shell', usage)]),
    section('Options', options.map(option)),
    section('Arguments', args.map(argument)),
    section(
      'Environment variables',
      [...options, ...args].flatMap((one) => variables(one, path)),
    ),
    helpOf(command.epilog),
    section(
      'Commands',
      listIn(command.summaries).map(({name, help}) => directive(`object:: ${name}`, helpOf(help))),
    ),
  );
}
