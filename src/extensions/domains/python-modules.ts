/** Python modules, which are targets and say where later objects belong, but show nothing themselves. */
import type {Children} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineDirective, type Context, type Directive} from '../../core/extension/index.js';
import {moduleTarget, objectOptions} from './description.js';

const moduleOptions = {
  ...objectOptions,
  synopsis: 'text',
  platform: 'text',
  deprecated: 'flag',
} as const;

export interface PythonModule {
  name: string;
  options: Directive<typeof moduleOptions>['options'];
}

function enterModule(name: string, {state}: Context): void {
  state.python = {module: name === 'None' ? undefined : name, classes: state.python?.classes ?? []};
}

export function describeModule(
  {name, options}: PythonModule,
  readBody: () => Content[],
  context: Context,
): Children {
  const {synopsis, platform, deprecated} = options;
  const target = moduleTarget('py', name, options, context);
  enterModule(name, context);
  return [target && {...target, module: {synopsis, platform, deprecated}}, readBody()];
}

export const pythonModuleDirectives = [
  defineDirective({
    name: 'py:module',
    description: 'Starts the description of a Python module, to which later objects belong.',
    argument: {required: true, description: 'The full name of the module.'},
    options: moduleOptions,
    run: ({argument, options, parseBody}, context) =>
      describeModule({name: argument, options}, parseBody, context),
  }),
  defineDirective({
    name: 'py:currentmodule',
    description: 'Says which Python module later objects belong to, without being its target.',
    argument: {required: true, description: 'The full name of the module, or `None`.'},
    body: 'none',
    run({argument}, context) {
      enterModule(argument, context);
      return [];
    },
  }),
];
