// The licences of the packages that esbuild has copied into a folder of lib/.
import fs from 'node:fs';
import path from 'node:path';

function noticeOf(home) {
  const read = (name) => fs.readFileSync(path.join(home, name), 'utf8');
  const {name, version} = JSON.parse(read('package.json'));
  const licence = fs.readdirSync(home).find((one) => /^licen[cs]e/i.test(one));
  if (!licence) throw new Error(`${name} has no file with its licence.`);
  return `## ${name} ${version}\n\n${read(licence).trim()}\n`;
}

/** The paths in esbuild's `metafile` start from `base`. */
export function writeNotice(folder, base, metafile) {
  const homes = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  const notices = [...new Set(homes)].sort().map((home) => noticeOf(path.join(base, home)));
  fs.writeFileSync(path.join(folder, 'NOTICE'), notices.join('\n'));
}
