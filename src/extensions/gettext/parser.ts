/** The part of the package gettext-parser that we use. It comes without types. */
import {lazy} from '../../base/files/libraries.js';

export interface Entry {
  msgid: string;
  msgstr: string[];
  comments?: {flag?: string; reference?: string};
}

export interface Table {
  charset?: string;
  headers?: Record<string, string>;
  /** By context, and then by `msgid`. */
  translations: Record<string, Record<string, Entry>>;
}

interface Parser {
  po: {
    parse(input: Buffer | string, options?: {defaultCharset: string}): Table;
    compile(table: Table): Buffer;
  };
  mo: {parse(input: Buffer, defaultCharset: string): Table | false};
}

export const gettextParser = lazy<Parser>('gettext-parser');
