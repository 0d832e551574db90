/** Holds one page while it is read, and takes any text in it to nodes. */
import type {Definition, Root} from 'mdast';
import type {PageState, Settings} from '../../base/declarations.js';
import {limits} from '../../base/settings/limits.js';
import type {SyntaxExtension} from '../../base/settings/myst-parser.js';
import {code, inlines, text} from '../../base/tree/build.js';
import type {Content, Inline, Origin, Source} from '../../base/tree/nodes.js';
import {isSuppressed} from '../../base/warnings/report.js';
import {collectInto, type Warn} from '../../base/warnings/types.js';
import type {Markup, ParseOptions} from '../extension/context.js';
import type {EnabledExtensions} from '../extension/enabled.js';
import type {MarkupParser, Reword} from '../extension/reading.js';
import {parseMyst} from '../syntax/index.js';
import {gatherLabels, type Labels} from '../syntax/labels.js';
import {asWritten} from '../syntax/oversized.js';
import {contextOf} from './expand/context.js';
import {expand} from './expand/index.js';
import {dollarsOf, isDetected} from './open/format.js';
import type {OpenPage} from './open/index.js';
import {parseMdx} from './open/mdx.js';
import {placeAt} from './positions.js';
import type {Reader} from './reader.js';
import {PageFiles} from './resources/files.js';
import {rewordMarkdown} from './reword.js';
import {collectFrom} from './transform/extensions.js';
import type {Environment, ParsedPage, Scope} from './types.js';

export class PageReader implements Reader {
  readonly file: string;
  readonly frontMatter: Record<string, unknown>;
  readonly environment: Environment;
  readonly settings: Settings;
  readonly extensions: EnabledExtensions;
  readonly warn: Warn;
  readonly files: PageFiles;
  readonly state: PageState = {};
  readonly strict: boolean;
  readonly definitions = new Map<string, Definition>();
  readonly scopes = new Map<Content, Scope>();
  readonly bindings: string[] = [];
  readonly substituted = {count: 0, size: 0};
  readonly parsers = new Map<Markup, MarkupParser>();
  readonly packages = new Map<string, 'asked' | 'reported'>();
  readonly reword?: Reword;
  volatile = false;
  countsWords = false;
  mayHaveUrls = false;
  private readonly labels: Labels = {links: new Set(), footnotes: new Set()};
  private deepSize = 0;
  private guesses = 0;
  private readonly warnOfSyntax: Warn = (type, ...rest) => {
    if (this.guesses === 0 || type === 'limit') this.warn(type, ...rest);
  };

  constructor(private readonly page: OpenPage) {
    const {body, frontMatter, environment, warnings} = page;
    const {settings, registry} = environment;
    this.file = body.file;
    this.frontMatter = frontMatter;
    this.environment = environment;
    this.settings = settings;
    this.extensions = registry.enabledBy(settings);
    this.warn = collectInto(warnings);
    this.files = new PageFiles(body.file, environment, this.warn);
    this.strict = settings.commonmarkOnly || settings.gfmOnly;
    this.reword = this.extensions.rewordingOf(
      contextOf(this, page.scope, {file: body.file, line: 1}),
    );
  }

  /** The generic nodes of a Markdown page. Any other format parses its parts as it expands them. */
  parsePage(): Content[] {
    const {body, scope, opened} = this.page;
    return opened ? [] : this.parse(body, scope, false);
  }

  expandPage(generic: Content[]): Root {
    const {body, scope, opened} = this.page;
    if (opened?.markdown) gatherLabels(opened.markdown, this.labels);
    const children = opened
      ? opened.read(contextOf(this, scope, {file: body.file, line: 1}))
      : expand(generic, this, scope);
    return {type: 'root', children};
  }

  /** The finished page, with all that was learnt in reading it. */
  result(tree: Root): ParsedPage {
    const {file, frontMatter, settings} = this;
    const {overrides, warnings, scope} = this.page;
    const collected = collectFrom(tree, this, scope);
    return {
      file,
      tree,
      frontMatter,
      overrides,
      settings,
      collected,
      warnings: warnings.filter((warning) => !isSuppressed(warning, settings.suppressWarnings)),
      dependencies: [...this.files.dependencies],
      included: [...this.files.included],
      packages: [...this.packages.keys()],
      volatile: this.volatile || this.environment.registry.hasSitesOwnSteps(this.extensions.list),
    };
  }

  uses(syntax: SyntaxExtension): boolean {
    return !this.strict && this.settings.enableExtensions.includes(syntax);
  }

  originOf(node: Content, scope = this.scopes.get(node)): Origin {
    return {file: scope?.file ?? this.file, line: node.position?.start.line ?? 1};
  }

  blocks(source: Source, outer: Scope, options: ParseOptions = {}): Content[] {
    const scope = this.enter(source, outer, options);
    if (!scope) return [code(source.value)];
    if (options.included && !this.mayInclude(source, scope, options.included)) return [];
    return expand(this.parse(source, scope, false), this, scope);
  }

  guessedBlocks(source: Source, outer: Scope): Content[] {
    this.guesses += 1;
    try {
      return this.blocks(source, outer);
    } finally {
      this.guesses -= 1;
    }
  }

  inline(source: Source, outer: Scope, options: ParseOptions = {}): Inline[] {
    const scope = this.enter(source, outer, options);
    if (!scope) return [text(source.value)];
    return inlines(expand(this.parse(source, scope, true), this, scope));
  }

