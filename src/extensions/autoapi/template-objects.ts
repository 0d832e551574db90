/** An object as the templates in `autoapi_template_dir` see it, with sphinx-autoapi's names. */
import {lastPartOf} from '../../base/tree/names.js';
import {textOf} from '../../base/writing/lines.js';
import {
  constructorOf,
  isClass,
  isModule,
  isPrivate,
  isSpecial,
  parametersText,
  type Declaration,
} from '../python-declarations/index.js';
import {childrenOf, docstringOf, isShown, pageNameOf, showsTypes} from './objects.js';
import {docstring, valueOf, type Tree} from './usual-pages.js';

type Workers = Record<string, () => unknown>;

export class TemplateObjects {
  private readonly made = new Map<Declaration, object>();

  constructor(private readonly tree: Tree) {}

  /** Only `id` can be listed, so that Jinja compares and prints an object without walking the whole tree. */
  readonly of = (object: Declaration): object => {
    if (!this.made.has(object)) {
      const lazy = Object.entries({...this.common(object), ...this.particular(object)}).map(
        ([name, get]) => [name, {get}],
      );
      this.made.set(
        object,
        Object.defineProperties({id: object.fullName}, Object.fromEntries(lazy)),
      );
    }
    return this.made.get(object)!;
  };

  private docstringOf(object: Declaration): string {
    const text = docstring(object, this.tree);
    return text && `${text}\n`;
  }

  private common(object: Declaration): Workers {
    const {tree} = this;
    const {name, fullName, kind, path, module} = object;
    const shortName = lastPartOf(name);
    const written = (): string => textOf(docstringOf(object, tree.settings));
    return {
      name: () => name,
      short_name: () => shortName,
      qual_name: () => path.join('.') || name,
      type: () => kind,
      obj: () => ({name, full_name: fullName, type: kind, file_path: module.file ?? null}),
      docstring: () => this.docstringOf(object),
      summary: () => written().trim().split('\n')[0],
      display: () => isShown(object, tree.settings),
      imported: () => Boolean(object.isImported),
      inherited: () => Boolean(object.isInherited),
      include_path: () => `/${pageNameOf(object, tree.settings)}`,
      is_top_level_object: () => !fullName.includes('.'),
      top_level_object: () => !fullName.includes('.'),
      is_undoc_member: () => !written(),
      is_private_member: () => isPrivate(shortName),
      is_special_member: () => isSpecial(shortName),
      children: () => childrenOf(object, tree.settings).map(this.of),
      render: () => (named?: {is_own_page?: unknown}) =>
        tree.render(object, named?.is_own_page === true),
      rendered: () => tree.render(object),
    };
  }

  private particular(object: Declaration): Workers {
    const {tree} = this;
    const among = (all: () => Declaration[], kind: string) => (): object[] =>
      all()
        .filter((one) => one.kind === kind)
        .map(this.of);
    const children = (): Declaration[] => childrenOf(object, tree.settings);
    if (isModule(object)) {
      const modules = (): Declaration[] => tree.modulesIn(object);
      return {
        all: () => object.module.all ?? null,
        subpackages: among(modules, 'package'),
        submodules: among(modules, 'module'),
        functions: among(children, 'function'),
        classes: among(children, 'class'),
      };
    }
    const callable = isClass(object) ? constructorOf(object) : object;
    const isTyped = callable !== undefined && showsTypes(callable, tree.settings);
    // The first overload stands in for the signature of the implementation.
    const [first = callable?.signature, ...others] = callable?.overloads ?? [];
    const call: Workers = {
      args: () => (first ? parametersText(first, isTyped) : ''),
      overloads: () => others.map((one) => [parametersText(one), one.returns ?? null]),
    };
    if (isClass(object)) {
      return {
        ...call,
        bases: () => object.bases,
        constructor: () => (callable ? this.of(callable) : null),
        constructor_docstring: () => (callable ? this.docstringOf(callable) : ''),
        methods: among(children, 'method'),
        properties: among(children, 'property'),
        attributes: among(children, 'attribute'),
        classes: among(children, 'class'),
      };
    }
    return {
      ...call,
      properties: () => object.marks,
      return_annotation: () => (isTyped && first?.returns) || null,
      annotation: () => object.annotation ?? null,
      value: () => valueOf(object) ?? null,
    };
  }
}
