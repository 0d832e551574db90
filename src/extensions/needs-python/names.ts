const names = new Set([
  'argparse',
  'autosummary',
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
  names.has(name) || /^(glue(:|$)|eval:|autodoc2-|autoapi)/.test(name);
