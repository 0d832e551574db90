// API pages: `check` against Sphinx, and against itself on a package ten times the size.
// PROJECT names the docs folder of a real project to use, and PYTHON a Python that can import its package.
import fs from 'node:fs';
import path from 'node:path';
import {writeFiles} from '../__tests__/support/files.js';
import {check} from './check.mjs';
import {best, bestInTurns, folderWith, offline, ratio, repository, timed} from './sites.mjs';

const range = (length) => Array.from({length}, (_, index) => index);

const method = (index, other) => `
    def load${index}(self, cargo: ${other}, weight: float = 1.5, *, note: str | None = None) -> list[${other}]:
        """Puts the cargo on the deck, as :meth:\`load0\` does, and tells the *crew*.

        :param cargo: What the ferry is to carry to the next harbour.
        :param weight: Its weight in tonnes.
        :raises ValueError: If the tide is too low.
        """
        if weight < 0:
            raise ValueError(note)
        return [cargo] * ${index}
`;

const moduleText = (index) => `"""The ferries of route ${index}."""
from __future__ import annotations
from .route0 import Ferry0x0
${range(5)
  .map(
    (part) =>
      `\nclass Ferry${index}x${part}(Ferry0x0):\n    """A ferry."""\n${range(8)
        .map((one) => method(one, 'Ferry0x0'))
        .join('')}`,
  )
  .join('')}`;

/** A package in which each module has five classes of eight methods, and a page. */
function packageOf(count) {
  const conf =
    'import sys\nsys.path.insert(0, "..")\nextensions = ["sphinx.ext.autodoc"]\nautodoc_typehints = "description"\n';
  const page = (index) =>
    `Route ${index}\n==========\n\n.. automodule:: fleet.route${index}\n   :members:\n   :show-inheritance:\n`;
  const dir = folderWith(`api-${count}`, {
    'conf.py': conf,
    'index.rst': 'Fleet\n=====\n\n.. toctree::\n   :glob:\n\n   route*\n',
    ...Object.fromEntries(range(count).map((index) => [`route${index}.rst`, page(index)])),
  });
  const first = moduleText(0)
    .replace(/from \.route0.*/, '')
    .replace('Ferry0x0(Ferry0x0)', 'Ferry0x0');
  writeFiles(dir, {'pyproject.toml': ''});
  writeFiles(path.join(dir, 'fleet'), {
    '__init__.py': range(count)
      .map((index) => `from .route${index} import *\n`)
      .join(''),
    ...Object.fromEntries(
      range(count).map((index) => [`route${index}.py`, index ? moduleText(index) : first]),
    ),
  });
  return dir;
}

export function* api() {
  const docs = path.resolve(process.env.PROJECT ?? path.join(packageOf(30), 'docs'));
  const top = path.dirname(docs);
  const python = process.env.PYTHON ?? path.join(repository, '.scratch/python/bin/python');
  const out = path.join(repository, '.scratch/benchmark/api-sphinx');
  offline.PYTHONPATH = [top, path.join(top, 'src')].join(path.delimiter);
  const sphinx = () => {
    fs.rmSync(out, {recursive: true, force: true});
    return timed(top, python, ['-B', '-m', 'sphinx', '-q', '-b', 'dummy', '-j', 'auto', docs, out])
      .seconds;
  };
  // A real project may well have warnings, for which `check` exits with 1.
  const [theirs, ours] = bestInTurns(5, sphinx, () => check(top, docs, [0, 1]).seconds);
  yield `Sphinx -b dummy -j auto against check, on ${path.basename(top)}, best of 5: ${ratio(theirs, ours)}`;
}

export function* apiScale() {
  const [small, large] = [30, 300].map(packageOf);
  const {seconds, stderr} = check(large);
  const time = ratio(
    seconds,
    best(3, () => check(small).seconds),
  );
  yield `check, a package of 300 modules against 30: ${time}, in ${Math.round(Number(stderr) / 1024)} MB`;
}
