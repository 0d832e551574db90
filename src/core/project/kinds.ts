/** Which kinds of target, as `domain:type`, a role links to. */
import type {Domain} from '../extension/linking.js';

export type Domains = ReadonlyMap<string, Domain>;

const standard: Record<string, string[]> = {
  ref: ['std:label'],
  numref: ['std:label'],
  keyword: ['std:label'],
  option: ['std:cmdoption'],
  eq: ['math:equation'],
};

/** A role such as `py:class` as its domain, if that is known, and the rest of its name. */
export function splitRole(
  role: string,
  domains: Domains,
): [domain: Domain | undefined, name: string] {
  const at = role.indexOf(':');
  return [at < 0 ? undefined : domains.get(role.slice(0, at)), role.slice(at + 1)];
}

const inDomain = ({name}: Domain, types: string[]): string[] =>
  types.map((type) => `${name}:${type}`);

/** A role that no domain has names its own kind. */
export function kindsOf(role: string, domains: Domains): string[] {
  if (!role.includes(':')) return Object.hasOwn(standard, role) ? standard[role]! : [`std:${role}`];
  const [domain, name] = splitRole(role, domains);
  return domain && Object.hasOwn(domain.roles, name)
    ? inDomain(domain, domain.roles[name]!)
    : [role];
}

/** The further kinds that a full name may match. */
export function otherKindsOf(role: string, domains: Domains): string[] {
  const [domain, name] = splitRole(role, domains);
  return domain?.otherTypes ? inDomain(domain, domain.otherTypes(name)) : [];
}
