import type {Children} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineDirective, type Context, type DirectiveSpec} from '../../core/extension/index.js';
import {describeModule, describePython} from '../domains/index.js';
import {describe, signatureLines} from './describe.js';
import {document, subjectOf} from './load.js';
import {findObject, fullNamesOf, readName, whyNotFound, type Written} from './names.js';
import {optionsFor, readOptions} from './options.js';
import type {AutodocOptions, ObjectType} from './types.js';

const descriptions: Record<ObjectType, string> = {
  module: 'a module, and with `members` what it holds',
  class: 'a class, and with `members` its methods and attributes',
  exception: 'an exception class',
  function: 'a function',
  decorator: 'a decorator',
  method: 'a method',
  property: 'a property',
  attribute: 'an attribute of a class',
  data: 'a variable or constant of a module',
  type: 'a type alias',
};

/** Keeps the name and the writer's own text. Nothing can link to it, since the name may be a slip. */
function describeMissing(
  {name, signature}: Written,
  type: ObjectType,
  content: () => Content[],
  context: Context,
): Children {
  const options = {'no-index': true};
  if (type === 'module') return describeModule({name, options}, content, context);
  const signatures = signatureLines({path: [name], signatures: signature ? [signature] : []});
  return describePython({kind: type, signatures, options}, content, context);
}

/** `fixed` are options that always hold, for another extension's form of the directive. */
export const directiveFor = (type: ObjectType, fixed?: AutodocOptions): DirectiveSpec =>
  defineDirective({
    name: `auto${type}`,
    description: `Describes ${descriptions[type]}, from the Python source.`,
    argument: {
      required: true,
      description: 'Its name, in full or from the current module or class.',
    },
    options: optionsFor(type),
    run({argument, options: given, body}, context) {
      const written = readName(argument.replace(/\\?\n\s*/g, ' '));
      if (!written) throw new Error(`"${argument}" is not the name of a Python object`);
      const content = (): Content[] => context.parseBlocks(body, {fieldLists: true});
      const names = fullNamesOf(written, type, context);
      const name = names.find((one) => findObject(one, type, context));
      if (!name) {
        context.warn(
          'autodoc',
          `cannot find "${names[0]}": ${whyNotFound(names[0]!, type, context)}`,
        );
        return describeMissing(written, type, content, context);
      }
      const found = findObject(name, type, context)!;
      if (found.path.length === 0 && type !== 'module') {
        context.warn('autodoc', `"${name}" is a module; use "automodule" for it`);
        return describeMissing(written, type, content, context);
      }
      const options = {
        ...readOptions(type, given, context.settings.autodocDefaultOptions),
        ...fixed,
      };
      return describe(
        document(subjectOf(found, type, options, context), context, written.signature),
        context,
        content,
      );
    },
  });

export const directives = (Object.keys(descriptions) as ObjectType[]).map((type) =>
  directiveFor(type),
);
