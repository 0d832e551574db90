/** Writes the type hints of an object into the fields of its docstring. */
import type {Settings} from '../../base/declarations.js';
import {callableOf, type Subject} from '../autodoc/index.js';
import {
  isExternal,
  isNone,
  qualifiedName,
  stringOf,
  valueText,
  type Annotation,
  type Line,
  type Parameter,
  type PyClass,
  type Signature,
  type Value,
} from '../python-packages/index.js';
import {Fields} from './fields.js';
import {codeIn, typeMarkup} from './type-markup.js';

const parameterFields = ['param', 'parameter', 'arg', 'argument'];

/** The text of `Doc("…")` in an `Annotated` type. */
function docIn(annotation: Annotation | undefined): string | undefined {
  const type = annotation?.checked;
  const notes =
    type?.kind === 'subscripted' && isExternal(type.origin, 'typing.Annotated') ? type.items : [];
  const doc = notes.find((note) => note.kind === 'instance' && isExternal(note.of, 'typing.Doc'));
  return doc?.kind === 'instance'
    ? stringOf(doc.positional[0])?.trim().replace(/\s+/g, ' ')
    : undefined;
}

const isGenerator = (type: Value): boolean =>
  /^(typing|collections\.abc)\.(Async)?(Generator|Iterator)$/.test(
    qualifiedName(type.kind === 'subscripted' ? type.origin : type) ?? '',
  );

class Writer {
  constructor(
    private readonly fields: Fields,
    private readonly subject: Subject,
    private readonly settings: Settings,
  ) {}

  /** The extension runs what stands under `TYPE_CHECKING`, so it sees types as a type checker does. */
  private show = ({checked}: Annotation): string =>
    typeMarkup(checked, this.subject.markup, this.settings);

  parameter({name, annotation, default: fallback}: Parameter): void {
    const {fields, settings} = this;
    const written = fields.find(['type'], name);
    if (fields.find(parameterFields, name) < 0) {
      const doc = docIn(annotation);
      if (!doc && !(annotation && settings.alwaysDocumentParamTypes)) return;
      fields.add(`:param ${name.replace(/_$/, '\\_')}: ${doc ?? ''}`);
    }
    const ownType = written < 0 ? '' : fields.remove(fields.find(['type'], name));
    const at = fields.find(parameterFields, name);
    const [kind, ...words] = fields.wordsAt(at);
    if (annotation)
      fields.change(at, (text) => text.replace(/^:[^:]+:/, () => `:${kind} ${words.at(-1)}:`));
    let type = annotation ? this.show(annotation) : ownType;
    if (fallback && settings.typehintsDefaults) {
      const note = `default: ${codeIn(valueText(fallback), this.subject.markup)}`;
      if (settings.typehintsDefaults === 'braces-after')
        fields.change(fields.endOf(at) - 1, (text) => `${text} (${note})`);
      else
        type = !type
          ? note
          : settings.typehintsDefaults === 'braces'
            ? `${type} (${note})`
            : `${type}, ${note}`;
    }
    if (type) fields.insert(at, `:type ${words.at(-1)}: ${type}`);
  }

  result(returns: Annotation): void {
    const {fields, settings} = this;
    if (
      !settings.typehintsDocumentRtype ||
      (!settings.typehintsDocumentRtypeNone && isNone(returns.checked))
    )
      return;
    if (isGenerator(returns.checked) && fields.find(['Yields', 'yields', 'yield']) >= 0) return;
    const doc = docIn(returns);
    if (doc && fields.find(['return', 'returns']) < 0) fields.add(`:return: ${doc}`);
    const type = this.show(returns);
    const written = fields.find(['rtype']);
    if (written >= 0) fields.remove(written);
    const described = fields.find(['return', 'returns']);
    if (described >= 0 && !settings.typehintsUseRtype) {
      fields.change(described, (text) =>
        text.includes(' -- ') ? text : text.replace(/^:\w+:/, () => `:return: ${type} --`),
      );
    } else if (written >= 0 || described >= 0) {
      fields.insert(written >= 0 ? written : described, `:rtype: ${type}`);
    } else {
      fields.add(`:rtype: ${type}`);
    }
  }

  overloads(overloads: Signature[]): void {
    const items = overloads.map(({parameters, returns}) => {
      const list = parameters.map(
        ({name, annotation}) => `**${name}**${annotation ? ` (${this.show(annotation)})` : ''}`,
      );
      return `   * ${list.join(', ')}${returns ? ` → ${this.show(returns)}` : ''}`;
    });
    const {lines} = this.fields;
    const blank = lines.findIndex(({text}) => !text);
    this.fields.insert(blank < 0 ? lines.length : blank, '', ':Overloads:', ...items, '');
  }

  variables(cls: PyClass): void {
    const {fields} = this;
    for (const {name, annotation} of cls.members()) {
      const at = annotation?.isOnSelf ? fields.find(['ivar'], name) : -1;
      if (at < 0 || fields.wordsAt(at).length > 2 || fields.find(['vartype'], name) >= 0) continue;
      fields.insert(at, `:vartype ${name}: ${this.show(annotation!)}`);
    }
  }
}

export function withTypes(
  lines: Line[],
  subject: Subject,
  place: Omit<Line, 'text'>,
  settings: Settings,
): Line[] {
  const {value, type, path} = subject;
  const callable = callableOf(subject);
  const fields = new Fields(lines, place);
  const writer = new Writer(fields, subject, settings);
  const optsOut = fields.find(['no-overloads']);
  if (optsOut >= 0) fields.remove(optsOut);
  const isFunction = type === 'function' || type === 'method';
  const overloads =
    isFunction && settings.typehintsDocumentOverloads && optsOut < 0
      ? (callable?.overloads ?? [])
      : [];
  if (overloads.length > 0) writer.overloads(overloads);
  for (const parameter of callable?.signature.parameters ?? []) writer.parameter(parameter);
  const hasResult = value?.kind !== 'class' && path.at(-1) !== '__init__' && overloads.length === 0;
  if (hasResult && callable?.signature.returns) writer.result(callable.signature.returns);
  if (value?.kind === 'class') writer.variables(value);
  return fields.lines;
}
