import {defineRole} from '../directives/define.cjs';
import type {RoleSpec} from '../directives/types.js';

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
