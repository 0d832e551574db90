/** The text of an object as sphinx-autodoc2 lays it out, in either markup. */
import {blocks, pageWriter, type Block, type PageWriter} from '../../base/writing/page.js';
import {
  callText,
  constantText,
  constructorOf,
  isClass,
  isModule,
  linkedNames,
  parametersText,
  type Declaration,
  type Declarations,
  type DeclaredSignature,
} from '../python-declarations/index.js';
import {isHidden, matchesAny, membersOf, parserOf} from './objects.js';
import type {Settings} from '../../base/declarations.js';

export interface Layout {
  markup: 'myst' | 'rst';
  settings: Settings;
  declarations: Declarations;
  /** The packages and modules directly inside a package. */
  modulesIn(module: Declaration): Declaration[];
}

const replaced = (text: string, pairs: [string, string][]): string =>
  pairs.reduce((result, [from, to]) => result.replaceAll(from, () => to), text);

export const showsDocstring = (
  object: Declaration,
  {autodoc2Docstrings: which}: Settings,
): boolean =>
  which === 'all' || (which === 'direct' && !object.isInherited && !object.inheritsDocstring);

/** A constant, or a call as `name(...)`. sphinx-autodoc2 shows `None` for any other value, which would mislead. */
function valueOf(object: Declaration): string | undefined {
  const {value, member} = object;
  if (value?.kind === 'str' && value.value.trimEnd().includes('\n')) return '<Multiline-String>';
  const called = /^(?:[\w.]+\.)?(\w+)\(.*\)$/.exec(member?.assigned?.written ?? '')?.[1];
  const text = called ? `${called}(...)` : constantText(object);
  return text && text.length > 102 ? `${text.slice(0, 100)}...` : text;
}

class ObjectWriter {
  private readonly writer: PageWriter;
  private readonly settings: Settings;

  constructor(private readonly layout: Layout) {
    this.writer = pageWriter(layout.markup);
    this.settings = layout.settings;
  }

  text(object: Declaration): Block {
    return isModule(object) ? this.module(object) : this.description(object);
  }

  private members(object: Declaration): Declaration[] {
    return membersOf(object, this.layout.declarations, this.settings);
  }

  private docstring(object: Declaration, of = object): Block {
    const parts = {
      argument: object.fullName,
      options: {parser: parserOf(object, this.settings), allowtitles: isModule(object)},
    };
    return (
      showsDocstring(of, this.settings) &&
      object.docstring.length > 0 &&
      this.writer.directive('autodoc2-docstring', parts)
    );
  }

  private module(module: Declaration): Block {
    const {writer, settings, layout} = this;
    const {fullName} = module;
    const all = this.members(module);
    const followsAll = matchesAny(settings.autodoc2ModuleAllRegexes, fullName);
    const modules = followsAll
      ? all
      : layout.modulesIn(module).filter((one) => !isHidden(one, settings));
    const members = all.filter((one) => !isModule(one));
    const section = (title: string, depth: number, body: string): Block =>
      body && [writer.heading(title, depth), body];
    const namesOf = (objects: Declaration[], kind: string, mark = ''): string[] =>
      objects.filter((one) => one.kind === kind).map((one) => mark + one.fullName);
    const toctree = (kind: string, maxdepth: string): string =>
      writer.list('toctree', {titlesonly: true, maxdepth}, namesOf(modules, kind));
    const table = (kind: string): string =>
      writer.list('autodoc2-summary', {}, namesOf(members, kind, '~'));
    const options = {
      noindex: settings.autodoc2NoIndex,
      deprecated: matchesAny(settings.autodoc2DeprecatedModuleRegexes, fullName),
    };
    return [
      writer.heading(writer.role('py:mod', fullName), 1),
      writer.directive('py:module', {argument: fullName, options}),
      this.docstring(module),
      section('Subpackages', 2, toctree('package', '3')),
      section('Submodules', 2, toctree('module', '1')),
      members.length > 0 && [
        writer.heading(module.kind === 'package' ? 'Package Contents' : 'Module Contents', 2),
        settings.autodoc2ModuleSummary && [
          section('Classes', 3, table('class')),
          section('Functions', 3, table('function')),
          section('Data', 3, table('data')),
          writer.heading('API', 3),
        ],
        members.map((member) => this.description(member)),
      ],
    ];
  }

  private type(text: string | undefined): string | undefined {
    return text && replaced(text, this.settings.autodoc2ReplaceAnnotations);
  }

  private signature(object: Declaration): string {
    const given = (isClass(object) ? constructorOf(object) : object)?.signature;
    if (!given) return object.name;
    const signature: DeclaredSignature = {
      parameters: given.parameters.map((one) => ({...one, annotation: this.type(one.annotation)})),
      returns: this.type(given.returns),
    };
    const showsTypes = this.settings.autodoc2Annotations;
    return isClass(object)
      ? `${object.name}(${parametersText(signature, showsTypes)})`
      : callText(object.name, signature, showsTypes);
  }

  private classBody(cls: Declaration): Block {
    const {writer, settings} = this;
    const merged = settings.autodoc2ClassDocstring === 'merge' ? constructorOf(cls) : undefined;
    const bases = settings.autodoc2ClassInheritance ? cls.bases : [];
    const links = bases.map((base) =>
      linkedNames(replaced(base, settings.autodoc2ReplaceBases), writer.role),
    );
    return [
      links.length > 0 && `Bases: ${links.join(', ')}`,
      this.docstring(cls),
      merged &&
        showsDocstring(cls, settings) && [
          writer.directive('rubric', {argument: 'Initialization'}),
          this.docstring(merged, cls),
        ],
      this.members(cls)
        .filter((one) => one !== merged)
        .map((one) => this.description(one)),
    ];
  }

  private description(object: Declaration): Block {
    const {kind, marks, annotation, fullName} = object;
    const options = {
      canonical: fullName,
      noindex: this.settings.autodoc2NoIndex,
      ...Object.fromEntries(marks.map((mark) => [mark, true])),
      type: this.type(annotation),
      value: (kind === 'data' || kind === 'attribute') && valueOf(object),
    };
    const body = isClass(object) ? this.classBody(object) : this.docstring(object);
    return this.writer.directive(`py:${kind}`, {argument: this.signature(object), options}, body);
  }
}

export const textOfObject = (object: Declaration, layout: Layout): string =>
  blocks(new ObjectWriter(layout).text(object));
