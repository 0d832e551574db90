/** Glossaries: the directive, and a definition list that has the class `glossary`. */
import type {MystElement} from '../../base/tree/nodes.js';
import {defineExtension} from '../../core/extension/index.js';
import {glossaryDirective, glossaryTerms} from './glossary.js';

const isGlossary = ({tag, props}: MystElement): boolean =>
  tag === 'dl' && /(^| )glossary( |$)/.test(String(props.className));

export const glossary = defineExtension({
  name: 'glossary',
  title: 'Glossaries',
  directives: [glossaryDirective],
  visitors: {mystElement: (node) => (isGlossary(node) ? [glossaryTerms(node)] : undefined)},
});
