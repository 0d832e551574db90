import {inlineCode, text} from '../../base/tree/build.js';
import type {Domain} from '../../core/extension/index.js';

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

const allTypes = (name: string): string[] => [...new Set(Object.values(objectTypes[name]!).flat())];

const textOf: Domain['textOf'] = ({role, written}, target, settings) => {
  if (role === 'identifier') return text(target.signature ?? target.name);
  const isCall = target.kind === 'cpp:function' && settings.addFunctionParentheses;
  return role === 'any' ? inlineCode(written + (isCall ? '()' : '')) : undefined;
};

/** In Sphinx, a full name in a programming language matches whatever its type. */
function language(name: string): Domain {
  const types = allTypes(name);
  // `identifier` is Sphinx's name for a link inside a declaration, which may lead to any object.
  return {name, roles: {...objectTypes[name], identifier: types}, otherTypes: () => types, textOf};
}

export const languageDomains: Domain[] = [
  {
    name: 'py',
    roles: objectTypes.py!,
    otherTypes: (role) => (role === 'mod' ? [] : objectTypes.py!.obj!),
    findsBySuffix: true,
    // Other projects' type hints name a class by the module that defines it, which is its alias here.
    priorityOf: ({kind, alias}) => (alias ? -1 : kind === 'py:module' ? 0 : 1),
  },
  ...['js', 'c', 'cpp'].map(language),
  {name: 'rst', roles: objectTypes.rst!},
];
