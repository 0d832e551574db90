/** The extensions of one site, with all that they declare put together. */
import type {Settings} from '../../base/declarations.js';
import {coreSettings} from '../../base/settings/core.js';
import {Schema} from '../../base/settings/schema.js';
import type {Setting} from '../../base/settings/setting.js';
import {literalPattern} from '../../base/tree/names.js';
import {coreWords, type Words} from '../../base/tree/words.js';
import {coreWarnings} from '../../base/warnings/core.js';
import type {Markup} from './context.js';
import type {DirectiveSpec, RoleSpec} from './directives.js';
import {EnabledExtensions} from './enabled.js';
import type {Extension} from './extension.js';
import type {Domain} from './linking.js';
import type {Format, MarkupSpec, SettingsFileKind} from './reading.js';
import type {StandIn} from './stand-in.js';

/** Each extension once, after those that it needs. */
function inOrder(extensions: readonly Extension[], done = new Set<Extension>()): Set<Extension> {
  for (const extension of extensions) {
    if (!done.has(extension)) inOrder(extension.needs ?? [], done).add(extension);
  }
  return done;
}

export const suffixPattern = (suffixes: string[]): RegExp =>
  new RegExp(`\\.(${suffixes.map(literalPattern).join('|')})$`, 'i');

const pageSteps = [
  'formats',
  'formatsFrom',
  'markups',
  'pageSettings',
  'syntax',
  'rewording',
  'rolesFrom',
  'findDirective',
  'findRole',
  'visitors',
  'transforms',
  'collect',
  'linked',
] as const;

export class Registry {
  readonly extensions: readonly Extension[];
  readonly schema: Schema;
  readonly warnings: Record<string, string>;
  readonly words: Words;
  readonly standIns: Record<string, StandIn>;
  readonly settingsFiles: SettingsFileKind[];
  readonly domains: ReadonlyMap<string, Domain>;
  readonly markups: ReadonlyMap<Markup, MarkupSpec>;
  /** The types of node that an extension answers. */
  readonly queryTypes: ReadonlySet<string>;
  /** The suffixes of the files that can be pages, Markdown's first. */
  readonly pageSuffixes: string[];
  /** Matches one of them at the end of a path. */
  readonly pageSuffix: RegExp;
  private readonly formats: ReadonlyMap<string, Format>;
  private readonly ofSite: ReadonlySet<object>;
  private readonly enabled = new WeakMap<Settings, EnabledExtensions>();

  /** `own` are the site's own extensions. They come last, so their names replace built-in ones. */
  constructor(
    private readonly builtIn: readonly Extension[],
    private readonly own: readonly Extension[] = [],
    moreFormats: Format[] = [],
  ) {
    const shipped = inOrder(builtIn);
    const all = [...inOrder(own, new Set(shipped))];
    const merged = <Value>(
      core: Record<string, Value>,
      part: (one: Extension) => Record<string, Value> | undefined,
    ): Record<string, Value> => Object.assign({}, core, ...all.map(part));
    const listed = <Item>(part: (one: Extension) => readonly Item[] | undefined): Item[] =>
      all.flatMap((one) => part(one) ?? []);

    this.extensions = all;
    this.schema = new Schema(merged<Setting>(coreSettings, ({settings}) => settings));
    this.warnings = merged(coreWarnings, ({warnings}) => warnings);
    this.words = merged(coreWords, ({words}) => words);
    this.standIns = merged({}, ({standIns}) => standIns);
    this.settingsFiles = listed(({settingsFiles}) => settingsFiles);
    this.domains = new Map(listed(({domains}) => domains).map((one) => [one.name, one]));
    this.markups = new Map(listed(({markups}) => markups).map((one) => [one.name, one]));
    this.queryTypes = new Set(listed(({queries}) => queries));
    const formats = [...listed(({formats}) => formats), ...moreFormats];
    this.formats = new Map(
      formats.flatMap((one) => one.suffixes.map((suffix) => [suffix.toLowerCase(), one])),
    );
    this.pageSuffixes = [...new Set(['md', 'mdx', ...formats.flatMap(({suffixes}) => suffixes)])];
    this.pageSuffix = suffixPattern(this.pageSuffixes);
    this.ofSite = new Set(
      all
        .filter((one) => !shipped.has(one))
        .flatMap((one) => [one, ...(one.directives ?? []), ...(one.roles ?? [])]),
    );
  }

  /** The format of a page that is not Markdown. */
  formatOf(file: string): Format | undefined {
    return this.formats.get(this.pageSuffix.exec(file)?.[1]!.toLowerCase() ?? '');
  }

  /** The registry of a docs folder, whose settings may define further formats. */
  withFormatsOf(settings: Settings): Registry {
    const formats = this.extensions.flatMap((one) => one.formatsFrom?.(settings) ?? []);
    return formats.length > 0 ? new Registry(this.builtIn, this.own, formats) : this;
  }

  /** Whether the site gave this extension, directive or role. We cannot tell what its result depends on. */
  isSitesOwn(part: Extension | DirectiveSpec | RoleSpec): boolean {
    return this.ofSite.has(part);
  }

  /** Whether one of these is the site's own and has steps that work on every page. */
  hasSitesOwnSteps(extensions: readonly Extension[]): boolean {
    return extensions.some(
      (one) => this.isSitesOwn(one) && pageSteps.some((member) => one[member]),
    );
  }

  /** The extensions that apply to a page with these settings. */
  enabledBy(settings: Settings): EnabledExtensions {
    let enabled = this.enabled.get(settings);
    if (!enabled) {
      const list = this.extensions.filter((one) => one.enabled?.(settings) ?? true);
      this.enabled.set(settings, (enabled = new EnabledExtensions(list, settings)));
    }
    return enabled;
  }
}
