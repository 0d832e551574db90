/** Directives and roles as described objects. */
import {defineDirective} from '../../core/extension/index.js';
import {
  describeObject,
  objectName,
  objectOptions,
  objectTarget,
  signaturesOf,
  within,
} from './description.js';
import {parseDescription} from './fields.js';

export const rstDomainDirectives = [
  defineDirective({
    name: 'rst:directive',
    description: 'Describes a directive.',
    argument: {required: true, description: 'Its name, or `.. name:: argument`.'},
    options: objectOptions,
    run(use, context) {
      const signatures = signaturesOf(use.argument).map((written) => {
        const [, name = written, rest] = /^\.\. (.+?)::(.*)$/.exec(written) ?? [];
        const targets = [objectTarget(context, 'rst:directive', name, `directive-${name}`)];
        return {name, shown: [objectName(`.. ${name}::`), rest], targets};
      });
      const scopes = {...context.state.scopes, rst: signatures.slice(0, 1).map(({name}) => name)};
      const description = within(context, {scopes}, () => parseDescription(use, context));
      return describeObject(signatures, description, use.options, context);
    },
  }),
  defineDirective({
    name: 'rst:directive:option',
    description: 'Describes an option of the directive around it.',
    argument: {required: true, description: 'Its name, or `name: value`.'},
    options: {...objectOptions, type: 'text'},
    run(use, context) {
      const {type} = use.options;
      const signatures = signaturesOf(use.argument).map((written) => {
        const [name = '', ...value] = written.split(': ');
        const path = [...(context.state.scopes?.rst ?? []), name];
        const id = `directive-option-${path.join('-')}`;
        return {
          shown: [
            objectName(`:${name}:`),
            value.length > 0 && ` ${value.join(': ')}`,
            type && ` (${type})`,
          ],
          targets: [objectTarget(context, 'rst:directive:option', path.join(':'), id)],
        };
      });
      return describeObject(signatures, parseDescription(use, context), use.options, context);
    },
  }),
  defineDirective({
    name: 'rst:role',
    description: 'Describes a role.',
    argument: {required: true, description: 'Its name.'},
    options: objectOptions,
    run(use, context) {
      const signatures = signaturesOf(use.argument).map((name) => ({
        shown: objectName(`:${name}:`),
        targets: [objectTarget(context, 'rst:role', name, `role-${name}`)],
      }));
      return describeObject(signatures, parseDescription(use, context), use.options, context);
    },
  }),
];
