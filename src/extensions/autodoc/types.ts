/** What autodoc knows of an object that it describes, and the ways to change what it shows. */
import type {Context, Markup} from '../../core/extension/index.js';
import type {Found, Line, Member, Span} from '../python-packages/index.js';

/** The name of a directive, without `auto`. */
export type ObjectType =
  | 'module'
  | 'class'
  | 'exception'
  | 'function'
  | 'decorator'
  | 'method'
  | 'property'
  | 'attribute'
  | 'data'
  | 'type';

/** An option such as `:members:`, which may stand alone or list names. */
export type Names = 'all' | string[];

/** The options of a directive, with `autodocDefaultOptions` applied. */
export interface AutodocOptions {
  members?: Names;
  privateMembers?: Names;
  specialMembers?: Names;
  excludeMembers?: string[];
  /** The classes whose members, and whose ancestors' members, are left out. */
  inheritedMembers?: string[];
  undocMembers?: boolean;
  importedMembers?: boolean;
  ignoreModuleAll?: boolean;
  memberOrder?: 'alphabetical' | 'bysource' | 'groupwise';
  showInheritance?: boolean;
  classDocFrom?: 'both' | 'class' | 'init';
  /** Empty text hides the type and the value. */
  annotation?: string;
  noValue?: boolean;
  noIndex?: boolean;
  noIndexEntry?: boolean;
  synopsis?: string;
  platform?: string;
  deprecated?: boolean;
}

/** An object under the name by which it is documented. */
export interface Subject extends Found {
  type: ObjectType;
  fullName: string;
  options: AutodocOptions;
  /** The markup of its docstring. */
  markup: Markup;
}

/** One signature as text, such as `{parameters: '(size: int = 1)', returns: '~pool.Pool'}`. */
export interface SignatureText {
  /** With its brackets, or empty when there are none to show. */
  parameters: string;
  returns: string;
}

export interface Documented extends Subject {
  signatures: SignatureText[];
  /** After every listener has had it. */
  docstring: Line[];
  span?: Span;
}

/** Takes part in autodoc's work, as a handler of its events does in Sphinx. */
export interface AutodocListener {
  /** Set for one that works on the fields which the others make of Google's and NumPy's sections. */
  runsLast?: boolean;
  /** As `autodoc-process-docstring`. A new line takes the place of the line that it was made from. */
  processDocstring?(lines: Line[], subject: Subject, context: Context): Line[];
  /** As `autodoc-process-signature`, for the first signature. Nothing leaves it as it is. */
  processSignature?(
    signature: SignatureText | undefined,
    subject: Subject,
    context: Context,
  ): SignatureText | undefined;
  /** Whether it lists overloads in the description, so that they are not shown as signatures. */
  showsOverloads?: boolean;
  /** The text to show after the name of an attribute, in place of its type and value. */
  annotates?(subject: Subject, context: Context): string | undefined;
  /** Members to consider besides those that the options ask for. */
  addsMembers?(parent: Subject, context: Context): Member[];
  /** As `autodoc-skip-member`. Nothing leaves the choice to autodoc, which is `skipped`. */
  skipsMember?(
    member: Member,
    parent: Subject,
    skipped: boolean,
    context: Context,
  ): boolean | undefined;
}
