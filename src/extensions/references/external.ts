import {defineRole, type RoleSpec, type Search} from '../../core/extension/index.js';
import {domainRole} from '../domains/index.js';

/** `{external+key:role}`: the role, looking only in one inventory or in all. */
function externalRole(inner: RoleSpec, key: string | undefined): RoleSpec {
  return defineRole({
    name: `external:${inner.name}`,
    run: (role, context) =>
      inner.run(role, {
        ...context,
        reference: (details, children) =>
          context.reference({...details, external: key ?? true}, children),
      }),
  });
}

export function findExternalRole(name: string, {find}: Search<RoleSpec>): RoleSpec | undefined {
  const [, key, inner] = /^external(?:\+([^:]+))?:(.+)$/.exec(name) ?? [];
  if (!inner) return undefined;
  // An inventory may have domains that we do not know.
  const [, domain, type] = /^([^:]+):(.+)$/.exec(inner) ?? [];
  const spec = find(inner) ?? (type && domainRole(domain!, type));
  return spec ? externalRole(spec, key) : undefined;
}
