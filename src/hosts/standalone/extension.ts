/** `docusaurus-myst/extension`: the whole seam, and the helpers that extensions most often need. */
export {asFlag, asRecord, asString, asText, asTexts, isRecord} from '../../base/settings/data.js';
export {
  anything,
  count,
  either,
  flag,
  kind,
  listOf,
  mapOf,
  nothing,
  oneOf,
  pairOf,
  shape,
  string,
  strings,
} from '../../base/settings/kinds.js';
export {convention, pageSetting, siteSetting} from '../../base/settings/setting.js';
export {
  classNames,
  code,
  component,
  element,
  inlineCode,
  link,
  nodes,
  number,
  paragraph,
  subject,
  target,
  text,
  withProps,
} from '../../base/tree/build.js';
export {captioned, numberingOptions} from '../../base/tree/caption.js';
export {docutilsId, normalizeLabel, sphinxId, suggestion} from '../../base/tree/names.js';
export {isTag, plainText, rewrite, walk} from '../../base/tree/walk.js';
export {vocabulary} from '../../base/tree/words.js';
export * from '../../core/extension/index.js';
export * as builtIn from '../../extensions/index.js';
