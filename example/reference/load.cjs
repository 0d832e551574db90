// CommonJS, so that `import()` is Node's own and not that of the loader of the site's config.
const {pathToFileURL} = require('node:url');

module.exports = (file) => import(new URL(file, pathToFileURL(require.resolve('docusaurus-myst'))));
