/** The extensions that apply to a page, and the way from a name in that page to its directive or role. */
import type {Settings} from '../../base/declarations.js';
import type {Content} from '../../base/tree/nodes.js';
import type {Context} from './context.js';
import type {DirectiveSpec, RoleSpec} from './directives.js';
import type {Extension} from './extension.js';
import type {Reword, RewordContext, Search} from './reading.js';

/** Where in the page a name is written. */
type Position = Pick<Search<never>, 'state' | 'markup'>;

type Finder<Spec> = (name: string, search: Search<Spec>) => Spec | undefined;

export type Visitor = (node: Content, context: Context) => Content[] | undefined;

class Names<Spec extends DirectiveSpec | RoleSpec> {
  private readonly specs = new Map<string, Spec>();

  /** Of two specs with one name, the later wins. */
  constructor(
    specs: Spec[],
    private readonly finders: Finder<Spec>[],
    private readonly settings: Settings,
  ) {
    for (const spec of specs) {
      for (const name of [spec.name, ...(spec.aliases ?? [])])
        this.specs.set(name.toLowerCase(), spec);
    }
  }

  find(written: string, {state, markup}: Position = {state: {}, markup: 'myst'}): Spec | undefined {
    const {specs, settings} = this;
    const search: Search<Spec> = {
      settings,
      state,
      markup,
      declared: (name) => specs.get(name.toLowerCase()),
      find: (name) => this.find(name, {state, markup}),
    };
    for (const finder of this.finders) {
      const spec = finder(written, search);
      if (spec) return spec;
    }
    // Sphinx takes a name without a domain from the current domain, and lets `std:` be left out.
    const name = written.toLowerCase();
    const domain = state.domain ?? settings.primaryDomain;
    return (
      specs.get(name) ?? specs.get(`${domain}:${name}`) ?? specs.get(name.replace(/^std:/, ''))
    );
  }

  all(): Iterable<string> {
    return this.specs.keys();
  }
}

export class EnabledExtensions {
  private directiveNames?: Names<DirectiveSpec>;
  private roleNames?: Names<RoleSpec>;
  private readonly visitors = new Map<string, Visitor[]>();

  constructor(
    readonly list: readonly Extension[],
    private readonly settings: Settings,
  ) {
    for (const [type, visitor] of list.flatMap(({visitors = {}}) => Object.entries(visitors)))
      this.visitors.set(type, [...this.visitorsOf(type), visitor as Visitor]);
  }

  get directives(): Names<DirectiveSpec> {
    const {list, settings} = this;
    return (this.directiveNames ??= new Names(
      list.flatMap(({directives}) => directives ?? []),
      list.flatMap(({findDirective}) => findDirective ?? []),
      settings,
    ));
  }

  get roles(): Names<RoleSpec> {
    const {list, settings} = this;
    return (this.roleNames ??= new Names(
      [
        ...list.flatMap(({roles}) => roles ?? []),
        ...list.flatMap((one) => one.rolesFrom?.(settings) ?? []),
      ],
      list.flatMap(({findRole}) => findRole ?? []),
      settings,
    ));
  }

  visitorsOf(type: string): readonly Visitor[] {
    return this.visitors.get(type) ?? [];
  }

  /** Joins the extensions' rewordings of a page. The first that has other words for a passage wins. */
  rewordingOf(page: RewordContext): Reword | undefined {
    const all = this.list.flatMap((one) => one.rewording?.(page) ?? []);
    if (all.length === 0) return undefined;
    return (passage, origin) => all.map((reword) => reword(passage, origin)).find(Boolean);
  }

  /** The warning for a name that an extension knows and cannot offer. */
  whyUnsupported(name: string, what: 'directive' | 'role'): string | undefined {
    return this.list.map((one) => one.unsupported?.(name, what)).find(Boolean);
  }
}
