/** The templates of stubs. A project's own may extend them, so their blocks have the names that Sphinx's have. */

const title = '{{ fullname | escape | underline }}\n\n';
const inModule = `${title}.. currentmodule:: {{ module }}\n\n`;

interface Table {
  /** The name of the block, and of the list of names. */
  list: string;
  label: string;
  margin?: string;
  options?: string[];
  prefix?: string;
  above?: string;
}

function table({
  list,
  label,
  margin = '   ',
  options = [],
  prefix = '',
  above = '',
}: Table): string {
  const head = [
    `.. rubric:: ${label}`,
    '',
    '.. autosummary::',
    ...options.map((one) => `   ${one}`),
  ];
  return [
    `{% block ${list} %}${above}{% if ${list} %}`,
    '',
    ...head.map((line) => line && margin + line),
    `{% for item in ${list} %}`,
    `${margin}   ${prefix}{{ item }}{% endfor %}`,
    '{% endif %}{% endblock %}\n',
  ].join('\n');
}

export const usualTemplates = new Map([
  ['autosummary/base.rst', `${inModule}.. auto{{ objtype }}:: {{ objname }}\n`],
  [
    'autosummary/class.rst',
    `${inModule}.. autoclass:: {{ objname }}\n\n` +
      table({
        list: 'methods',
        label: 'Methods',
        prefix: '~{{ name }}.',
        above: '\n   .. automethod:: __init__\n',
      }) +
      table({list: 'attributes', label: 'Attributes', prefix: '~{{ name }}.'}),
  ],
  [
    'autosummary/module.rst',
    `${title}.. automodule:: {{ fullname }}\n\n` +
      table({list: 'attributes', label: 'Module Attributes'}) +
      table({list: 'functions', label: 'Functions'}) +
      table({list: 'classes', label: 'Classes'}) +
      table({list: 'exceptions', label: 'Exceptions'}) +
      table({list: 'modules', label: 'Modules', margin: '', options: [':toctree:', ':recursive:']}),
  ],
]);
