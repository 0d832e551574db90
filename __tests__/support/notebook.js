// Short ways to write a notebook's JSON.
export const png =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

export const markdown = (source, metadata = {}) => ({cell_type: 'markdown', metadata, source});
export const raw = (source, metadata = {}) => ({cell_type: 'raw', metadata, source});
export const code = (outputs, metadata = {}, source = 'run()') => ({
  cell_type: 'code',
  metadata,
  source,
  outputs,
});
export const stream = (text, name = 'stdout') => ({output_type: 'stream', name, text});
export const display = (data, metadata = {}) => ({output_type: 'display_data', data, metadata});

export const notebook = (cells, metadata) =>
  JSON.stringify({nbformat: 4, metadata: {language_info: {name: 'python'}, ...metadata}, cells});

/** The output of `glue(name, value, display=False)`. */
export function glued(name, data) {
  const prefix = 'application/papermill.record/';
  const hidden = Object.entries(data).map(([type, form]) => [prefix + type, form]);
  return display(Object.fromEntries(hidden), {scrapbook: {name, mime_prefix: prefix}});
}
