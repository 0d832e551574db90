/** Reads a catalogue. Many pages share one, so it is parsed once for each change to its file. */
import {isUtf8} from 'node:buffer';
import path from 'node:path';
import {decodeText, encodingOf} from '../../base/files/decode.js';
import {outsideMessage} from '../../base/files/gate.js';
import {statOf} from '../../base/files/paths.js';
import {checkSize} from '../../base/files/size.js';
import {asRecord} from '../../base/settings/data.js';
import {limits} from '../../base/settings/limits.js';
import {messageOf, type Warn} from '../../base/warnings/types.js';
import type {RewordContext} from '../../core/extension/index.js';
import {keyOf} from './messages.js';
import {gettextParser, type Entry, type Table} from './parser.js';

/** Translations by the keys of their passages. */
export type Catalogue = ReadonlyMap<string, string>;

/** The warnings are kept so that each page that uses the catalogue can give them again. */
const parsed = new Map<
  string,
  {state: string; catalogue: Catalogue; warnings: Parameters<Warn>[]}
>();

/** Sphinx reads catalogues with Babel, which takes this encoding when the header names none. */
const defaultCharset = 'utf-8';

function parsePo(file: string, bytes: Buffer, warn: Warn): Table {
  const {po} = gettextParser();
  // A file with a byte-order mark is in that encoding, whatever its header says.
  const isMarked = encodingOf(bytes) !== 'utf-8' || bytes[0] === 0xef;
  if (!isMarked) {
    const table = po.parse(bytes, {defaultCharset});
    // The parser silently replaces the bytes that do not fit UTF-8 or ASCII.
    const isSound = table.charset === 'utf-8' ? isUtf8(bytes) : table.charset !== 'ascii';
    if (isSound) return table;
  }
  return po.parse(decodeText(bytes, file, warn));
}

function entriesOf(file: string, bytes: Buffer, warn: Warn): Entry[] {
  const table = file.endsWith('.mo')
    ? gettextParser().mo.parse(bytes, defaultCharset)
    : parsePo(file, bytes, warn);
  if (!table) throw new Error('it is not a compiled catalogue');
  return Object.values(table.translations[''] ?? {});
}

function catalogueOf(entries: Entry[], allowsFuzzy: boolean): Catalogue {
  const usable = entries.filter(
    ({msgid, msgstr, comments}) =>
      msgid && msgstr[0]?.trim() && (allowsFuzzy || !/\bfuzzy\b/.test(comments?.flag ?? '')),
  );
  // A final `#noqa` only silences one of Sphinx's warnings.
  return new Map(
    usable.map(({msgid, msgstr}) => [keyOf(msgid), msgstr[0]!.replace(/# ?noqa\s*$/, '').trim()]),
  );
}

/** A catalogue that cannot be read warns, and translates nothing. */
export function readCatalogue(file: string, {folder, settings, warn}: RewordContext): Catalogue {
  const {size = 0, mtimeMs} = statOf(file) ?? {};
  const allowsFuzzy = settings.gettextAllowFuzzyTranslations;
  const state = `${size} ${mtimeMs} ${allowsFuzzy}`;
  if (!folder.gate.mayRead(file)) {
    warn('include', outsideMessage(path.basename(file)), {file, line: 1});
  } else if (checkSize(file, 'a catalogue', limits.catalogueSize, warn)) {
    try {
      if (parsed.get(file)?.state !== state) {
        const warnings: Parameters<Warn>[] = [];
        const entries = entriesOf(file, folder.gate.bytes(file), (...one) => warnings.push(one));
        parsed.set(file, {state, catalogue: catalogueOf(entries, allowsFuzzy), warnings});
      }
      const {catalogue, warnings} = parsed.get(file)!;
      for (const [type, message, origin] of warnings) warn(type, message, origin);
      return catalogue;
    } catch (error) {
      const line = Number(asRecord(error).lineNumber ?? 1);
      const reason = messageOf(error).replace(/^Error parsing PO data: | at line \d[^]*/g, '');
      warn('catalogue', `the catalogue cannot be read, so its pages stay untranslated: ${reason}`, {
        file,
        line,
      });
    }
  }
  return new Map();
}
