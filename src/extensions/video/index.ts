/** Videos: sphinxcontrib-youtube, sphinxcontrib-video and Canonical's sphinx-youtube-links. */
import {defineExtension} from '../../core/extension/index.js';
import {figures} from '../figures/index.js';
import {playerDirectives} from './players.js';
import {video} from './video.js';
import {words} from './words.js';

export const videos = defineExtension({
  name: 'video',
  title: 'Videos',
  needs: [figures],
  words,
  directives: [video, ...playerDirectives],
});
