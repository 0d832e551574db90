/** Reads a catalogue. Many pages share one, so it is parsed once for each change to its file. */
import path from 'node:path';
import {decodeText, encodingOf} from '../../base/files/decode.js';
import {outsideMessage} from '../../base/files/gate.js';
import {statOf} from '../../base/files/paths.js';
import {checkSize} from '../../base/files/size.js';
import {asRecord} from '../../base/settings/data.js';
import {limits} from '../../base/settings/limits.js';
import {messageOf} from '../../base/warnings/types.js';
import type {RewordContext} from '../../core/extension/index.js';
import {keyOf} from './messages.js';
import {gettextParser, type Entry} from './parser.js';

/** Translations by the keys of their passages. */
export type Catalogue = ReadonlyMap<string, string>;

const parsed = new Map<string, {state: string; catalogue: Catalogue}>();

function entriesOf(file: string, bytes: Buffer): Entry[] {
  const {po, mo} = gettextParser();
  // A file with a byte-order mark is in that encoding, whatever its header says.
  const isMarked = encodingOf(bytes) !== 'utf-8' || bytes[0] === 0xef;
  const table = file.endsWith('.mo')
    ? mo.parse(bytes)
    : po.parse(isMarked ? decodeText(bytes, file, () => {}) : bytes);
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
      if (parsed.get(file)?.state !== state)
        parsed.set(file, {
          state,
          catalogue: catalogueOf(entriesOf(file, folder.gate.bytes(file)), allowsFuzzy),
        });
      return parsed.get(file)!.catalogue;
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
