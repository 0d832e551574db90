/** From a name in a page to its directive or role. */
import type {Settings} from '../../base/settings/core.js';
import {untitledAdmonitions} from '../../extensions/admonitions/admonitions.js';
import {domainRole} from '../../extensions/domains/roles.js';
import {externalRole} from '../../extensions/references/external.js';
import {extlinkRole} from '../../extensions/text-roles/index.js';
import {directiveFamilies, roleFamilies} from './built-in.js';
import {componentDirective, componentRole} from './components.js';
import type {ComponentSpec, DirectiveSpec, Markup, RoleSpec} from './directives.js';

export interface Extensions {
  /** Directives of the site's own. One with a built-in's name replaces it. */
  directives?: readonly (DirectiveSpec | ComponentSpec)[];
  roles?: readonly (RoleSpec | ComponentSpec)[];
}

const byName = <Spec extends DirectiveSpec | RoleSpec>(specs: Spec[]): Map<string, Spec> =>
  new Map(
    specs.flatMap((spec) =>
      [spec.name, ...(spec.aliases ?? [])].map((name) => [name.toLowerCase(), spec]),
    ),
  );

const untitled = byName(untitledAdmonitions);

/** Sphinx takes a name without a domain from the current domain, and lets `std:` be left out. */
function find<Spec>(
  specs: Map<string, Spec>,
  name: string,
  domain: string | null,
): Spec | undefined {
  return specs.get(name) ?? specs.get(`${domain}:${name}`) ?? specs.get(name.replace(/^std:/, ''));
}

export class Registry {
  private readonly directives: Map<string, DirectiveSpec>;
  private readonly roles: Map<string, RoleSpec>;
  private readonly custom: Set<DirectiveSpec | RoleSpec>;

  constructor({directives = [], roles = []}: Extensions = {}) {
    const ownDirectives = directives.map((spec) =>
      'run' in spec ? spec : componentDirective(spec),
    );
    const ownRoles = roles.map((spec) => ('run' in spec ? spec : componentRole(spec)));
    this.custom = new Set([...ownDirectives, ...ownRoles]);
    this.directives = byName([...Object.values(directiveFamilies).flat(), ...ownDirectives]);
    this.roles = byName([...Object.values(roleFamilies).flat(), ...ownRoles]);
  }

  isCustom(spec: DirectiveSpec | RoleSpec): boolean {
    return this.custom.has(spec);
  }

  directive(
    written: string,
    settings: Settings,
    domain?: string,
    markup?: Markup,
  ): DirectiveSpec | undefined {
    const name = written.toLowerCase();
    const spec = find(this.directives, name, domain ?? settings.primaryDomain);
    const asBody = markup === 'rst' || settings.admonitionArgument === 'body';
    return (spec && asBody && !this.isCustom(spec) && untitled.get(name)) || spec;
  }

  role(written: string, settings: Settings, domain?: string): RoleSpec | undefined {
    const [, key, inner] = /^external(?:\+([^:]+))?:(.+)$/.exec(written) ?? [];
    if (inner) {
      const [, otherDomain, type] = /^([^:]+):(.+)$/.exec(inner) ?? [];
      const spec = this.role(inner, settings, domain) ?? (type && domainRole(otherDomain!, type));
      return spec ? externalRole(spec, key) : undefined;
    }
    const name = written.toLowerCase();
    const link = Object.keys(settings.extlinks).find((one) => one.toLowerCase() === name);
    if (link) return extlinkRole(name, settings.extlinks[link]!);
    return find(this.roles, name, domain ?? settings.primaryDomain);
  }

  directiveNames(): Iterable<string> {
    return this.directives.keys();
  }

  roleNames(settings: Settings): string[] {
    return [...this.roles.keys(), ...Object.keys(settings.extlinks), 'sub-ref'];
  }
}
