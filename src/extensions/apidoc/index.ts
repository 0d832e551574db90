/** `sphinx.ext.apidoc`: a page of `automodule` directives for each package in `apidoc_modules`. */
import {defineExtension} from '../../core/extension/index.js';
import {mayDescribe, pythonDeclarations, withinProject} from '../python-declarations/index.js';
import {pythonPackages, sourceFilesOf} from '../python-packages/index.js';
import {importRootFor, jobsOf} from './jobs.js';
import {apidocPages} from './pages.js';
import {settings} from './settings.js';

export const apidoc = defineExtension({
  name: 'apidoc',
  needs: [pythonDeclarations, pythonPackages],
  settings,
  enabled: ({apidocModules}) => apidocModules.length > 0,
  pythonPaths: (context) =>
    withinProject(
      jobsOf(context).map((job) => importRootFor(job, sourceFilesOf(context))),
      context,
    ),
  pages: (context) =>
    jobsOf(context)
      .filter((job) => mayDescribe(job.folder, 'apidoc_modules', context))
      .flatMap((job) => apidocPages(job, sourceFilesOf(context))),
});
