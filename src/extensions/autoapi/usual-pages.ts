/** The text of an object where the project has no template for it. */
import {blocks, pageWriter, type Block} from '../../base/writing/page.js';
import {escaped} from '../../base/writing/writers.js';
import {
  callText,
  constantText,
  constructorOf,
  isClass,
  isModule,
  linkedNames,
  parametersText,
  type Declaration,
  type DeclarationKind,
} from '../python-declarations/index.js';
import {
  childrenOf,
  describedTypes,
  docstringOf,
  isShown,
  ownPageKinds,
  pageNameOf,
  showsTypes,
} from './objects.js';
import type {Settings} from '../../base/declarations.js';

export interface Tree {
  settings: Settings;
  /** The packages and modules directly inside a package. */
  modulesIn(module: Declaration): Declaration[];
  /** The text of an object, from the project's template if there is one. */
  render(object: Declaration, isOwnPage?: boolean): string;
}

const {directive, heading, list, role} = pageWriter('rst');

const pagesOf = (objects: Declaration[], {settings}: Tree): string[] =>
  objects.map((one) => `/${pageNameOf(one, settings)}`);

const shownIn = (object: Declaration, {settings}: Tree): Declaration[] =>
  childrenOf(object, settings).filter((child) => isShown(child, settings));

const hasOwnPage = ({kind}: Declaration, {settings}: Tree): boolean =>
  ownPageKinds(settings).includes(kind);

/** A directive stands for the docstring, so that a fault in it is traced to the Python file. */
export function docstring(object: Declaration, {settings}: Tree): string {
  const hasText =
    docstringOf(object, settings).length > 0 || describedTypes(object, settings).size > 0;
  return hasText ? directive('autoapi-docstring', {argument: object.fullName}) : '';
}

const summaryTitles: [DeclarationKind, string][] = [
  ['data', 'Attributes'],
  ['attribute', 'Attributes'],
  ['exception', 'Exceptions'],
  ['class', 'Classes'],
  ['function', 'Functions'],
  ['method', 'Methods'],
];

function summaries(objects: Declaration[]): Block {
  return summaryTitles.map(([kind, title]) => {
    const names = objects.filter((one) => one.kind === kind).map(({fullName}) => fullName);
    return names.length > 0 && [heading(title, 2), list('autoapisummary', {}, names)];
  });
}

function ofModule(module: Declaration, tree: Tree): Block {
  const modules = tree.modulesIn(module).filter((one) => isShown(one, tree.settings));
  const children = shownIn(module, tree);
  const apart = children.filter((child) => hasOwnPage(child, tree));
  const here = children.filter((child) => !hasOwnPage(child, tree));
  return [
    directive('py:module', {argument: module.name}),
    docstring(module, tree),
    modules.length > 0 && [
      heading('Submodules', 2),
      list('toctree', {maxdepth: '1'}, pagesOf(modules, tree)),
    ],
    list(
      'toctree',
      {hidden: true},
      pagesOf(
        summaryTitles.flatMap(([kind]) => apart.filter((one) => one.kind === kind)),
        tree,
      ),
    ),
    summaries(tree.settings.autoapiOptions.includes('show-module-summary') ? children : apart),
    here.length > 0 &&
      heading(module.kind === 'package' ? 'Package Contents' : 'Module Contents', 2),
    here.map((child) => tree.render(child)),
  ];
}

function ofClass(cls: Declaration, name: string, isOwnPage: boolean, tree: Tree): Block {
  const maker = constructorOf(cls);
  const signatures = (maker?.overloads.length ? maker.overloads : [maker?.signature]).map(
    (signature) => {
      const parameters = signature && parametersText(signature, showsTypes(maker!, tree.settings));
      return parameters ? `${name}(${parameters})` : name;
    },
  );
  const children = shownIn(cls, tree);
  const apart = isOwnPage ? children.filter((child) => hasOwnPage(child, tree)) : [];
  const bases = tree.settings.autoapiOptions.includes('show-inheritance') ? cls.bases : [];
  return [
    list('toctree', {hidden: true}, pagesOf(apart, tree)),
    directive(
      `py:${cls.kind}`,
      {argument: signatures.join('\n')},
      bases.length > 0 && `Bases: ${bases.map((base) => linkedNames(base, role)).join(', ')}`,
      docstring(cls, tree),
      children.filter((child) => !hasOwnPage(child, tree)).map((child) => tree.render(child)),
    ),
    summaries(apart),
  ];
}

function ofOther(object: Declaration, name: string, tree: Tree): Block {
  const {kind, signature, overloads, annotation, marks, value} = object;
  const calls = signature
    ? (overloads.length > 0 ? overloads : [signature]).map((one) =>
        callText(name, one, showsTypes(object, tree.settings)),
      )
    : [name];
  const longText = value?.kind === 'str' && value.value.includes('\n') && `"""${value.value}"""`;
  const shown = longText ? 'Multiline-String' : valueOf(object);
  const options = {
    ...Object.fromEntries(marks.map((mark) => [mark, true])),
    type: annotation,
    value: shown && shown.length > 105 ? `${shown.slice(0, 97).replace(/ [^ ]*$/, '')}...` : shown,
  };
  return directive(
    `py:${kind}`,
    {argument: calls.join('\n'), options},
    longText &&
      directive(
        'dropdown',
        {argument: 'Show Value'},
        directive('code-block', {argument: 'python'}, longText),
      ),
    docstring(object, tree),
  );
}

/** An alias of a type shows what it stands for, and any other variable only a constant. */
export const valueOf = (object: Declaration): string | undefined =>
  object.annotation === 'TypeAlias' ? object.member?.assigned?.written : constantText(object);

export function usualText(object: Declaration, isOwnPage: boolean, tree: Tree): string {
  if (!isShown(object, tree.settings)) return '';
  const name = isOwnPage ? object.fullName : object.name;
  return blocks(
    isOwnPage && heading(escaped(object.fullName), 1),
    isModule(object)
      ? ofModule(object, tree)
      : isClass(object)
        ? ofClass(object, name, isOwnPage, tree)
        : ofOther(object, name, tree),
  );
}

export const usualIndex = (modules: Declaration[], tree: Tree): string =>
  blocks(
    heading('API Reference', 1),
    'This page contains auto-generated API reference documentation.',
    list('toctree', {titlesonly: true}, pagesOf(modules, tree)),
  );
