/** sphinxcontrib-youtube's players, and the link that Canonical's `youtube` makes of a URL. */
import {classNames, element, link, paragraph} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineDirective, type Directive} from '../../core/extension/index.js';
import {word} from './words.js';

function aspect(value: string): string {
  const match = /^([1-9]\d*):([1-9]\d*)$/.exec(value.trim());
  if (!match) throw new Error('expected a ratio, such as "4:3"');
  return `${match[1]} / ${match[2]}`;
}

function hostName(value: string): string {
  if (!/^[\w.-]+(:\d+)?$/.test(value.trim())) throw new Error("expected a server's name");
  return value.trim();
}

const playerOptions = {
  width: 'length',
  height: 'length',
  aspect,
  align: ['left', 'center', 'right'],
  title: 'text',
  url_parameters: 'text',
  privacy_mode: 'flag',
} as const;

type Use = Pick<Directive<typeof playerOptions>, 'argument' | 'options'>;

function player(service: string, base: string, {argument, options}: Use): Content {
  const {height, width = height ? undefined : '560px', align} = options;
  return element('iframe', {
    className: classNames('myst-player', align && `align-${align}`),
    src: base + argument + (options.url_parameters ?? ''),
    title: options.title ?? `${service}: ${argument}`,
    style: {width, height, aspectRatio: options.aspect ?? '16 / 9'},
    loading: 'lazy',
    allowFullScreen: true,
    // YouTube refuses to play for a page that does not say which site it is on.
    referrerPolicy: 'strict-origin-when-cross-origin',
  });
}

const argument = {required: true, description: "The video's id."};

export const playerDirectives = [
  defineDirective({
    name: 'youtube',
    description: "YouTube's player or, for a whole URL, a link to the video.",
    argument: {required: true, description: "The video's id or URL."},
    options: playerOptions,
    body: 'none',
    run(use) {
      const {title, privacy_mode: isPrivate} = use.options;
      if (/^https?:\/\//i.test(use.argument)) {
        const props = {className: 'button button--secondary myst-video-link'};
        return paragraph({...link(use.argument, word('watchOnYouTube'), props), title});
      }
      return player(
        'YouTube',
        `https://www.youtube${isPrivate ? '-nocookie' : ''}.com/embed/`,
        use,
      );
    },
  }),
  defineDirective({
    name: 'vimeo',
    description: "Vimeo's player.",
    argument,
    options: playerOptions,
    body: 'none',
    run: (use) => player('Vimeo', 'https://player.vimeo.com/video/', use),
  }),
  defineDirective({
    name: 'peertube',
    description: 'The player of a PeerTube server, which `instance` names.',
    argument,
    options: {...playerOptions, instance: hostName},
    body: 'none',
    run: (use) =>
      player('PeerTube', `https://${use.options.instance ?? 'peertube.tv'}/videos/embed/`, use),
  }),
];
