/** Works out the public modules of a package, and on which page each of their objects is described. */
import {lastPartOf} from '../../base/tree/names.js';
import {Declarations, type Declaration} from '../python-declarations/index.js';
import type {Member, PyModule, PythonModel} from '../python-packages/index.js';

export interface Item {
  /** This is the object as the module exports it. */
  declaration: Declaration;
  /** The full name under which it is described, which may be in another module. */
  home: string;
  /** The other public names that it has. */
  aliases: string[];
}

export interface Contents {
  module: PyModule;
  modules: Contents[];
  items: Item[];
}

const isPublic = (name: string): boolean => !name.startsWith('_');
const isForTests = (name: string): boolean => name === 'tests' || name === 'conftest';

/** Without `__all__`, a package exports what it imports from its own modules, and a variable needs a docstring. */
function exportsOf(module: Declaration): Declaration[] {
  const {all, isPackage} = module.module;
  return module
    .children()
    .filter(({name, isImported, kind, docstring, member}) =>
      all
        ? all.includes(name)
        : isPublic(name) &&
          (isPackage || !isImported) &&
          (kind !== 'data' ||
            docstring.length > 0 ||
            isImported ||
            member?.value?.kind === 'class'),
    );
}

/** Links between folders could make a package endless. */
const mostDepth = 32;

export const flattened = (contents: Contents): Contents[] => [
  contents,
  ...contents.modules.flatMap(flattened),
];

export function contentsOf(top: PyModule, model: PythonModel): Contents {
  const declarations = new Declarations(model, 'full');
  const gather = (module: PyModule): Contents => ({
    module,
    modules: (module.name.split('.').length < mostDepth ? module.submodules() : [])
      .filter((name) => isPublic(lastPartOf(name)) && !isForTests(lastPartOf(name)))
      .flatMap((name) => model.module(name) ?? [])
      .map(gather),
    items: exportsOf(declarations.find(module.name)!).map((declaration) => ({
      declaration,
      home: '',
      aliases: [],
    })),
  });
  const contents = gather(top);

  const byOriginal = new Map<Member | undefined, Item[]>();
  for (const item of flattened(contents).flatMap(({items}) => items)) {
    const {member} = item.declaration;
    byOriginal.set(member, [...(byOriginal.get(member) ?? []), item]);
  }
  // An object is described where it is defined or, if that module is private, where it is nearest to the top.
  const rank = ({declaration}: Item): number =>
    declaration.isImported ? declaration.fullName.split('.').length : 0;
  for (const items of byOriginal.values()) {
    const [home, ...aliases] = items
      .toSorted((a, b) => rank(a) - rank(b))
      .map((one) => one.declaration.fullName);
    for (const item of items) Object.assign(item, {home, aliases});
  }
  return contents;
}
