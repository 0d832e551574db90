/** One page while it is read: what its parts share, and the way from any text in it to nodes. */
import type {Definition, Root} from 'mdast';
import type {Extension, Settings} from '../../base/settings/core.js';
import {limits} from '../../base/settings/limits.js';
import {code, inlines, text} from '../../base/tree/build.js';
import type {Content, Inline, Origin, Source} from '../../base/tree/nodes.js';
import type {Warn} from '../../base/warnings/types.js';
import {mystmdSyntax} from '../../extensions/mystmd/index.js';
import {createRstReader} from '../../extensions/rst/index.js';
import type {PageState, ParseOptions} from '../extension/directives.js';
import {parseMyst} from '../syntax/index.js';
import {gatherLabels, type Labels} from '../syntax/labels.js';
import {expand} from './expand/index.js';
import {dollarsOf, isDetected} from './open/format.js';
import {parseMdx} from './open/mdx.js';
import {placeAt} from './positions.js';
import {PageFiles} from './resources/files.js';
import type {Environment, Scope} from './types.js';

export class Reader {
  readonly settings: Settings;
  readonly files: PageFiles;
  readonly state: PageState = {};
  readonly labels: Labels = {links: new Set(), footnotes: new Set()};
  readonly definitions = new Map<string, Definition>();
  /** Where the nodes stand that are finished only when the whole page has been read. */
  readonly scopes = new Map<Content, Scope>();
  /** The names that the page has imported or exported so far. */
  readonly bindings: string[] = [];
  readonly substituted = {count: 0, size: 0};
  rst?: ReturnType<typeof createRstReader>;
  volatile = false;
  countsWords = false;
  /** Whether any text that was parsed has what may be a bare URL. */
  mayHaveUrls = false;
  private deepSize = 0;

  constructor(
    readonly file: string,
    readonly frontMatter: Record<string, unknown>,
    readonly environment: Environment,
    readonly warn: Warn,
  ) {
    this.settings = environment.settings;
    this.files = new PageFiles(file, environment, warn);
  }

  /** Whether the page is strict CommonMark or GitHub Markdown. */
  get strict(): boolean {
    return this.settings.commonmarkOnly || this.settings.gfmOnly;
  }

  uses(extension: Extension): boolean {
    return !this.strict && this.settings.enableExtensions.includes(extension);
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

  inline(source: Source, outer: Scope, options: ParseOptions = {}): Inline[] {
    const scope = this.enter(source, outer, options);
    if (!scope) return [text(source.value)];
    return inlines(expand(this.parse(source, scope, true), this, scope));
  }

  /** Generic nodes, with the lines of the file. */
  parse(source: Source, scope: Scope, inline: boolean): Content[] {
    if (source.value.trim() === '') return [];
    const nodes =
      scope.markup === 'rst'
        ? (this.rst ??= createRstReader(this.warn))[inline ? 'inline' : 'blocks'](source)
        : this.parseMarkdown(source, scope, inline).children;
    if (scope.nesting > 0) placeAt(nodes, source.line, scope.fixedLine);
    return inline && scope.markup === 'myst' ? unwrap(nodes) : nodes;
  }

  private parseMarkdown(source: Source, scope: Scope, inline: boolean): Root {
    const {enableExtensions} = this.settings;
    const settings = scope.fieldLists
      ? {...this.settings, enableExtensions: [...enableExtensions, 'fieldlist' as const]}
      : this.settings;
    if (scope.nesting === 0 || source.file !== this.file) gatherLabels(source.value, this.labels);
    const githubLinks = isDetected(this.environment) && !settings.linkifyFuzzyLinks;
    this.mayHaveUrls ||=
      !githubLinks && (settings.linkifyFuzzyLinks || /:\/\/|mailto:/.test(source.value));
    const labels = this.strict ? undefined : this.labels;
    const extra = [...(this.environment.extra ?? [])];
    if (settings.dialect === 'mystmd') extra.push(mystmdSyntax(source.value));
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

  /** A file may include another part of itself, so the part is what must not repeat. */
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
      const message = `too much is nested, ${outer.nesting} levels deep; the rest is shown as it is written`;
      this.warn('limit', message, source);
      return undefined;
    }
    const sameFile = source.file === outer.file;
    return {
      ...outer,
      file: source.file,
      markup: options.markup ?? outer.markup,
      mdx: sameFile ? outer.mdx : source.file.endsWith('.mdx'),
      nesting: outer.nesting + 1,
      fixedLine: sameFile ? outer.fixedLine : undefined,
      fieldLists: options.fieldLists,
      headingOffset: (outer.headingOffset ?? 0) + (options.headingOffset ?? 0),
      relativeImages: options.relativeImages ?? outer.relativeImages,
      relativeDocs: options.relativeDocs ?? outer.relativeDocs,
    };
  }
}

const unwrap = (nodes: Content[]): Content[] =>
  nodes.flatMap((node, index) => [
    ...(index > 0 ? [text('\n')] : []),
    ...(node.type === 'paragraph' ? node.children : [node]),
  ]);
