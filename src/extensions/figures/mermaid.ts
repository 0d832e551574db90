import {code, paragraph} from '../../base/tree/build.js';
import {defineDirective} from '../../core/extension/index.js';
import {align, figure} from './figure.js';

export const mermaid = defineDirective({
  name: 'mermaid',
  description: "A Mermaid diagram, drawn by Docusaurus's Mermaid theme.",
  argument: {description: 'A file that holds the diagram, in place of the body.'},
  options: {caption: 'text', align, alt: 'text', title: 'text', config: 'text', zoom: 'flag'},
  body: 'text',
  run({argument, options, optionText, body, parseOption}, context) {
    // With a body, what stands on the opening line is the start of the diagram.
    const source =
      argument && !body.value.trim()
        ? context.readFile(argument)?.value
        : `${argument}\n${body.value}`.trim();
    if (source === undefined) return [];
    // Mermaid's own front matter looks like options, and its `config` is nested YAML.
    const config = /^config:[ \t]*(?:\n[ \t].*)+/m.exec(optionText.value)?.[0];
    const settings = [
      options.title && `title: ${JSON.stringify(options.title)}\n`,
      options.config && `${config ?? `config: ${options.config}`}\n`,
    ].join('');
    const diagram = code((settings && `---\n${settings}---\n`) + source.trimEnd(), 'mermaid');
    return options.caption
      ? figure(diagram, [paragraph(parseOption('caption'))], options)
      : diagram;
  },
});
