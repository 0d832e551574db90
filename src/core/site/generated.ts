/** The pages that extensions generate in one docs folder. A site writes them; a bare folder keeps them in memory. */
import path from 'node:path';
import picomatch from 'picomatch';
import {Gate} from '../../base/files/gate.js';
import {isFile, stemOf} from '../../base/files/paths.js';
import type {Origin} from '../../base/tree/nodes.js';
import {bugMessage, collectInto, messageOf, type Warning} from '../../base/warnings/types.js';
import type {Extension} from '../extension/extension.js';
import type {PagesContext, PageText} from '../extension/pages.js';
import type {Host, OpenFolder} from './folder.js';
import {PagesOnDisk} from './generated-files.js';
import {hasMark, marked} from './generated-mark.js';

/** What one extension gave. */
interface Run {
  pages: PageText[];
  warnings: Warning[];
  watched: Set<string>;
  /** Whether it asked for the folder's pages, and so must run again after an edit. */
  readsPages: boolean;
}

export class GeneratedPages {
  /** The text of each, by its path from the docs folder. */
  texts = new Map<string, string>();
  private readonly runs = new Map<Extension, Run>();
  private faults: Warning[] = [];
  private readonly extensions: readonly Extension[];
  /** Where the settings are, for warnings about them. */
  private readonly origin: Origin;
  private readonly isExcluded: (name: string) => boolean;

  constructor(
    private readonly folder: OpenFolder,
    private readonly host: Host,
  ) {
    this.extensions = host.registry.enabledBy(folder.environment.settings).list;
    this.origin = {file: folder.settingsFile?.files[0] ?? host.configFile, line: 1};
    const patterns = folder.settingsFile?.exclude ?? [];
    this.isExcluded = picomatch(
      patterns.flatMap((one) => [one, `${one}/**`]),
      {dot: true},
    );
  }

  get warnings(): Warning[] {
    return [...[...this.runs.values()].flatMap(({warnings}) => warnings), ...this.faults];
  }

  get watched(): string[] {
    return [...this.runs.values()].flatMap(({watched}) => [...watched]);
  }

  /** Runs the extensions whose pages may have changed, and brings the disk up to date. */
  update(): void {
    const disk = new PagesOnDisk(this.folder);
    const made: PageText[] = [];
    for (const extension of this.extensions.filter(({pages}) => pages)) {
      const others = (): PageText[] => {
        const written = disk.written().filter((page) => !this.isExcluded(page.path));
        const taken = new Set(written.map((page) => stemOf(page.path)));
        return [...written, ...made.filter((page) => !taken.has(stemOf(page.path)))];
      };
      if (this.runs.get(extension)?.readsPages ?? true)
        this.runs.set(extension, this.run(extension, others));
      made.push(...this.runs.get(extension)!.pages);
    }
    this.faults = [];
    this.texts = made.length > 0 ? this.accepted(made, disk) : new Map();
    this.write(disk);
  }

  /** Warns when the docs plugin's options leave out generated pages. `listed` has paths from the folder. */
  checkListed(listed: Set<string>): void {
    const [first, ...rest] = [...this.texts.keys()].filter((name) => !listed.has(name));
    if (!first) return;
    const which = rest.length > 0 ? `"${first}" and ${rest.length} more` : `"${first}"`;
    this.fault(
      `the docs plugin leaves out the generated page ${which}; change its "include" or "exclude" option`,
    );
  }

  private fault(message: string, origin = this.origin): void {
    this.faults.push({type: 'generated', message, ...origin});
  }

  private run(extension: Extension, others: () => PageText[]): Run {
    const {environment} = this.folder;
    const run: Run = {pages: [], warnings: [], watched: new Set(), readsPages: false};
    const context: PagesContext = {
      settings: environment.settings,
      folder: environment,
      extensions: this.extensions,
      docsFolders: this.host.docsFolders?.() ?? [environment.root],
      pages() {
        run.readsPages = true;
        return others();
      },
      dependOn: (file) => void (isFile(file) && run.watched.add(file)),
      watch: (folder, pattern) => void run.watched.add(path.join(folder, pattern)),
      warn: (type, message, origin = this.origin) =>
        collectInto(run.warnings)(type, message, origin),
    };
    try {
      run.pages = extension.pages!(context).map((page) => ({
        ...page,
        path: path.posix.normalize(page.path),
      }));
    } catch (error) {
      context.warn('internal', bugMessage(`the extension "${extension.name}"`, error));
    }
    return run;
  }

  /** The first page of each name, unless someone has written one, with its mark. */
  private accepted(made: PageText[], disk: PagesOnDisk): Map<string, string> {
    const {root} = this.folder;
    const inside = new Gate([root]);
    const taken = new Map(disk.written().map((page) => [stemOf(page.path), page]));
    const texts = new Map<string, string>();
    for (const page of made.filter((one) => !this.isExcluded(one.path))) {
      const other = taken.get(stemOf(page.path));
      if (path.isAbsolute(page.path) || !inside.mayRead(path.join(root, page.path))) {
        const folder = path.posix.dirname(page.path);
        this.fault(`no pages are generated in "${folder}", as it is outside the docs folder`);
      } else if (!other) {
        texts.set(page.path, marked(page));
        taken.set(stemOf(page.path), page);
      } else if (hasMark(other.text)) {
        const message =
          'this generated page was edited, so it is no longer updated; delete the file, or delete this line to keep the page as your own';
        const line = other.text.trimEnd().split('\n').length;
        this.fault(message, {file: path.join(root, other.path), line});
      }
    }
    return texts;
  }

  private write(disk: PagesOnDisk): void {
    try {
      if (this.host.cacheFolder) disk.replaceGenerated(this.texts, this.host.cacheFolder);
    } catch (error) {
      this.fault(`cannot write the generated pages: ${messageOf(error)}`);
    }
  }
}