  parse(source: Source, scope: Scope, inline: boolean): Content[] {
    if (source.value.trim() === '') return [];
    if (source.value.length > limits.textSize) {
      this.warn(
        'limit',
        `more than ${limits.textSize / 1e6} MB of text; it is shown as it is written`,
        source,
      );
      return [asWritten(source.value)];
    }
    const nodes =
      scope.markup === 'myst'
        ? this.parseMyst(source, scope, inline)
        : this.parseOther(source, scope, inline);
    if (scope.nesting > 0) placeAt(nodes, source, scope.fixedLine);
    return inline && scope.markup === 'myst' ? unwrap(nodes) : nodes;
  }

  private parseOther(source: Source, scope: Scope, inline: boolean): Content[] {
    const {markup, inPassage} = scope;
    const spec = this.environment.registry.markups.get(markup);
    if (!spec) throw new Error(`there is no markup "${markup}"`);
    if (!this.parsers.has(markup))
      this.parsers.set(markup, spec.createParser(this.warnOfSyntax, this.reword));
    const parser = this.parsers.get(markup)!;
    if (!inline) return parser.blocks(source, scope);
    const other = inPassage ? undefined : this.reword?.(source.value, source);
    return parser.inline(other ? {...source, value: other} : source);
  }

  private parseMyst(source: Source, scope: Scope, inline: boolean): Content[] {
    const {children} = this.parseMarkdown(source, scope, inline);
    if (this.reword && !scope.inPassage) {
      const parse = (value: string): Content[] =>
        unwrap(this.parseMarkdown({...source, value}, {...scope, nesting: 1}, true).children);
      rewordMarkdown(children, source, this.reword, parse);
    }
    return children;
  }

  private parseMarkdown(source: Source, scope: Scope, inline: boolean): Root {
    const settings = syntaxSettings(this.settings, scope);
    if (scope.nesting === 0 || source.file !== this.file) gatherLabels(source.value, this.labels);
    const githubLinks = isDetected(this.environment) && !settings.linkifyFuzzyLinks;
    this.mayHaveUrls ||=
      !githubLinks && (settings.linkifyFuzzyLinks || /:\/\/|mailto:/.test(source.value));
    const labels = this.strict || scope.strict ? undefined : this.labels;
    const extra = [
      ...(this.environment.extra ?? []),
      ...this.extensions.list.flatMap((one) => one.syntax?.(source.value) ?? []),
    ];
    const onLimit = (message: string, line: number): void =>
      this.warn('limit', message, {
        file: source.file,
        line: scope.fixedLine ?? source.line + line - 1,
      });
    const dollars = dollarsOf(this.environment);
    const options = {settings, inline, labels, extra, onLimit, dollars, githubLinks};
    const tree = scope.mdx && parseMdx(source, options, this, scope);
    if (tree) return tree;
    scope.mdx = false;
    return parseMyst(source.value, options);
  }

  /**
   * Refuses a circular or too deep include. A file may include another part of itself, so parts are
   * compared.
   */
  private mayInclude({file, line, value}: Source, scope: Scope, from: Origin): boolean {
    const part = `${file}:${line}:${value.length}`;
    const name = this.files.fromPage(file);
    if (scope.including.includes(part)) {
      this.warn('include', `"${name}" includes itself`, from);
    } else if (scope.including.length > limits.includeDepth) {
      this.warn('limit', `"${name}" is more than ${limits.includeDepth} includes deep`, from);
    } else {
      scope.including = [...scope.including, part];
      return true;
    }
    return false;
  }

  private enter(source: Source, outer: Scope, options: ParseOptions): Scope | undefined {
    // Each level parses its text again.
    const isDeep = outer.nesting >= 16;
    if (isDeep) this.deepSize += source.value.length;
    if (outer.nesting >= limits.nesting || (isDeep && this.deepSize > limits.deepSize)) {
      const excess =
        outer.nesting >= limits.nesting
          ? `${limits.nesting} directives, includes and substitutions in each other`
          : `${limits.deepSize} characters that are more than 16 directives deep`;
      this.warn('limit', `more than ${excess}; the rest is shown as it is written`, source);
      return undefined;
    }
    const sameFile = source.file === outer.file;
    return {
      ...outer,
      file: source.file,
      markup: options.markup ?? outer.markup,
      mdx: sameFile ? outer.mdx : source.file.endsWith('.mdx'),
      nesting: outer.nesting + 1,
      fixedLine: options.fixedLine ?? (sameFile ? outer.fixedLine : undefined),
      fieldLists: options.fieldLists,
      strict: options.strict,
      ownTitles: options.ownTitles,
      headingOffset: (outer.headingOffset ?? 0) + (options.headingOffset ?? 0),
      relativeImages: options.relativeImages ?? outer.relativeImages,
      relativeDocs: options.relativeDocs ?? outer.relativeDocs,
    };
  }
}

/** The page's settings, with the syntax that one text in it asks for. */
function syntaxSettings(settings: Settings, {fieldLists, strict}: Scope): Settings {
  if (strict)
    return {...settings, commonmarkOnly: strict === 'commonmark', gfmOnly: strict === 'gfm'};
  return fieldLists
    ? {...settings, enableExtensions: [...settings.enableExtensions, 'fieldlist']}
    : settings;
}

const unwrap = (nodes: Content[]): Content[] =>
  nodes.flatMap((node, index) => [
    ...(index > 0 ? [text('\n')] : []),
    ...(node.type === 'paragraph' ? node.children : [node]),
  ]);
