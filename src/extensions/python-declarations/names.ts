/** The names in an annotation, written out in full as the module's imports give them. */
import type {PyModule} from '../python-packages/index.js';

/** `short` leaves out `typing.` and the module's own name, as sphinx-autoapi does. */
export type Naming = 'full' | 'short';

const string = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
const parts = new RegExp(
  String.raw`(?<![\w.])(?:([\w.]*Literal)(\[(?:${string}|[^\]'"])*\])|([\p{L}_][\p{L}\p{N}_.]*)(?![\w=(]))|(${string})`,
  'gu',
);

function fullName(dotted: string, module: PyModule, naming: Naming): string {
  const [first = '', ...rest] = dotted.split('.');
  const member = module.member(first);
  const isOwn = member && member.how !== 'imported';
  const start =
    member?.importedAs ?? (isOwn && naming === 'full' ? `${module.name}.${first}` : first);
  const name = [start, ...rest].join('.').replace(/^builtins\./, '');
  return naming === 'short' ? name.replace(/^typing\./, '') : name;
}

export function qualified(written: string, module: PyModule, naming: Naming): string {
  return written.replace(
    parts,
    (_, literal?: string, choices?: string, name?: string, quoted?: string) => {
      // A string is the name of a type that is defined later, except inside `Literal`.
      if (quoted) return qualified(quoted.slice(1, -1), module, naming);
      return fullName(literal ?? name!, module, naming) + (choices ?? '');
    },
  );
}
