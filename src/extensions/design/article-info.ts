import {classNames, component} from '../../base/tree/build.js';
import {unbroken} from '../../base/tree/text.js';
import {defineDirective} from '../../core/extension/index.js';
import {octicon} from './icons.js';
import {colors} from './options.js';

export const articleInfo = defineDirective({
  name: 'article-info',
  description: 'A line with the author, date and reading time of a page.',
  body: 'none',
  options: {
    avatar: unbroken,
    'avatar-alt': 'text',
    'avatar-link': unbroken,
    'avatar-outline': colors,
    author: 'text',
    date: 'text',
    'read-time': 'text',
    'class-container': 'classes',
    'class-avatar': 'classes',
  },
  run({options, parseOption}, context) {
    const field = (name: 'date' | 'read-time', icon: string) =>
      options[name] && [octicon(icon), ' ', parseOption(name)];
    const link = options['avatar-link'];
    const outline = options['avatar-outline'];
    const image =
      options.avatar &&
      context.image(options.avatar, {
        // A link needs a name.
        alt: options['avatar-alt'] ?? (link ? (options.author ?? link) : ''),
        className: classNames(
          'sd-avatar-sm',
          outline && `sd-outline-${outline}`,
          options['class-avatar'],
        ),
      });
    return component('ArticleInfo', {className: options['class-container']}, [], {
      avatar: image && link ? context.link(link, image) : image,
      author: options.author && parseOption('author'),
      date: field('date', 'calendar'),
      readTime: field('read-time', 'clock'),
    });
  },
});
