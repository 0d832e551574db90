/** sphinxcontrib-video. */
import {classNames, element, paragraph} from '../../base/tree/build.js';
import type {Inline, Props} from '../../base/tree/nodes.js';
import {defineDirective} from '../../core/extension/index.js';
import {figure} from '../figures/index.js';

/** The file or URL of a link or image that the core has made. */
function addressOf(node: Inline): Props[string] {
  if (node.type === 'link') return node.url;
  return node.type === 'mystElement' ? (node.props.href ?? node.props.src) : undefined;
}

export const video = defineDirective({
  name: 'video',
  description: "A video file in the browser's own player.",
  argument: {required: true, description: 'The path or URL, and perhaps that of a second format.'},
  options: {
    alt: 'text',
    caption: 'text',
    poster: 'text',
    width: 'length',
    height: 'length',
    figwidth: 'length',
    align: ['left', 'center', 'right', 'default'],
    preload: ['auto', 'metadata', 'none'],
    autoplay: 'flag',
    loop: 'flag',
    muted: 'flag',
    playsinline: 'flag',
    nocontrols: 'flag',
    controlslist: 'list',
  },
  body: 'none',
  run({argument, options, parseOption}, context) {
    const {alt, caption, poster, width, height, align} = options;
    const files = argument.split(/\s+/).map((name) => context.download(name));
    const sources = files.map(addressOf).flatMap((src) => (src ? element('source', {src}) : []));
    if (sources.length === 0) return paragraph([files, caption && [' ', parseOption('caption')]]);
    const props = {
      className: classNames('myst-video', !caption && align && `align-${align}`),
      'aria-label': alt,
      poster: poster && addressOf(context.image(poster)),
      style: width || height ? {width, height} : undefined,
      preload: options.preload ?? 'auto',
      autoPlay: options.autoplay,
      loop: options.loop,
      muted: options.muted,
      playsInline: options.playsinline,
      controls: !options.nocontrols,
      controlsList: options.controlslist?.join(' '),
    };
    const shown = element('video', props, [sources, alt]);
    if (!caption) return shown;
    const layout = {align, width: options.figwidth, numbered: false};
    return figure(shown, [paragraph(parseOption('caption'))], layout);
  },
});
