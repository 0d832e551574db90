/** What the author of a directive or role writes, and what each is given. */
import type {Settings} from '../../base/settings/core.js';
import type * as build from '../../base/tree/build.js';
import type {Content, Inline, MystReference, Origin, Props, Source} from '../../base/tree/nodes.js';
import type {WarningType} from '../../base/warnings/types.js';

/** The named types of an argument or option, with what `run` gets for each. */
export interface ValueTypes {
  text: string;
  /** True when present, unless its value is `false`. */
  flag: boolean;
  integer: number;
  /** Class names, with a space between them. */
  classes: string;
  /** A CSS length; a bare number is in pixels. */
  length: string;
  /** Items with commas or spaces between them. */
  list: string[];
}

/** A named type, a list of the allowed words, or a function that converts and throws on bad text. */
export type ValueType = keyof ValueTypes | readonly string[] | ((value: string) => unknown);

export type Converted<T> = T extends keyof ValueTypes
  ? ValueTypes[T]
  : T extends readonly (infer Choice)[]
    ? Choice
    : T extends (value: string) => infer Result
      ? Result
      : never;

export type OptionTypes = Record<string, ValueType>;

/** One use of a directive. */
export interface Directive<Options extends OptionTypes = OptionTypes, Argument = string> {
  /** The name or alias that was written, in lower case. */
  name: string;
  /** Empty text when there is none. */
  argument: Argument;
  options: {[Name in keyof Options]?: Converted<Options[Name]>};
  /** Every option as it was written, declared or not. */
  rawOptions: Record<string, string>;
  /** The text of all the options, for a directive with `otherOptions: 'yaml'`. */
  optionText: Source;
  body: Source;
  parseArgument(): Inline[];
  parseOption(name: string): Inline[];
  parseBody(): Content[];
  /** The line of an option, for a warning. */
  originOf(option: string): Origin;
}

/** What earlier directives of the page have left for later ones. Add to it by declaration merging. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface PageState {}

export type Markup = 'myst' | 'rst';

export interface ParseOptions {
  /** The markup of the enclosing text by default. */
  markup?: Markup;
  /** Read `:name: value` lines as field lists, whatever the page's extensions. */
  fieldLists?: boolean;
  /** Where the text is included, so that a file that includes itself is stopped. */
  included?: Origin;
  /** Levels to add to each heading. */
  headingOffset?: number;
  /** Take image paths from the file of the text rather than from the page. */
  relativeImages?: boolean;
  /** Take links that start with this from the file of the text rather than from the page. */
  relativeDocs?: string;
}

export type ReferenceDetails = Pick<MystReference, 'role' | 'target'> &
  Partial<
    Pick<MystReference, 'explicit' | 'candidates' | 'suffix' | 'external' | 'props' | 'otherwise'>
  >;

type Builders = Pick<
  typeof build,
  'code' | 'component' | 'element' | 'inlineCode' | 'number' | 'paragraph' | 'subject' | 'target'
>;

/** The page, as a directive or role sees it. */
export interface Context extends Builders {
  settings: Settings;
  /** Where the directive or role stands. */
  origin: Origin;
  markup: Markup;
  /** The names of the enclosing directives, outermost first. */
  parents: readonly string[];
  frontMatter: Record<string, unknown>;
  state: PageState;
  warn(type: WarningType, message: string, origin?: Origin): void;
  /** A plain string is taken to stand at `origin`. */
  parseBlocks(text: string | Source, options?: ParseOptions): Content[];
  parseInline(text: string | Source, options?: ParseOptions): Inline[];
  /**
   * The text of a file, by its path from the page, or from the docs folder when it starts with `/`.
   * The page is rebuilt when the file changes. Warns and gives nothing when it cannot be read.
   */
  readFile(path: string, encoding?: string): Source | undefined;
  /** What `[children](url)` gives: a reference, a download or an external link. */
  link(url: string, children?: build.Children, props?: Props): Inline;
  image(url: string, props?: Props): Inline;
  download(path: string, children?: build.Children): Inline;
  /** A link to a target. `children` is the text, or with `explicit` unset the text of last resort. */
  reference(details: ReferenceDetails, children?: build.Children): Inline;
  /** A formula. One that is displayed and has a label is numbered. */
  math(tex: string, details?: {display?: boolean; label?: string}): Content[];
}

interface Named {
  name: string;
  aliases?: readonly string[];
  /** One sentence of Markdown, for a reference page. */
  description?: string;
}

/**
 * Every directive takes `class`, and `name` or `label`. Unless it declares them itself, the classes
 * go on the first node that `run` gives and the name becomes a label for that node.
 */
export interface DirectiveSpec<
  Options extends OptionTypes = OptionTypes,
  Argument extends ValueType = ValueType,
> extends Named {
  /** Without one, text on the opening line starts the body. */
  argument?: {type?: Argument; required?: boolean; description?: string};
  options?: Options;
  /** Takes undeclared options too: as strings, or as real YAML that `run` reads for itself. */
  otherOptions?: 'text' | 'yaml';
  /** Takes no options at all: whatever stands between the fences is the body. */
  rawContent?: boolean;
  /** `myst` by default. `text` is a body in which MyST means nothing. */
  body?: 'myst' | 'text' | 'none';
  run(directive: Directive<Options, Converted<Argument>>, context: Context): build.Children;
  /** Regroups a run of sibling nodes in which this directive occurred, such as tabs into a set. */
  arrange?(siblings: Content[], context: Context): Content[];
}

/** One use of a role. */
export interface Role {
  name: string;
  content: string;
  /** The two parts of `title <target>`. With no `<target>`, `target` is the whole content. */
  title: string | undefined;
  target: string;
}

export interface RoleSpec extends Named {
  run(role: Role, context: Context): build.Children;
}

/** A directive or role that is a React component: the default export of the module `component`. */
export interface ComponentSpec {
  name: string;
  component: string;
}
