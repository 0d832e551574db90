/** All the settings of the core and of some extensions: how to check them, and how to combine them. */
import type {Settings} from '../declarations.js';
import {suggestion} from '../tree/names.js';
import {asRecord, asTexts} from './data.js';
import type {Setting} from './setting.js';

export class Schema {
  readonly defaults: Settings;
  private readonly declared: ReadonlyMap<string, Setting>;
  private readonly merging: string[];
  private readonly implying: [name: string, implied: NonNullable<Setting['implies']>][];

  constructor(declarations: Record<string, Setting>) {
    const all = Object.entries(declarations);
    this.declared = new Map(all);
    this.defaults = Object.fromEntries(all.map(([name, {initial}]) => [name, initial])) as Settings;
    this.merging = all.flatMap(([name, {merges}]) => (merges ? name : []));
    this.implying = all.flatMap(([name, {implies}]) => (implies ? [[name, implies]] : []));
  }

  /** The settings that a user can give, by name. */
  entries(): [name: keyof Settings, setting: Setting][] {
    return [...this.declared].filter(([, {scope}]) => scope !== 'convention') as [
      keyof Settings,
      Setting,
    ][];
  }

  /** The declaration of a setting that a user can give. */
  get(name: string): Setting | undefined {
    const setting = this.declared.get(name);
    return setting?.scope === 'convention' ? undefined : setting;
  }

  /** The values of the settings that are lists of files. */
  fileLists(settings: Settings): [name: keyof Settings, files: string[]][] {
    return this.entries().flatMap(([name, {namesFiles}]) =>
      namesFiles ? [[name, asTexts(settings[name])]] : [],
    );
  }

  /** What is wrong with a user's setting, worded to follow its name. Gives nothing when it is right. */
  faultOf(name: string, value: unknown): string | undefined {
    const {kind} = this.get(name) ?? {};
    if (!kind)
      return `is unknown${suggestion(
        name,
        this.entries().map(([known]) => known),
      )}`;
    return kind.accepts(value)
      ? undefined
      : `must be ${kind.expected}, not ${JSON.stringify(value)}`;
  }

  /** The defaults with each layer on top. Later layers win. */
  layer(...layers: (Partial<Settings> | undefined)[]): Settings {
    const result: Record<string, unknown> = {...this.defaults};
    for (const layer of layers) {
      for (const [name, value] of Object.entries(layer ?? {})) {
        if (value === undefined) continue;
        result[name] = this.merging.includes(name)
          ? {...asRecord(result[name]), ...asRecord(value)}
          : value;
      }
    }
    for (const [name, implied] of this.implying) {
      // A page may go back to a value that implies less than its folder's did.
      for (const convention of Object.values(implied).flatMap(Object.keys))
        result[convention] = this.declared.get(convention)?.initial;
      Object.assign(result, implied[String(result[name])]);
    }
    return result as Settings;
  }
}
