const names = new Set([
  'argparse',
  'autoapi-inheritance-diagram',
  'click',
  'eval',
  'ifconfig',
  'inheritance-diagram',
  'ipython',
  'jupyter-execute',
  'nb-exec-table',
  'plot',
]);

/** Whether a directive or role shows what only running or importing Python code can give. */
export const pythonOnly = (name: string): boolean =>
  names.has(name) || /^(glue(:|$)|eval:)/.test(name);
