/** The objects of a Python package, as far as its source tells what importing it would give. */
import type {Origin} from '../../base/tree/nodes.js';
import type {Arguments, External, Text, Value} from './values.js';

declare module './values.js' {
  interface Objects {
    module: PyModule;
    class: PyClass;
    function: PyFunction;
    property: PyProperty;
  }
}

/** All that the model may ask of the disk. Paths are absolute. */
export interface SourceFiles {
  /** The text of a `.py` or `.pyi` file, or nothing when there is none that may be read. */
  readText(file: string): string | undefined;
  isFile(file: string): boolean;
  /** The file that is read in its place, if that is another. */
  placeOf?(file: string): string;
  /** The names in a folder, or nothing when there is no such folder. */
  listFolder(folder: string): string[] | undefined;
}

/** One line of a docstring, with the place where it was written. */
export interface Line extends Origin {
  text: string;
}

/** The lines of a definition, decorators included. */
export interface Span extends Origin {
  endLine: number;
}

/** An annotation, a default or an assigned value. */
export interface Expression {
  /** As Python would print its syntax: on one line, with regular spaces and quotes. */
  readonly written: string;
  /** Character for character, as it stands in the file. */
  readonly source: string;
  readonly value: Value;
}

export interface Annotation {
  /** As it is written, without the quotes if it is a string. */
  readonly written: string;
  /** What Python stores: a string, when it is quoted or the module postpones its annotations. */
  readonly stored: Value;
  /** With strings evaluated too. Nothing when that would fail, as for a name under `TYPE_CHECKING`. */
  readonly resolved: Value | undefined;
  /** As a type checker reads it. A name that is defined nowhere is a `forward` value. */
  readonly checked: Value;
  /** The full name of each class that it names, by the name that is written. */
  readonly names?: Map<string, string>;
  /** Whether it comes from a `# type:` comment. */
  readonly isComment?: boolean;
  /** Whether it stands in `__init__`, as in `self.size: int = 1`. */
  readonly isOnSelf?: boolean;
}

export interface Parameter {
  /** Without stars. */
  name: string;
  kind: 'positional-only' | 'ordinary' | 'var-positional' | 'keyword-only' | 'var-keyword';
  annotation?: Annotation;
  default?: Expression;
}

export interface Signature {
  /** A method's include `self`. */
  parameters: Parameter[];
  returns?: Annotation;
}

/** A name in a module or class, and what it is bound to. */
export interface Member {
  readonly name: string;
  /** The module or class whose own namespace has it. */
  readonly owner: PyModule | PyClass;
  /** `declared` has only an annotation, `instance` is set on `self`, and `generated` has no source. */
  readonly how:
    'defined' | 'assigned' | 'imported' | 'declared' | 'instance' | 'slot' | 'generated';
  /** Nothing when it is `declared`, `instance` or `slot`. */
  readonly value: Value | undefined;
  /** The full name that its import statement names. */
  readonly importedAs?: string;
  /** For a name that is imported, the member of the module that binds it first. */
  readonly original?: Member;
  /** The right side of its assignment. */
  readonly assigned?: Expression;
  readonly annotation?: Annotation;
  /** Its `#:` comment, or the string below its assignment. */
  readonly comment?: Line[];
  /** The docstring of a slot, or of a field of a named tuple. */
  readonly slotDoc?: Line[];
  /** Where it was last bound. Nothing when it is generated or comes from `import *`. */
  readonly span?: Span;
  /** The line of the last statement that names it, by which Sphinx sorts `bysource`. */
  readonly order?: number;
}

export interface Docstring {
  /** Its own docstring without its indentation, and without blank lines at either end. */
  readonly doc: Line[] | undefined;
  /** `__doc__` itself. */
  readonly rawDoc: Text | undefined;
  /** Whether code goes on to change the docstring in a way that cannot be followed. */
  readonly isDocPartial?: boolean;
}

interface Namespace {
  /** Its own members, in the order of the source. */
  members(): Member[];
  /** A class also looks in its bases, and a package for a submodule. */
  member(name: string): Member | undefined;
}

