/** Where the site is served. */
import type {LoadContext} from '@docusaurus/types';
import type {Host} from '../../core/site/folder.js';

/** With the hash router the site is one `index.html`, and each route is a fragment of its URL. */
export const hasHashRouter = ({siteConfig}: LoadContext): boolean =>
  siteConfig.future?.experimental_router === 'hash';

/** The address is that of the default locale, so that `../` leaves the site from every locale. */
export function addressOf(context: LoadContext): Host['address'] {
  const {baseUrl, i18n, siteConfig} = context;
  const suffix = `/${i18n.currentLocale}/`;
  const isLocalized = i18n.currentLocale !== i18n.defaultLocale && baseUrl.endsWith(suffix);
  return {
    origin: siteConfig.url,
    baseUrl: isLocalized ? `${baseUrl.slice(0, -suffix.length)}/` : baseUrl,
    isOneFile: hasHashRouter(context),
  };
}
