import path from 'node:path';
import {toPosix} from '../../src/base/files/paths.js';
import {readSettingsFile} from '../../src/core/site/settings-file.js';
import {registry} from './registry.js';
import {scratch} from './scratch.js';

/** The settings of a folder with these files, with each warning as `file:line type: message`. */
export function read(files) {
  const dir = scratch(files);
  const found = readSettingsFile(dir, registry);
  const local = (file) => toPosix(path.relative(dir, file));
  return (
    found && {
      ...found,
      dir,
      files: found.files.map(local),
      warnings: found.warnings.map((w) => `${local(w.file)}:${w.line} ${w.type}: ${w.message}`),
    }
  );
}

/** A table of contents on one line: `page(child child)[Caption#2: page]`. */
export function outline({file, glob, url, title, groups}) {
  const below = groups.map(({caption, numbered, entries}) => {
    const label = `${caption ?? ''}${numbered ? `#${numbered}` : ''}`;
    const inside = entries.map(outline).join(' ');
    return label ? `[${label}: ${inside}]` : `(${inside})`;
  });
  return `${file ?? glob ?? url ?? ''}${title ? `"${title}"` : ''}${below.join('')}`;
}
