/** For each role of Sphinx's domains, the types of object that it can link to. */
export const objectTypes: Record<string, Record<string, string[]>> = {
  py: {
    mod: ['module'],
    func: ['function'],
    deco: ['function', 'method'],
    data: ['data'],
    const: ['data', 'attribute'],
    class: ['class', 'exception', 'type', 'data', 'attribute'],
    exc: ['exception', 'class'],
    meth: ['method', 'classmethod', 'staticmethod'],
    attr: ['attribute', 'property', 'method'],
    type: ['type', 'class'],
    obj: [
      'object',
      'module',
      'class',
      'exception',
      'function',
      'method',
      'classmethod',
      'staticmethod',
      'attribute',
      'property',
      'data',
      'type',
    ],
  },
  js: {
    mod: ['module'],
    func: ['function', 'method'],
    meth: ['method', 'function'],
    class: ['class'],
    data: ['data'],
    attr: ['attribute'],
  },
  c: {
    func: ['function', 'macro'],
    macro: ['macro'],
    member: ['member', 'var', 'functionParam'],
    data: ['member', 'var', 'macro', 'functionParam'],
    var: ['member', 'var', 'functionParam'],
    struct: ['struct'],
    union: ['union'],
    enum: ['enum'],
    enumerator: ['enumerator'],
    type: ['type', 'struct', 'union', 'enum', 'function'],
  },
  cpp: {
    class: ['class', 'struct'],
    struct: ['struct', 'class'],
    func: ['function'],
    member: ['member', 'var'],
    var: ['member', 'var'],
    type: ['type', 'class', 'struct', 'union', 'enum'],
    concept: ['concept'],
    union: ['union'],
    enum: ['enum'],
    enumerator: ['enumerator'],
    any: [
      'object',
      'class',
      'struct',
      'function',
      'member',
      'var',
      'type',
      'concept',
      'union',
      'enum',
      'enumerator',
    ],
  },
  rst: {dir: ['directive', 'directive:option'], role: ['role']},
};

const standard: Record<string, string[]> = {
  ref: ['std:label'],
  numref: ['std:label'],
  keyword: ['std:label'],
  option: ['std:cmdoption'],
  eq: ['math:equation'],
};

/** The kinds of target, as `domain:type`, that a role links to. An unknown role names its own. */
export function kindsOf(role: string): string[] {
  const at = role.indexOf(':');
  if (at < 0) return Object.hasOwn(standard, role) ? standard[role]! : [`std:${role}`];
  const [domain, name] = [role.slice(0, at), role.slice(at + 1)];
  // Sphinx's name for a link in a C or C++ declaration, which may lead to any object.
  const types =
    name === 'identifier'
      ? [...new Set(Object.values(objectTypes[domain] ?? {}).flat())]
      : objectTypes[domain]?.[name];
  return Array.isArray(types) ? types.map((type) => `${domain}:${type}`) : [role];
}
