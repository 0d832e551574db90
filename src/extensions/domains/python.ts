import type {Children} from '../../base/tree/build.js';
import {
  defineDirective,
  type Context,
  type Directive,
  type DirectiveSpec,
} from '../../core/extension/index.js';
import {annotation} from './annotation.js';
import {
  describeObject,
  isIndexed,
  keyword,
  objectName,
  objectOptions,
  objectTarget,
  signatureArgument,
  signaturesOf,
  within,
  type Signature,
} from './description.js';
import {parseDescription} from './fields.js';
import {parameterList, readSignature} from './signature.js';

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

type Options = Directive<typeof options>['options'];

interface Kind {
  description: string;
  /** Its type in an inventory, when that is not its name. */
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

function keywords(kind: Kind, options: Options): string {
  const all = [
    options.final && 'final',
    (options.abstract || options.abstractmethod) && 'abstract',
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

function member(written: string, name: string, options: Options, context: Context): Member {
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
  const parameters = signature.parameters ?? (kind.callable ? '' : undefined);
  const isAlias = kind === kinds.type;
  const shown: Children = [
    keyword(keywords(kind, options)),
    kind.decorator && '@',
    (showsModule ? [module] : path).map((part) => `${part}.`).join(''),
    objectName(signature.name),
    signature.typeParameters && ['[', parameterList(signature.typeParameters, context), ']'],
    parameters !== undefined && ['(', parameterList(parameters, context), ')'],
    signature.returns && [' → ', annotation(signature.returns, context)],
    options.annotation && ` ${options.annotation}`,
    options.type && [': ', annotation(options.type, context)],
    options.value && ` = ${options.value}`,
    isAlias && options.canonical && [' = ', annotation(options.canonical, context)],
  ];
  const names = options.canonical && !isAlias ? [fullName, options.canonical] : [fullName];
  return {
    shown,
    targets: names.map((each) => objectTarget(context, `py:${kind.type ?? name}`, each)),
    classes: kind.nests ? [...owner, signature.name] : owner,
  };
}

const pythonObject = (name: string): DirectiveSpec =>
  defineDirective({
    name: `py:${name}`,
    description: `Describes a Python ${kinds[name]!.description}.`,
    argument: signatureArgument,
    options,
    run(use, context) {
      const {options} = use;
      const {classes = [], module: current} = context.state.python ?? {};
      const module = options.module ?? current;
      const members = within(context, {python: {module, classes}}, () =>
        signaturesOf(use.argument).map((written) => member(written, name, options, context)),
      );
      const python = {module, classes: members.at(-1)?.classes ?? classes};
      const description = within(context, {python}, () =>
        parseDescription(use, context, (type, isException) =>
          annotation(type, context, isException ? 'py:exc' : 'py:class'),
        ),
      );
      return describeObject(members, description, options);
    },
  });

function enterModule(name: string, {state}: Context): void {
  state.python = {module: name === 'None' ? undefined : name, classes: state.python?.classes ?? []};
}

export const pythonDirectives = [
  defineDirective({
    name: 'py:module',
    description: 'Starts the description of a Python module, to which later objects belong.',
    argument: {required: true, description: 'The full name of the module.'},
    options: {...objectOptions, synopsis: 'text', platform: 'text', deprecated: 'flag'},
    run({argument, options, parseBody}, context) {
      enterModule(argument, context);
      const label =
        isIndexed(options) && objectTarget(context, 'py:module', argument, `module-${argument}`);
      return [label, parseBody()];
    },
  }),
  defineDirective({
    name: 'py:currentmodule',
    description: 'Says which Python module later objects belong to, without being its target.',
    argument: {required: true, description: 'The full name of the module, or `None`.'},
    body: 'none',
    run({argument}, context) {
      enterModule(argument, context);
      return [];
    },
  }),
  ...Object.keys(kinds).map(pythonObject),
];
