/** The directives and roles that mystmd has and Sphinx lacks. */
import {component, element, paragraph} from '../../base/tree/build.js';
import {captioned, numberingOptions} from '../../base/tree/caption.js';
import {runsCode} from '../../base/tree/urls.js';
import {wordsIn} from '../../base/tree/walk.js';
import {
  defineDirective,
  defineRole,
  type DirectiveSpec,
  type RoleSpec,
} from '../../core/extension/index.js';
import {anywidget} from './anywidget.js';
import {demo} from './demo.js';
import {siUnits} from './units.js';

const iframe = defineDirective({
  name: 'iframe',
  description:
    'Another web page, such as a video. With a body, which is its caption, it is a figure.',
  argument: {required: true, description: 'The URL.'},
  options: {
    width: 'length',
    height: 'length',
    align: ['left', 'center', 'right'],
    title: 'text',
    placeholder: 'text',
    ...numberingOptions,
  },
  run(directive) {
    const {argument: src, options} = directive;
    if (runsCode(src)) throw new Error(`"${src}" is not the address of a page`);
    const [first, ...legend] = directive.parseBody();
    const caption = first?.type === 'paragraph' ? first.children : first ? [first] : [];
    const {width, height, align, title = wordsIn(caption) ?? src} = options;
    const frame = component('Frame', {src, width, height, align, title});
    return captioned('figure', caption, options, (shown) =>
      shown
        ? element('figure', {className: 'myst-figure'}, [
            frame,
            element('figcaption', {}, [paragraph(shown), legend]),
          ])
        : frame,
    );
  },
});

const printOnly = {
  name: 'raw:latex',
  aliases: ['raw:tex', 'raw:typst', 'raw:typ'],
  description: 'LaTeX or Typst for a printed edition, which a web page leaves out.',
  run: () => [],
};

const chem = defineRole({
  name: 'chem',
  aliases: ['chemicalformula'],
  description: 'A chemical formula such as `H2O`, with its counts lowered.',
  run: ({content}) =>
    content
      .split(/(?<=[A-Za-z)\]])(\d+)/)
      .map((part, index) => (index % 2 ? element('sub', {}, part) : part)),
});

const si = defineRole({
  name: 'si',
  description: 'A quantity with SI units, written as `9.8 <\\meter\\per\\second\\squared>`.',
  run: ({content, title, target}) =>
    title === undefined ? content : `${title}\u202f${siUnits(target)}`,
});

const span = defineRole({
  name: 'span',
  description: 'Markdown that takes the classes or label in its braces: `{span .big}`.',
  run: ({content}, context) => context.parseInline(content),
});

export const mystmdDirectives: DirectiveSpec[] = [
  iframe,
  demo,
  anywidget,
  defineDirective({...printOnly, body: 'text'}),
];

export const mystmdRoles: RoleSpec[] = [span, chem, si, defineRole(printOnly)];
