/** What the readers of one project's settings share: its files, its warnings and its settings. */
import path from 'node:path';
import type {Settings} from '../../declarations.js';
import {decodeText, encodingOf} from '../../files/decode.js';
import {Refusal, type Gate} from '../../files/gate.js';
import {checkSize} from '../../files/size.js';
import {quoted, suggestion} from '../../tree/names.js';
import type {Origin} from '../../tree/nodes.js';
import {collectInto, messageOf} from '../../warnings/types.js';
import {asFlag, asText, isRecord} from '../data.js';
import {limits} from '../limits.js';
import {syntaxExtensions} from '../myst-parser.js';
import type {Schema} from '../schema.js';
import type {SettingsWarning} from './types.js';

/** A setting with the name, value and line that it has in its file. */
export interface Given {
  name: string;
  value: unknown;
  origin: Origin;
  /** Whether it may have more in it than could be worked out. */
  isPartial?: boolean;
}

/** The site that a settings file is read for. */
export interface ReadingSite {
  /** The folder that paths in the options start from. */
  folder: string;
  options: Partial<Settings>;
  /** What running the settings file gave, when `init` was asked to run it. These stand in for its text. */
  values?: Record<string, unknown>;
}

/** Splits a list or object into the entries that `accepts` takes and the names of those that it refuses. */
function sift(value: unknown, accepts: (value: unknown) => boolean): [unknown, string[]] {
  if (Array.isArray(value) && accepts([])) {
    const refused = value.filter((item) => !accepts([item]));
    return [
      value.filter((item) => accepts([item])),
      refused.map((item) => asText(item) ?? JSON.stringify(item)),
    ];
  }
  if (!isRecord(value) || !accepts({})) return [undefined, []];
  const entries = Object.entries(value);
  const fits = ([key, item]: [string, unknown]): boolean => accepts({[key]: item});
  const refused = entries.filter((entry) => !fits(entry)).map(([key]) => key);
  return [Object.fromEntries(entries.filter(fits)), refused];
}

export class Reading {
  readonly files: string[] = [];
  readonly warnings: SettingsWarning[] = [];
  readonly settings: Partial<Settings> = {};
  /** The names of the settings that have no effect here, which `init` lists. */
  readonly unread: string[] = [];
  readonly warn = collectInto(this.warnings);
  private suffix?: RegExp;

  constructor(
    readonly dir: string,
    readonly gate: Gate,
    readonly schema: Schema,
    private readonly suffixOf: (settings: Partial<Settings>) => RegExp,
    readonly site: ReadingSite,
  ) {}

  /** Matches the suffix of a file that can be a page, by the settings that were read before its first use. */
  get pageSuffix(): RegExp {
    return (this.suffix ??= this.suffixOf(this.settings));
  }

  /** Reads a file. `declaration` matches a line in which the file names its own encoding. */
  text(file: string, declaration?: RegExp): string | undefined {
    if (!this.files.includes(file)) this.files.push(file);
    if (this.gate.mayRead(file) && !checkSize(file, 'a settings file', limits.dataSize, this.warn))
      return undefined;
    try {
      const bytes = this.gate.bytes(file);
      const isBytewise = encodingOf(bytes) === 'utf-8';
      const declared = isBytewise
        ? declaration?.exec(bytes.toString('latin1', 0, 500))?.[1]
        : undefined;
      return decodeText(bytes, file, this.warn, declared?.replaceAll('_', '-'));
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code ?? messageOf(error);
      if (error instanceof Refusal) this.warn('include', cause, {file: this.files[0]!, line: 1});
      else
        this.warn('settings', `cannot read "${path.basename(file)}" (${cause})`, {file, line: 1});
      return undefined;
    }
  }

  /** Warns of a problem, and tells the user which plugin option solves it. */
  askFor(option: keyof Settings, problem: string, {file, line}: Origin): void {
    const message = `${problem}; set the plugin option "${option}" instead`;
    this.warnings.push({type: 'settings', message, file, line, option});
  }

  /** Takes a setting, or as many of its entries as can be used. `None` leaves the default. */
  adopt(option: keyof Settings, {name, value, origin}: Given): void {
    const {accepts, expected} = this.schema.get(option)!.kind;
    const take = (result: unknown): void => void Object.assign(this.settings, {[option]: result});
    const fitting = [value, asText(value), asFlag(value)].filter(accepts);
    if (fitting.length > 0) return take(fitting[0]);
    if (value === null || value === undefined) return;
    const [kept, refused] = sift(value, accepts);
    if (kept) take(kept);
    if (option === 'enableExtensions' && refused[0]) {
      const hint = suggestion(refused[0], Object.keys(syntaxExtensions));
      return this.warn('settings', `"${name}" has the unknown ${quoted(refused)}${hint}`, origin);
    }
    const what = kept ? `${quoted(refused)} in "${name}"` : `"${name}"`;
    this.askFor(option, `${what} cannot be used, as it must be ${expected}`, origin);
  }
}
