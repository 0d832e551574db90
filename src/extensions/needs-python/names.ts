const names = new Set(['ifconfig', 'ipython', 'plot']);

/** Whether a directive or role shows what only running or importing Python code can give. */
export const pythonOnly = (name: string): boolean => names.has(name);
