/** The modules that some folders hold, each read when it is first asked for. */
import {limits} from '../../base/settings/limits.js';
import {attributeOf} from './evaluate/attributes.js';
import type {Scope, Unit} from './evaluate/place.js';
import {BlockScope} from './evaluate/scope.js';
import {locate, modulesIn, type Location} from './finder.js';
import {makeModule} from './objects/module.js';
import {once} from './once.js';
import {standardModule, standardSource, standInName} from './standard-classes.js';
import {externalNamed, isStandard} from './standard-library.js';
import {syntaxOf} from './syntax/file.js';
import type {Found, PyModule, PythonModel, SourceFiles} from './types.js';
import {isMissing, unknown, type Value} from './values.js';

export interface ModelOptions {
  /** Packages that are not read, though they may be there. */
  mocked?: string[];
  /** Names to show in annotations rather than what they stand for. */
  typeAliases?: Record<string, string>;
  /** Whether `# type:` comments count as annotations. They do by default. */
  readsTypeComments?: boolean;
}

interface Loaded {
  module: PyModule;
  scope: Scope | undefined;
  folders: string[];
  starNames(): Set<string>;
}

function absoluteName(written: string, from: string, isPackage: boolean): string {
  const dots = /^\.*/.exec(written)![0].length;
  if (dots === 0) return written;
  const parts = from.split('.');
  const base = parts.slice(0, Math.max(0, parts.length - dots + (isPackage ? 1 : 0)));
  return [...base, written.slice(dots)].filter(Boolean).join('.');
}

export const isMocked = (name: string, mocked: string[]): boolean =>
  mocked.some((one) => `${name}.`.startsWith(`${one}.`));

export function createModel(
  files: SourceFiles,
  paths: string[],
  warn: Unit['warn'],
  {mocked = [], typeAliases = {}, readsTypeComments = true}: ModelOptions = {},
): PythonModel {
  const modules = new Map<string, Loaded | undefined>();
  const budget = {depth: 0, steps: limits.pythonSteps};

  const standard = once(() => read(standardModule, {file: standardModule}).module);

  function load(name: string): Loaded | undefined {
    if (modules.has(name)) return modules.get(name);
    const dot = name.lastIndexOf('.');
    const folders = dot < 0 ? paths : load(name.slice(0, dot))?.folders;
    const location =
      folders && !isMocked(name, mocked) ? locate(name.slice(dot + 1), folders, files) : undefined;
    modules.set(name, location && read(name, location));
    return modules.get(name);
  }

  /** A folder of pages that happens to have a package's name is not that package. */
  const isReadable = (name: string, from: string): boolean => {
    const top = name.split('.')[0]!;
    if (isMocked(name, mocked)) return false;
    if (top === from.split('.')[0]) return true;
    return !isStandard(top) && Boolean(load(top)?.module.file ?? load(name)?.module.file);
  };

  function importFrom(name: string, member: string | undefined, from: string): Value {
    const dotted = member ? `${name}.${member}` : name;
    if (!isReadable(name, from)) return externalNamed(dotted);
    const module = load(name)?.module;
    // In a package's own `from . import part`, the name is the very one that is being bound.
    const part = member && name === from ? load(dotted)?.module : undefined;
    const value = part ?? (member ? module && attributeOf(module, member) : module);
    const found = isMissing(value) && member ? (load(dotted)?.module ?? value) : value;
    if (found) return found;
    const isDeclared = member && module?.member(member);
    return isDeclared
      ? unknown(member)
      : {...unknown(member ?? name), missing: module ? dotted : name};
  }

  function scopeOf(name: string, wanted: string, isPackage: boolean): Scope | undefined {
    const isBuiltIn = wanted === standardModule;
    const text = isBuiltIn ? standardSource : files.readText(wanted);
    if (text === undefined) return undefined;
    const file = isBuiltIn ? wanted : (files.placeOf?.(wanted) ?? wanted);
    const {block, faults, lineCount} = syntaxOf(file, text);
    for (const {problem, line} of faults) {
      warn(`this is not valid Python: ${problem}; what stands around it is still shown`, {
        file,
        line,
      });
    }
    const isStub = file.endsWith('.pyi');
    const future = block.bindings.get('annotations')?.[0];
    // Every name that a module looks up is sought in each of its star imports.
    const imports = new Map<string, Loaded | undefined>();
    const imported = (module: string): Loaded | undefined => {
      if (!imports.has(module)) {
        const absolute = absoluteName(module, name, isPackage);
        imports.set(module, isReadable(absolute, name) ? load(absolute) : undefined);
      }
      return imports.get(module);
    };
    const unit: Unit = {
      name,
      file,
      isStub,
      lineCount,
      postponesAnnotations: isStub || (future?.form === 'import' && future.module === '__future__'),
      typeAliases,
      readsTypeComments,
      absoluteName: (module) => absoluteName(module, name, isPackage),
      budget,
      warn,
      import: (module, member) => importFrom(absoluteName(module, name, isPackage), member, name),
      importedMember: (module, member) => imported(module)?.module.member(member),
      standInFor(base) {
        const value = standard().member(standInName(base) ?? '')?.value;
        return value?.kind === 'class' ? value : undefined;
      },
      starNames: (module) => imported(module)?.starNames(),
      submodule: (part) =>
        isPackage && /^_*[a-z]/.test(part) ? load(`${name}.${part}`)?.module : undefined,
    };
    return new BlockScope(unit, block);
  }

  function read(name: string, {file, folders}: Location): Loaded {
    const isPackage = Boolean(folders);
    const scope = file ? scopeOf(name, file, isPackage) : undefined;
    const module = makeModule({
      name,
      isPackage,
      scope,
      outer: modules.get(name.slice(0, Math.max(0, name.lastIndexOf('.'))))?.scope,
      stub: once(() =>
        file?.endsWith('.py') && files.isFile(`${file}i`)
          ? scopeOf(name, `${file}i`, isPackage)
          : undefined,
      ),
      submodule: (part) => (isPackage ? load(`${name}.${part}`)?.module : undefined),
      submodules: () => modulesIn(folders ?? [], files).map((part) => `${name}.${part}`),
    });
    const isPublic = (one: string): boolean =>
      !one.startsWith('_') && Boolean(scope?.find(one) ?? scope?.unit.isStub);
    const starNames = once(
      () => new Set(module.all ?? scope?.names().filter(isPublic)),
      () => new Set<string>(),
    );
    return {module, scope, folders: folders ?? [], starNames};
  }

  function find(dottedName: string, moduleName?: string): Found | undefined {
    const parts = dottedName.split('.');
    let length = moduleName?.split('.').length ?? parts.length;
    while (length > 0 && !load(parts.slice(0, length).join('.'))) length--;
    const module = length > 0 ? load(parts.slice(0, length).join('.'))?.module : undefined;
    if (!module) return undefined;
    const found: Found = {module, path: parts.slice(length), value: module};
    for (const part of found.path) {
      const parent = found.value;
      const holder = parent?.kind === 'instance' ? parent.of : parent;
      const member =
        holder?.kind === 'class'
          ? holder.anyMember(part)
          : holder?.kind === 'module'
            ? holder.member(part)
            : undefined;
      const value = member ? member.value : parent && attributeOf(parent, part);
      if (!member && !value) return undefined;
      Object.assign(found, {parent, member, value});
    }
    return found;
  }

  return {module: (name) => load(name)?.module, find};
}
