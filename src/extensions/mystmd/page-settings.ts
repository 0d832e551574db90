/** The settings that mystmd has at the top level of a page's front matter. */
import type {Settings} from '../../base/declarations.js';
import {asRecord, asString} from '../../base/settings/data.js';
import {macrosFrom, mathSettings} from '../maths/index.js';
import {notebookSettings} from '../notebooks/index.js';

const abbreviationsOf = (given: unknown): Settings['abbreviations'] =>
  Object.fromEntries(
    Object.entries(asRecord(given)).map(([short, long]) => [short, asString(long) ?? null]),
  );

function numbersEquations(numbering: unknown): boolean | undefined {
  const {equation, equations, math, all} = asRecord(numbering);
  const choice = equation ?? equations ?? math ?? all ?? numbering;
  const enabled = asRecord(choice).enabled ?? choice;
  return typeof enabled === 'boolean' ? enabled : undefined;
}

const counters = new Map(
  Object.entries({
    equations: 'equation',
    math: 'equation',
    figures: 'figure',
    tables: 'table',
    code: 'code-block',
  }),
);

/** `enumerator: A.%s`, for all that is numbered or under the name of one kind. */
export function enumeratorsOf(numbering: unknown): Settings['enumerators'] {
  const entries = [['all', numbering] as const, ...Object.entries(asRecord(numbering))].flatMap(
    ([name, item]) => {
      const pattern = asString(asRecord(item).enumerator);
      return pattern?.includes('%s') ? [[counters.get(name) ?? name, pattern] as const] : [];
    },
  );
  return Object.fromEntries(entries);
}

export function mystmdSettings(frontMatter: Record<string, unknown>): Partial<Settings> {
  const macros = macrosFrom(frontMatter.math);
  const stderr = asString(asRecord(frontMatter.settings).output_stderr)?.replace('-error', '-warn');
  return {
    mathMacros: mathSettings.mathMacros.kind.accepts(macros) ? macros : undefined,
    abbreviations: abbreviationsOf(frontMatter.abbreviations),
    mathNumberAll: numbersEquations(frontMatter.numbering),
    enumerators: enumeratorsOf(frontMatter.numbering),
    nbOutputStderr: notebookSettings.nbOutputStderr.kind.accepts(stderr) ? stderr : undefined,
  };
}
