import {vocabulary} from '../../base/tree/words.js';

export const {words, word} = vocabulary({
  relatedLinks: 'Related links',
  configType: 'Type',
  configDefault: 'Default',
  configInitialValue: 'Initial value',
  configLiveUpdate: 'Live update',
  configCondition: 'Condition',
  configReadOnly: 'Read-only',
  configResource: 'Resource',
  configManaged: 'Managed',
  configRequired: 'Required',
  configScope: 'Scope',
});
