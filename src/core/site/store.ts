/** The pages of a site as they now are. Each is read at most once for each change. */
import fs from 'node:fs';
import path from 'node:path';
import {decodeText, normalizeText} from '../../base/files/decode.js';
import {statOf} from '../../base/files/paths.js';
import {checkSize} from '../../base/files/size.js';
import {limits} from '../../base/settings/limits.js';
import {collectInto, type Warning} from '../../base/warnings/types.js';
import {looksLikeMyst} from '../page/open/format.js';
import {sameSections} from '../project/changes.js';
import {loadSummaries, saveSummaries, type Summaries} from './cache.js';
import type {Host, OpenFolder} from './folder.js';
import {hashText} from './hash.js';
import {readPage, withOutline, type IndexedPage} from './pipeline.js';
import {isFresh, summaryOf, type PageSummary} from './summary.js';

export interface StoredPage {
  file: string;
  folder: OpenFolder;
  /** `raw` is the text as Docusaurus read it, and `text` is that after decoding and the site's preprocessor. */
  raw: string;
  text: string;
  /** The modules that its `import` lines name. */
  imports: string[];
  /** The page's key in the cache. It has none when a quick search showed that it is not MyST. */
  key?: string;
  /** Absent when the page is not MyST. */
  summary?: PageSummary;
  /** The parsed page, kept so that compiling need not parse it again. */
  read?: IndexedPage;
  /** What went wrong in decoding it. */
  warnings: Warning[];
}

/** Trees are kept for at most this many characters of source, since a tree is some fifty times as large. */
const keptSource = 10_000_000;

const importLine = /^import\s[^'"]{0,500}['"]([^'"\n]+)['"]/gm;

const importsOf = (text: string): string[] =>
  text.includes('import ') ? [...text.matchAll(importLine)].map((match) => match[1]!) : [];

/** A page's text as Docusaurus reads it. It is empty for a file that is too large, which `textOf` reports. */
const readRaw = (file: string): string =>
  (statOf(file)?.size ?? 0) > limits.fileSize ? '' : fs.readFileSync(file, 'utf8');

export class Store {
  /** The pages that have been read anew since this was last cleared. */
  readonly edited = new Set<string>();
  /** A counter that goes up with each edit that may change a sidebar. */
  revision = 0;
  private readonly pages = new Map<string, StoredPage>();
  private readonly cacheFile?: string;
  private cached?: Summaries;
  private isChanged = false;
  private room: number;

  constructor(
    private readonly host: Host,
    keepsTrees: boolean,
  ) {
    this.cacheFile =
      host.cacheFolder && path.join(host.cacheFolder, `pages-${host.locale ?? 'default'}.cache`);
    this.room = keepsTrees ? keptSource : 0;
  }

  peek(file: string): StoredPage | undefined {
    return this.pages.get(file);
  }

  /**
   * Gives a page, and reads it again if it has changed. Without `raw`, it uses the last text given,
   * or the file's.
   */
  get(
    file: string,
    folder: OpenFolder,
    raw = this.pages.get(file)?.raw ?? readRaw(file),
  ): StoredPage {
    const known = this.pages.get(file);
    const isSame = known?.raw === raw && known.folder.fingerprint === folder.fingerprint;
    if (isSame && (!known.summary || isFresh(known.summary))) return known;
    const warnings: Warning[] = [];
    const text = this.textOf(file, raw, warnings);
    const stored: StoredPage = {file, folder, raw, text, imports: importsOf(text), warnings};
    if (looksLikeMyst(file, text, folder.environment) !== false) this.index(stored);
    this.pages.set(file, stored);
    this.edited.add(file);
    const [before, after] = [known?.summary, stored.summary];
    if (!known || before?.title !== after?.title || !sameSections(before?.outline, after?.outline))
      this.revision++;
    return stored;
  }

  textOf(file: string, raw: string, warnings: Warning[] = []): string {
    // A character has at most three bytes, so the file of any other text needs no look.
    const mayBeTooLarge = raw === '' || raw.length > limits.fileSize / 3;
    if (mayBeTooLarge && !checkSize(file, 'a file', limits.fileSize, collectInto(warnings)))
      return '';
    // Docusaurus reads every file as UTF-8.
    const text = /[\0\uFFFD]/.test(raw)
      ? decodeText(fs.readFileSync(file), file, collectInto(warnings))
      : normalizeText(raw);
    return this.host.preprocess && /\.mdx?$/i.test(file)
      ? normalizeText(this.host.preprocess(file, text))
      : text;
  }

  private index(stored: StoredPage): void {
    const {file, text, folder} = stored;
    stored.key = hashText(`${folder.fingerprint}\0${file}\0${text}`);
    this.cached ??= this.cacheFile ? loadSummaries(this.cacheFile) : new Map();
    const cached = this.cached.get(stored.key);
    if (cached === null || (cached && isFresh(cached))) {
      stored.summary = cached ?? undefined;
      return;
    }
    const parsed = readPage(file, text, folder.environment);
    const read = parsed && withOutline(parsed, this.host.registry, this.host.maintainCase);
    stored.summary = read && summaryOf(read);
    this.isChanged = true;
    this.room -= text.length;
    if (this.room >= 0) stored.read = read;
  }

  /** Keeps the summaries of the pages that are in use, for the next build. */
  save(): void {
    if (!this.cacheFile || !this.isChanged) return;
    const kept = [...this.pages.values()].filter(({key, summary}) => key && !summary?.volatile);
    saveSummaries(this.cacheFile, new Map(kept.map(({key, summary}) => [key!, summary ?? null])));
    this.isChanged = false;
  }
}
