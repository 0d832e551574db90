/** The names that a site's config may have, in the order that Docusaurus tries them. */
export const configNames = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map(
  (suffix) => `docusaurus.config.${suffix}`,
);
