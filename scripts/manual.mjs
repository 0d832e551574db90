// Runs a Docusaurus command in example/, with this checkout as its plugin: `start`, `build` or `serve`.
import {execSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const site = path.join(root, 'example');
const docusaurus = path.join(root, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');

// `npm ci` builds the package too.
execSync(fs.existsSync(docusaurus) ? 'npm run build' : 'npm ci', {cwd: root, stdio: 'inherit'});

const home = path.join(site, 'node_modules/docusaurus-myst');
fs.rmSync(home, {recursive: true, force: true});
for (const part of ['package.json', 'lib', 'theme'])
  fs.cpSync(path.join(root, part), path.join(home, part), {recursive: true});

process.exitCode =
  spawnSync(process.execPath, [docusaurus, ...process.argv.slice(2)], {cwd: site, stdio: 'inherit'})
    .status ?? 1;
