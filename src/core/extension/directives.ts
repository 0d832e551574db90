/** What the author of a directive or role writes, and what each is given. */
import type * as build from '../../base/tree/build.js';
import type {Content, Inline, Origin, Source} from '../../base/tree/nodes.js';
import type {Context} from './context.js';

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
  /** The argument is empty text when none was written. */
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
  /** A directive that declares no argument takes text on its opening line as the start of its body. */
  argument?: {type?: Argument; required?: boolean; description?: string};
  options?: Options;
  /** Takes undeclared options too: as strings, or as real YAML that `run` reads for itself. */
  otherOptions?: 'text' | 'yaml';
  /** Takes no options at all: whatever stands between the fences is the body. */
  rawContent?: boolean;
  /** What the body holds: `myst` by default, `text` when MyST means nothing in it, or `none`. */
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