interface Definition extends Docstring {
  /** `__name__`, `__qualname__` and `__module__`. */
  readonly name: string;
  readonly qualname: string;
  readonly moduleName: string;
  readonly span: Span;
  /** As they are written, without the `@`. */
  readonly decorators: string[];
  /** What stands between the brackets of `def name[T]` or `class Name[T]`. */
  readonly typeParameters?: string;
  readonly isFinal: boolean;
}

export interface PyModule extends Namespace, Docstring {
  readonly kind: 'module';
  readonly name: string;
  /** Nothing for a namespace package. */
  readonly file: string | undefined;
  readonly span: Span | undefined;
  readonly isPackage: boolean;
  /** The names in `__all__` that can be worked out, if it has one. */
  readonly all: string[] | undefined;
  /** Whether `__all__` has more in it than can be worked out. */
  readonly isAllPartial: boolean;
  /** The full names of the modules and packages directly inside a package, sorted. */
  submodules(): string[];
  /** Whether `value.__module__` names this module. */
  defines(value: Value): boolean;
}

export interface PyClass extends Definition, Namespace {
  readonly kind: 'class';
  /** As they are written in the class statement, such as `Generic[T]`. */
  readonly bases: Expression[];
  /** The class itself and then its ancestors, without `object`. */
  readonly mro: (PyClass | External)[];
  /** The classes of `mro` whose members are known, with stand-ins for those of the standard library. */
  readonly lineage: PyClass[];
  /** As `member`, but also finds what every class has from `object`, such as `__init__`. */
  anyMember(name: string): Member | undefined;
  readonly isException: boolean;
  /** What gives it a constructor or members that its source does not spell out. */
  readonly flavor?: 'dataclass' | 'attrs' | 'pydantic' | 'namedtuple' | 'typeddict' | 'enum';
  /** The method whose parameters a call of the class takes: `__call__`, `__new__` or `__init__`. */
  readonly constructedBy: PyFunction | undefined;
  readonly metaclass: Value | undefined;
  /** The fields of a class that has a `flavor`, the inherited ones first. */
  readonly fields: Field[];
}

export interface Field {
  name: string;
  /** Nothing when the constructor does not take it. */
  parameter?: Parameter;
  /** What is left in the class under its name. */
  value?: Value;
}

/** The variables of a function after a call. `return` is its result. */
export interface Frame {
  variable(name: string): Value | undefined;
  /** Whether every `return` statement is sure not to be reached. */
  returnsNothing(): boolean;
  /** What it passes to `super().__init__`. */
  passedOn(): Arguments | undefined;
}

export interface PyFunction extends Definition {
  readonly kind: 'function';
  readonly signature: Signature;
  /** These come from the definitions that are marked `@overload`. */
  readonly overloads: Signature[];
  /** These are added by `@name.register`, for `functools.singledispatch`. */
  readonly dispatches: Signature[];
  readonly binding?: 'classmethod' | 'staticmethod';
  /** Whether it was taken from an instance, which is then its first argument. */
  readonly isBound?: boolean;
  readonly isAsync: boolean;
  readonly isAbstract: boolean;
  /** Whether `functools.wraps` has given it another function's name and signature. */
  readonly isWrapper?: boolean;
  /** Whether its source has this word in it. */
  mentions(word: string): boolean;
  /** Follows a call through its body. Nothing when it has none, or the arguments do not fit. */
  follow(given: Arguments): Frame | undefined;
}

export interface PyProperty extends Docstring {
  readonly kind: 'property';
  readonly getter: PyFunction | undefined;
  readonly isWritable: boolean;
  readonly isAbstract: boolean;
  readonly isClassLevel: boolean;
}

/** What a dotted name leads to. */
export interface Found {
  /** The longest start of the name that is a module. */
  module: PyModule;
  /** The rest of the name. */
  path: string[];
  /** What the last part was looked up in. Like `member`, it is absent for a module. */
  parent?: Value;
  member?: Member;
  value: Value | undefined;
}

export interface PythonModel {
  module(name: string): PyModule | undefined;
  /** With `moduleName`, what follows it in the name is looked for as a member before as a module. */
  find(dottedName: string, moduleName?: string): Found | undefined;
}
