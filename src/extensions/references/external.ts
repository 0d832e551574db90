import {defineRole} from '../../core/extension/define.cjs';
import type {RoleSpec} from '../../core/extension/directives.js';

/** `{external+key:role}`: the role, looking only in one inventory or in all. */
export function externalRole(inner: RoleSpec, key: string | undefined): RoleSpec {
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
