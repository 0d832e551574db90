/** `sphinx.ext.apidoc` and sphinxcontrib-apidoc: a page of `automodule` directives for each package. */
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
  enabled: ({apidocModules, apidocModuleDir}) => apidocModules.length > 0 || !!apidocModuleDir,
  pythonPaths: (context) =>
    withinProject(
      jobsOf(context).map((job) => importRootFor(job, sourceFilesOf(context))),
      context,
    ),
  pages: (context) =>
    jobsOf(context)
      .filter((job) => mayDescribe(job.folder, job.setting, context))
      .flatMap((job) => apidocPages(job, sourceFilesOf(context))),
});
