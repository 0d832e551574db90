/** Reads the variables that a Python file sets, without running it. */
import type {Reading} from '../../../base/settings/files/reading.js';
import {limits} from '../../../base/settings/limits.js';
import type {Origin} from '../../../base/tree/nodes.js';
import {isStandard, scanStatements} from '../../python-packages/index.js';
import {Disk} from './disk.js';
import {doubtItems, type Frame, type Session} from './frame.js';
import {pathAttribute} from './library/files.js';
import {standardLibrary} from './library/index.js';
import {ownVersion} from './library/versions.js';
import {runBlock} from './statements.js';
import {
  Budget,
  isOverLimit,
  isUnknown,
  textOf,
  Unknown,
  type Dict,
  type FilePath,
  type Result,
  type Value,
} from './values.js';

/** A module's variables. A key that is `Unknown` stands for a statement that may have set any of them. */
export class Variables extends Map<Value, Value> {
  /** Where each was last assigned. */
  readonly origins = new Map<Value, Origin>();

  constructor(private readonly session: Session) {
    super();
  }

  override set(name: Value, value: Value): this {
    this.origins.set(name, this.session.origin);
    return super.set(name, value);
  }
}

/** These have no settings in them, and are large. */
const neverRead = /^(sphinx|docutils|pygments|numpy|pandas|matplotlib)(\.|$)/;

/** One `conf.py`, with the modules that it imports. */
export class PythonReader implements Session {
  origin: Origin;
  tries = 0;
  calls = 0;
  /** The folders that the files add to `sys.path`. */
  readonly sysPath: Value[] = [];
  readonly disk: Disk;
  private readonly library: Map<string, Value>;
  private readonly modules = new Map<string, Dict | undefined>();
  private readonly importBudget = new Budget(limits.settingsSize / 4);

  constructor(
    private readonly file: string,
    private readonly reading: Reading,
  ) {
    this.origin = {file, line: 1};
    this.disk = new Disk(reading);
    this.library = standardLibrary(this, this.disk, this.sysPath);
  }

  read(source: string): Variables {
    const variables = new Variables(this);
    variables.set('__file__', this.file).set('__name__', 'builtins').set('tags', []);
    this.modules.set('conf', variables);
    const {statements, faults} = scanStatements(source);
    for (const {line} of faults) this.invalid({file: this.file, line});
    try {
      runBlock(statements, {
        session: this,
        budget: new Budget(),
        file: this.file,
        variables,
        globals: variables,
      });
      // A setting that is only imported has not been looked up yet.
      for (const [name, value] of variables) {
        const {imported} = isUnknown(value) ? value.hints : {};
        if (!imported || typeof name !== 'string' || !/^[a-z_]/.test(name)) continue;
        this.origin = variables.origins.get(name)!;
        if (this.isSetting(name)) variables.set(name, this.imported(imported));
      }
    } catch (error) {
      if (!isOverLimit(error)) throw error;
      this.reading.warn(
        'limit',
        `working out the values takes more than ${limits.settingsSize} steps; the rest was not read`,
        this.origin,
      );
    }
    return variables;
  }

  /** Sphinx's settings with a one-word name are few. Other such names are mostly modules and functions. */
  private isSetting(name: string): boolean {
    return name.includes('_') || name === 'extensions' || !!this.reading.schema.get(name);
  }

  /** The version that the project's `pyproject.toml` gives. */
  projectVersion(): string | undefined {
    return ownVersion(this, this.disk);
  }

  /** The source of a module, or of a package's `__init__.py`. */
  sourceOf(name: string): {file: string; text: string; isPackage: boolean} | undefined {
    if (isStandard(name) || neverRead.test(name)) return undefined;
    const {file, folders} =
      this.disk.findModule(
        name,
        this.sysPath.flatMap((one) => textOf(one) ?? []),
      ) ?? {};
    const text = file?.endsWith('.py') ? this.disk.text(file) : undefined;
    return file && text !== undefined ? {file, text, isPackage: !!folders} : undefined;
  }

  module(name: string): Dict | undefined {
    if (isStandard(name)) {
      const members = [...this.library].filter(([one]) => one.startsWith(`${name}.`));
      return new Map(members.map(([one, value]) => [one.slice(name.length + 1), value]));
    }
    if (this.modules.has(name)) return this.modules.get(name);
    const source = this.sourceOf(name);
    if (!source) return undefined;
    const {file, text, isPackage} = source;
    const variables: Dict = new Map<Value, Value>([
      ['__file__', file],
      ['__name__', name],
    ]);
    this.modules.set(name, variables);
    const {origin, tries} = this;
    const budget = this.importBudget;
    const inside = isPackage ? name : name.replace(/\.?[^.]*$/, '');
    this.tries = 0;
    try {
      budget.spend(text.length);
      runBlock(scanStatements(text).statements, {
        session: this,
        budget,
        file,
        package: inside,
        variables,
        globals: variables,
      });
    } catch (error) {
      if (!isOverLimit(error)) throw error;
      doubtItems(variables, new Unknown(origin));
    } finally {
      Object.assign(this, {origin, tries});
    }
    return variables;
  }

  imported(name: string, depth = 0): Value {
    const dot = name.lastIndexOf('.');
    const isOwn = dot > 0 && !isStandard(name) && !this.library.has(name);
    const value = isOwn
      ? this.module(name.slice(0, dot))?.get(name.slice(dot + 1))
      : this.library.get(name);
    if (value !== undefined && !isUnknown(value)) return value;
    const {imported = name, guess} = value?.hints ?? {};
    return imported !== name && depth < limits.nesting
      ? this.imported(imported, depth + 1)
      : new Unknown(this.origin, {imported, guess});
  }

  pathAttribute(file: FilePath, name: string): Result {
    return pathAttribute(file, name, this, this.disk);
  }

  execute(text: string, frame: Frame): void {
    const {origin} = this;
    frame.budget.spend(text.length);
    const {statements} = scanStatements(text);
    // The text has no file of its own, so whatever it causes is reported at the `exec`.
    const pending = [...statements];
    for (const statement of pending) {
      statement.line = origin.line;
      for (const inner of statement.body ?? []) pending.push(inner);
    }
    runBlock(statements, frame);
  }

  invalid(origin: Origin): void {
    const remedy = 'give any setting that it makes as a plugin option';
    const message = `this statement is not valid Python; ${remedy}`;
    const isRepeat = this.reading.warnings.some(
      (one) => one.message === message && one.line === origin.line,
    );
    if (!isRepeat) this.reading.warn('settings', message, origin);
  }
}
