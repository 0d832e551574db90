/** sphinx-jsonschema. */
import {defineExtension} from '../../core/extension/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {jsonschema} from './directive.js';
import {settings} from './settings.js';

export const jsonSchema = defineExtension({
  name: 'jsonschema',
  title: 'JSON Schema (sphinx-jsonschema)',
  needs: [pythonPackages],
  settings,
  directives: [jsonschema],
});
