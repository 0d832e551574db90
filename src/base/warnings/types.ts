import type {Origin} from '../tree/nodes.js';

/** Every type of warning, with when it is given. The manual's list is made from this one. */
export const warningTypes = {
  attribute: 'An attribute in braces has a value that cannot be used.',
  bibliography: 'A BibTeX file cannot be read, or has no entry for a cited key.',
  deprecated: 'A setting or form that myst-parser has deprecated.',
  directive_body: 'The body of a directive is not what the directive takes.',
  directive_comments: 'The options of a directive have a `#` comment.',
  directive_option: 'An option is unknown, or its value cannot be used.',
  directive_parse: 'A directive lacks its argument, has a body that it does not take, or failed.',
  directive_unknown: 'No directive has this name.',
  duplicate_def: 'A label, object, footnote or link definition is defined twice.',
  encoding: 'A file is neither UTF-8 nor UTF-16.',
  header: 'A heading skips a level.',
  heading_slug: 'The `headingSlugFunc` function failed.',
  html: 'Raw HTML cannot be used as it is written.',
  image: 'An image file does not exist.',
  include: 'A file cannot be included: it is missing, circular, or outside the repository.',
  inv_retrieval: 'An inventory cannot be fetched or read.',
  iref_ambiguous: 'An `inv:` link matches several entries.',
  iref_missing: 'An `inv:` link, `xref:` link or `external` role matches nothing.',
  limit: 'The page goes past one of the limits.',
  math: 'KaTeX cannot read a formula.',
  mdx: 'A page with MDX syntax is not valid MDX, and was read as CommonMark.',
  not_supported: 'The feature needs Python, or has no meaning in Docusaurus.',
  notebook: 'A notebook, or one of its outputs, cannot be read.',
  role_parse: 'The content of a role is not what the role takes, or the role failed.',
  role_unknown: 'No role has this name.',
  rst: 'reStructuredText that cannot be read as it is written.',
  settings: 'A setting in a settings file cannot be worked out or used.',
  substitution: 'A substitution is undefined, circular or not a valid expression.',
  toc: 'A toctree names a missing page or is circular, or a page is in no toctree.',
  topmatter: 'The front matter cannot be read, or a setting in it cannot be used.',
  xref_ambiguous: 'A reference matches several targets.',
  xref_missing: 'A reference matches no target.',
};

export type WarningType = keyof typeof warningTypes;

export interface Warning extends Origin {
  type: WarningType;
  message: string;
}

export type Warn = (type: WarningType, message: string, origin: Origin) => void;

/** A `Warn` that adds to `list`. */
export const collectInto =
  (list: Warning[]): Warn =>
  (type, message, {file, line}) => {
    list.push({type, message, file, line});
  };

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
