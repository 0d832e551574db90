/** All that `conf.py` may learn from the disk. Nothing is ever written. */
import path from 'node:path';
import {decodePython, decodeText} from '../../../base/files/decode.js';
import {Gate, realPath} from '../../../base/files/gate.js';
import {isFile, namesInFolder, statOf} from '../../../base/files/paths.js';
import type {Reading} from '../../../base/settings/files/reading.js';
import {limits} from '../../../base/settings/limits.js';
import {
  installedFolders,
  isSource,
  locate,
  projectFolderOf,
  type Location,
} from '../../python-packages/index.js';

export class Disk {
  /** The working directory, which Sphinx sets to the folder of `conf.py`. */
  readonly folder: string;
  /** The folder of the nearest `pyproject.toml` or `setup.py`. */
  readonly project: string | undefined;
  /** The `site-packages` of the virtual environment. */
  readonly installed: string[];
  private readonly given: string[];
  private readonly sourceGate: Gate;

  constructor(private readonly reading: Reading) {
    const {options, folder} = reading.site;
    this.folder = reading.dir;
    this.project = projectFolderOf(reading.dir);
    this.installed = installedFolders(this.project);
    this.given = (options.pythonPaths ?? []).map((name) => path.resolve(folder, name));
    this.sourceGate = new Gate([...this.given, ...this.installed]);
  }

  /** Outside the project, only Python source is read, and only from the folders of packages. */
  private gateFor(file: string): Gate | undefined {
    if (this.reading.gate.mayRead(file)) return this.reading.gate;
    return isSource(realPath(file)) && this.sourceGate.mayRead(file) ? this.sourceGate : undefined;
  }

  /** Gives nothing for a path outside the project. */
  kindOf(name: string): 'file' | 'folder' | 'absent' | undefined {
    const file = path.resolve(this.folder, name);
    if (name.includes('\0') || !this.gateFor(file)) return undefined;
    const stat = statOf(file);
    return stat ? (stat.isDirectory() ? 'folder' : 'file') : 'absent';
  }

  text(name: string): string | undefined {
    const file = path.resolve(this.folder, name);
    if (this.kindOf(file) !== 'file' || !isFile(file) || statOf(file)!.size > limits.dataSize)
      return undefined;
    const {files, warn} = this.reading;
    if (!files.includes(file)) files.push(file);
    try {
      return (isSource(file) ? decodePython : decodeText)(
        this.gateFor(file)!.bytes(file),
        file,
        warn,
      );
    } catch {
      return undefined;
    }
  }

  /** The names in a folder of the project. */
  names(folder: string): string[] | undefined {
    return this.kindOf(folder) === 'folder'
      ? namesInFolder(path.resolve(this.folder, folder))?.toSorted()
      : undefined;
  }

  /** The files that match a pattern, as paths from `folder`. */
  glob(pattern: string, folder: string): string[] | undefined {
    if (this.kindOf(folder) === undefined || path.isAbsolute(pattern) || pattern.includes('..'))
      return undefined;
    return this.reading.gate.list(pattern, path.resolve(this.folder, folder), [
      '**/node_modules/**',
    ]);
  }

  /** Finds a module where the API pages would. `sysPath` has the folders that `conf.py` has added so far. */
  findModule(name: string, sysPath: string[]): Location | undefined {
    const {folder, project} = this;
    const own = [...sysPath.map((one) => path.resolve(folder, one)), folder];
    const roots = [
      ...this.given,
      ...own,
      ...(project ? [project, path.join(project, 'src')] : []),
      ...this.installed,
    ];
    const files = {isFile, listFolder: namesInFolder, readText: () => undefined};
    return name
      .split('.')
      .reduce<Location | undefined>(
        (outer, part) => outer?.folders && locate(part, outer.folders, files),
        {folders: roots},
      );
  }
}
