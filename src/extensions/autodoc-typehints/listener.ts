import {callableOf, signatureText, type AutodocListener} from '../autodoc/index.js';
import {annotationsOf, typeText} from '../python-packages/index.js';
import {withTypes} from './docstring.js';

export const listener: AutodocListener = {
  runsLast: true,
  showsOverloads: true,

  processSignature(_, subject, {settings}) {
    const signature = callableOf(subject)?.signature;
    const types = signature ? [...annotationsOf(signature)] : [];
    if (!signature || types.length === 0) return undefined;
    const style = settings.typehintsFullyQualified ? 'qualified' : 'short';
    const kept = types.filter(([name]) =>
      name === 'return' ? settings.typehintsUseSignatureReturn : settings.typehintsUseSignature,
    );
    return signatureText(
      signature,
      new Map(kept.map(([name, type]) => [name, typeText(type, {style})])),
      settings,
    );
  },

  processDocstring: (lines, subject, {settings, origin}) =>
    withTypes(lines, subject, origin, settings),
};
