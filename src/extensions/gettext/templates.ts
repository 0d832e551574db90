/** Gathers the passages of a project's pages as `.pot` templates. */
import type {Settings} from '../../base/declarations.js';
import {pathFrom} from '../../base/files/paths.js';
import type {Origin} from '../../base/tree/nodes.js';
import {defineExtension, type Extension} from '../../core/extension/index.js';
import {catalogueNameOf, messageIdOf} from './messages.js';
import {gettextParser, type Entry} from './parser.js';

export class Templates {
  /** The places of each message, by its id, for each catalogue. */
  private readonly catalogues = new Map<string, Map<string, Origin[]>>();

  /** A site that has this extension adds the passages of each page that it reads. */
  readonly extension: Extension = defineExtension({
    name: 'gettext-templates',
    rewording: (page) => {
      const name = catalogueNameOf(page);
      const messages = this.catalogues.get(name) ?? new Map<string, Origin[]>();
      return (passage, {file, line}) => {
        const id = messageIdOf(passage);
        if (id)
          this.catalogues.set(name, messages.set(id, [...(messages.get(id) ?? []), {file, line}]));
        return undefined;
      };
    },
  });

  /** The number of messages and the content of each template, by its path from `folder`. */
  files(
    folder: string,
    {project, version, gettextLocation}: Settings,
  ): Map<string, {count: number; content: Buffer}> {
    // There is no date, so that a template changes only when its messages do.
    const headers = {
      'Project-Id-Version': `${project} ${version}`.trim(),
      'MIME-Version': '1.0',
      'Content-Type': 'text/plain; charset=UTF-8',
      'Content-Transfer-Encoding': '8bit',
    };
    const entryOf = (msgid: string, places: Origin[]): Entry => {
      const reference = [
        ...new Set(places.map(({file, line}) => `${pathFrom(folder, file)}:${line}`)),
      ].join('\n');
      return {msgid, msgstr: [''], ...(gettextLocation && {comments: {reference}})};
    };
    return new Map(
      [...this.catalogues].map(([name, messages]) => {
        // The keys only keep the order. An id such as "2" would sort first.
        const entries = inPageOrder(messages).map(([id, places], index) => [
          `m${index}`,
          entryOf(id, places),
        ]);
        const table = {charset: 'utf-8', headers, translations: {'': Object.fromEntries(entries)}};
        return [`${name}.pot`, {count: messages.size, content: gettextParser().po.compile(table)}];
      }),
    );
  }
}

/** The body of a directive is parsed after the text around it, and a translator reads from the top. */
function inPageOrder(messages: Map<string, Origin[]>): [id: string, places: Origin[]][] {
  const files = [...new Set([...messages.values()].map(([first]) => first!.file))];
  const ranks = new Map(files.map((file, rank) => [file, rank]));
  return [...messages].sort(
    ([, [a]], [, [b]]) => ranks.get(a!.file)! - ranks.get(b!.file)! || a!.line - b!.line,
  );
}
