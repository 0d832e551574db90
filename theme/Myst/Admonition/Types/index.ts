export type Kind =
  | 'admonition'
  | 'attention'
  | 'caution'
  | 'danger'
  | 'error'
  | 'hint'
  | 'important'
  | 'note'
  | 'seealso'
  | 'tip'
  | 'todo'
  | 'warning';

const types: Record<Kind, string> = {
  admonition: 'note',
  attention: 'warning',
  caution: 'warning',
  danger: 'danger',
  error: 'danger',
  hint: 'tip',
  important: 'info',
  note: 'note',
  seealso: 'info',
  tip: 'tip',
  todo: 'note',
  warning: 'warning',
};

/** The Docusaurus admonition type, and so the colour, of each kind of admonition. */
export default types;
