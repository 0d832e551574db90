/** The objects of Sphinx's standard domain, which belong to no language. */
import {paragraph, type Children} from '../../base/tree/build.js';
import {defineDirective, type Context} from '../../core/extension/index.js';
import {
  describeObject,
  objectName,
  objectOptions,
  objectTarget,
  signaturesOf,
  type Signature,
} from './description.js';
import {fieldList, parseDescription} from './fields.js';
import {word} from './words.js';

const named = (argument: string, context: Context, type?: string): Signature[] =>
  signaturesOf(argument).map((name) => ({
    shown: objectName(name),
    targets: type ? [objectTarget(context, `std:${type}`, name, `${type}-${name}`)] : [],
  }));

/** `-o FILE, --output=FILE`: every spelling of one option. */
function optionSignature(written: string, context: Context): Signature {
  const {program} = context.state;
  const spellings = written.split(', ').map((spelling) => {
    // In `--color[=WHEN]`, the bracket belongs to the value.
    const name = /^[^\s=]*/.exec(spelling)![0].replace(/(?<=.)\[$/, '');
    return {name, value: spelling.slice(name.length)};
  });
  const idOf = (name: string): string =>
    ['cmdoption', program, !/^[-/]/.test(name) && 'arg', name].filter(Boolean).join('-');
  return {
    shown: spellings.map(({name, value}, index) => [index > 0 && ', ', objectName(name), value]),
    targets: spellings
      .filter(({name}) => name)
      .map(({name}) =>
        objectTarget(context, 'std:cmdoption', program ? `${program}.${name}` : name, idOf(name)),
      ),
  };
}

export const stdDirectives = [
  defineDirective({
    name: 'describe',
    aliases: ['object'],
    description: 'Describes anything in the manner of an object, without making it a target.',
    argument: {required: true, description: 'What is described.'},
    options: objectOptions,
    run: (use, context) =>
      describeObject(
        named(use.argument, context),
        parseDescription(use, context),
        use.options,
        context,
      ),
  }),
  defineDirective({
    name: 'envvar',
    description: 'Describes an environment variable.',
    argument: {required: true, description: 'Its name.'},
    options: objectOptions,
    run: (use, context) =>
      describeObject(
        named(use.argument, context, 'envvar'),
        parseDescription(use, context),
        use.options,
        context,
      ),
  }),
  defineDirective({
    name: 'confval',
    description: 'Describes a setting, with its type and default.',
    argument: {required: true, description: 'Its name.'},
    options: {...objectOptions, type: 'text', default: 'text'},
    run(use, context) {
      const facts = (['type', 'default'] as const)
        .filter((name) => use.options[name])
        .map((name): [Children, Children] => [word(name), paragraph(use.parseOption(name))]);
      const description = [facts.length > 0 && fieldList(facts), parseDescription(use, context)];
      return describeObject(
        named(use.argument, context, 'confval'),
        description,
        use.options,
        context,
      );
    },
  }),
  defineDirective({
    name: 'option',
    aliases: ['cmdoption'],
    description: 'Describes a command-line option of the current `program`.',
    argument: {required: true, description: 'Its spellings, such as `-o FILE, --output FILE`.'},
    options: objectOptions,
    run(use, context) {
      const signatures = signaturesOf(use.argument).map((one) => optionSignature(one, context));
      return describeObject(signatures, parseDescription(use, context), use.options, context);
    },
  }),
  defineDirective({
    name: 'program',
    description: 'Says which program later options belong to.',
    argument: {required: true, description: 'The command, or `None`.'},
    body: 'none',
    run({argument}, {state}) {
      state.program = argument === 'None' ? undefined : argument.replace(/\s+/g, '-');
      return [];
    },
  }),
  defineDirective({
    name: 'default-domain',
    description: 'Sets the domain of later roles and directives that are written without one.',
    argument: {required: true, description: 'The domain, such as `js`.'},
    body: 'none',
    run({argument}, {state}) {
      state.domain = argument.toLowerCase();
      return [];
    },
  }),
];
