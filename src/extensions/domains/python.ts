import {element, type Children} from '../../base/tree/build.js';
import type {Content, Origin} from '../../base/tree/nodes.js';
import {
  defineDirective,
  type Context,
  type Directive,
  type DirectiveSpec,
} from '../../core/extension/index.js';
import {annotation} from './annotation.js';
import {
  describeObject,
  keyword,
  objectName,
  objectOptions,
  objectTarget,
  signatureArgument,
  signaturesOf,
  within,
  type Signature,
} from './description.js';
import {gatherFields} from './fields.js';
import {parameterList, readSignature, value} from './signature.js';

const options = {
  ...objectOptions,
  module: 'text',
  canonical: 'text',
  annotation: 'text',
  type: 'text',
  value: 'text',
  final: 'flag',
  abstract: 'flag',
  abstractmethod: 'flag',
  async: 'flag',
  classmethod: 'flag',
  staticmethod: 'flag',
} as const;

export type PythonOptions = Directive<typeof options>['options'];

/** The lines of a Python file that define an object. */
export interface Definition extends Origin {
  endLine: number;
}

/** What a `py:` directive is given, or what autodoc has found in the source. */
export interface PythonObject {
  /** The name of its directive, without `py:`. */
  kind: string;
  signatures: string[];
  options: PythonOptions;
  /** The full names of the types that its signatures and fields name in another way. */
  typeNames?: Map<string, string>;
  source?: Definition;
}

declare module '../../core/extension/extension.js' {
  interface Extension {
    /** Gives the link from a described Python object, by its full name, to its source. */
    linkToSource?(
      object: {name: string; source?: Definition},
      context: Context,
    ): Content | undefined;
  }
}

interface Kind {
  description: string;
  /** The object's type in an inventory, when that differs from the directive's name. */
  type?: string;
  keyword?: string;
  /** `()` is shown even when it is not written. */
  callable?: boolean;
  decorator?: boolean;
  /** Objects in its description are its members. */
  nests?: boolean;
}

const kinds: Record<string, Kind> = {
  function: {description: 'function', callable: true},
  data: {description: 'variable or constant of a module'},
  class: {description: 'class', keyword: 'class', nests: true},
  exception: {description: 'exception class', keyword: 'exception', nests: true},
  method: {description: 'method', callable: true},
  classmethod: {
    description: 'class method',
    type: 'method',
    keyword: 'classmethod',
    callable: true,
  },
  staticmethod: {description: 'static method', type: 'method', keyword: 'static', callable: true},
  attribute: {description: 'attribute'},
  property: {description: 'property', keyword: 'property'},
  type: {description: 'type alias', keyword: 'type'},
  decorator: {description: 'decorator', type: 'function', decorator: true},
  decoratormethod: {description: 'method that is a decorator', type: 'method', decorator: true},
};

function keywords(kind: Kind, options: PythonOptions): string {
  const all = [
    options.final && 'final',
    (options.abstract || options.abstractmethod) && (kind.callable ? 'abstractmethod' : 'abstract'),
    options.async && 'async',
    options.classmethod && (kind === kinds.property ? 'class' : 'classmethod'),
    options.staticmethod && 'static',
    kind.keyword,
  ];
  return [...new Set(all)].filter(Boolean).join(' ');
}

interface Member extends Signature {
  /** The classes that names in its description are read in. */
  classes?: string[];
}

function member(written: string, name: string, options: PythonOptions, context: Context): Member {
  const kind = kinds[name]!;
  const signature = readSignature(written);
  if (!signature) {
    context.warn('directive_parse', `"${written}" is not a Python signature, so it has no target`);
    return {shown: objectName(written), targets: []};
  }
  const {module, classes = []} = context.state.python ?? {};
  // Inside a class, a signature may repeat the name of the class.
  const repeats = classes.every((part, index) => signature.path[index] === part);
  const path = signature.path.slice(repeats ? classes.length : 0);
  const owner = [...classes, ...path];
  const fullName = [module, ...owner, signature.name].filter(Boolean).join('.');
  const showsModule = owner.length === 0 && module && context.settings.addModuleNames;
  const parameters = signature.parameters?.trim() || (kind.callable ? '' : undefined);
  const isAlias = kind === kinds.type;
  const prefix = showsModule ? module : path.join('.');
  // As in Sphinx, each list is measured without the other.
  const list = (text: string, other: string | undefined, isSingleLine?: boolean): Children =>
    parameterList(text, {length: written.length - (other?.length ?? 0), isSingleLine}, context);
  const {typeParameters} = signature;
  const shown: Children = [
    keyword(keywords(kind, options)),
    kind.decorator && '@',
    prefix && element('span', {className: 'myst-signature-prefix'}, `${prefix}.`),
    objectName(signature.name),
    typeParameters && [
      '[',
      list(typeParameters, parameters, options['single-line-type-parameter-list']),
      ']',
    ],
    parameters !== undefined && [
      '(',
      list(parameters, typeParameters, options['single-line-parameter-list']),
      ')',
    ],
    signature.returns && [' → ', annotation(signature.returns, context)],
    options.annotation && ` ${options.annotation}`,
    options.type && [': ', annotation(options.type, context)],
    options.value && [' = ', value(options.value)],
    isAlias && options.canonical && [' = ', annotation(options.canonical, context)],
  ];
  const aliases = options.canonical && !isAlias ? [options.canonical] : undefined;
  return {
    shown,
    module,
    targets: [{...objectTarget(context, `py:${kind.type ?? name}`, fullName), aliases}],
    classes: kind.nests ? [...owner, signature.name] : owner,
  };
}

/** Unlike other directives, a description may have sections of its own. */
function asSection(node: Content): Content {
  if (node.type === 'heading') node.data = {...node.data, staysHeading: true};
  return node;
}

/** `readBody` is called once the names in it would be read inside the object. */
export function describePython(
  {kind, signatures, options, typeNames, source}: PythonObject,
  readBody: () => Content[],
  context: Context,
): Children {
  const {classes = [], module: current} = context.state.python ?? {};
  const module = options.module ?? current;
  const members = within(context, {python: {module, classes, typeNames}}, () =>
    signatures.map((written) => member(written, kind, options, context)),
  );
  const [first] = members;
  const name = first?.targets[0]?.name;
  if (first && name) {
    for (const one of context.extensions)
      first.source ??= one.linkToSource?.({name, source}, context);
  }
  const python = {module, classes: members.at(-1)?.classes ?? classes, typeNames};
  const description = within(context, {python}, () =>
    gatherFields(
      readBody().map(asSection),
      (type, isException) =>
        annotation(type, context, {role: isException ? 'py:exc' : 'py:class', inField: true}),
      context.extensions.some((one) => one.separatesKeywords),
    ),
  );
  return describeObject(members, description, options, context);
}

const pythonObject = (kind: string): DirectiveSpec =>
  defineDirective({
    name: `py:${kind}`,
    description: `Describes a Python ${kinds[kind]!.description}.`,
    argument: signatureArgument,
    options,
    run: ({argument, options, body}, context) =>
      describePython(
        {kind, signatures: signaturesOf(argument), options},
        () => context.parseBlocks(body, {fieldLists: true, ownTitles: true}),
        context,
      ),
  });

export const pythonDirectives = Object.keys(kinds).map(pythonObject);
