/** The settings that mystmd has at the top level of a page's front matter. */
import {recordOf, textOf} from '../../directives/books/cell-options.js';
import {schema, type Settings} from '../../settings/schema.js';

/** `\R: …`, or `\R: {macro: …}` when it has a description too. */
const macrosOf = (math: unknown): Settings['mathMacros'] =>
  Object.fromEntries(
    Object.entries(recordOf(math)).flatMap(([name, value]) => {
      const macro = textOf(value) ?? textOf(recordOf(value).macro);
      return macro === undefined ? [] : [[name.replace(/^\\/, ''), macro]];
    }),
  );

const abbreviationsOf = (given: unknown): Settings['abbreviations'] =>
  Object.fromEntries(
    Object.entries(recordOf(given)).map(([short, long]) => [short, textOf(long) ?? null]),
  );

function numbersEquations(numbering: unknown): boolean | undefined {
  const {equation, equations, math, all} = recordOf(numbering);
  const choice = equation ?? equations ?? math ?? all ?? numbering;
  const enabled = recordOf(choice).enabled ?? choice;
  return typeof enabled === 'boolean' ? enabled : undefined;
}

export function mystmdSettings(frontMatter: Record<string, unknown>): Partial<Settings> {
  const stderr = textOf(recordOf(frontMatter.settings).output_stderr)?.replace('-error', '-warn');
  return {
    mathMacros: macrosOf(frontMatter.math),
    abbreviations: abbreviationsOf(frontMatter.abbreviations),
    mathNumberAll: numbersEquations(frontMatter.numbering),
    nbOutputStderr: schema.nbOutputStderr.kind.accepts(stderr) ? stderr : undefined,
  };
}
