/** Turns the sections of a docstring into the fields and directives of its markup. */
import {lineAt, outdent, stacked, trimmed, type Line} from '../../base/writing/lines.js';
import type {Writer} from '../../base/writing/writers.js';
import {readEntries, readResults, splitAtColon, type Entry} from './entries.js';
import {findSections, type Style} from './sections.js';
import type {Settings} from '../../base/declarations.js';
import {likeParameters, likeReturns, standardSections, titled, type Show} from './show.js';
import {linkTypes} from './type-links.js';

export interface Conversion {
  writer: Writer;
  settings: Settings;
  /** Whether the docstring is of an attribute, a property or a module's variable. */
  isOfValue?: boolean;
  noIndex?: boolean;
  annotationOf?(name: string): string | undefined;
}

function sectionsOf({napoleonCustomSections}: Settings): Map<string, Show> {
  if (!napoleonCustomSections) return standardSections;
  const sections = new Map(standardSections);
  for (const custom of napoleonCustomSections) {
    const [title, like] = typeof custom === 'string' ? [custom, ''] : custom;
    const styled = {params_style: likeParameters(), returns_style: likeReturns()}[like];
    sections.set(title.toLowerCase(), styled ?? sections.get(like.toLowerCase()) ?? titled());
  }
  return sections;
}

function convertStyle(lines: Line[], style: Style, conversion: Conversion): Line[] {
  const {writer, settings, noIndex = false} = conversion;
  const shows = sectionsOf(settings);
  const fenced = writer.fenced(lines);
  const sections = findSections(lines, {style, fenced, isTitle: (title) => shows.has(title)});
  if (!sections.some(({heading}) => heading)) return lines;

  const annotationOf = (name: string): string =>
    (settings.napoleonAttrAnnotations && conversion.annotationOf?.(name)) || '';
  const link = (type: string): string =>
    settings.napoleonPreprocessTypes
      ? linkTypes(type, settings.napoleonTypeAliases ?? {}, writer)
      : type;
  // A description may have sections of its own.
  const nested = (entry: Entry): Entry => ({
    ...entry,
    description: convertStyle(entry.description, style, {writer, settings}),
  });
  const typed = (entry: Entry): Entry => ({
    ...entry,
    type: link(entry.type || (style === 'numpy' ? annotationOf(entry.name) : '')),
  });

  return stacked(
    sections.map(({heading, body}) => {
      if (!heading) return body;
      return shows.get(heading.text.toLowerCase())!({
        ...{heading, body, style, writer, settings, noIndex, annotationOf, linkTypes: link},
        entries: () => readEntries(body, style, writer).map(typed).map(nested),
        names: () => readEntries(body, style, writer, false).map(nested),
        results: () =>
          readResults(body, style, writer)
            .map((entry) => (style === 'numpy' ? typed(entry) : entry))
            .map(nested),
      });
    }),
  );
}

/** The docstring of a value may start with its type: "int: The number of rows." */
function takeType(lines: Line[], writer: Writer): [text: Line[], type: Line[]] {
  const [first, ...rest] = trimmed(lines);
  const [type, text] = first ? splitAtColon(first.text, writer) : [];
  if (!first || !type || !text || text.startsWith('//')) return [lines, []];
  return [[lineAt(first, text), ...outdent(rest)], [lineAt(first, `:type: ${type}`)]];
}

export function convertSections(docstring: Line[], conversion: Conversion): Line[] {
  const {napoleonNumpyDocstring, napoleonGoogleDocstring} = conversion.settings;
  if (!napoleonNumpyDocstring && !napoleonGoogleDocstring) return docstring;
  const lines = docstring.map((line) => lineAt(line, line.text.trimEnd()));
  const [text, type] = conversion.isOfValue ? takeType(lines, conversion.writer) : [lines, []];
  const once = napoleonNumpyDocstring ? convertStyle(text, 'numpy', conversion) : text;
  return stacked([napoleonGoogleDocstring ? convertStyle(once, 'google', conversion) : once, type]);
}
