export default (await globalThis.importPackage('fast-check')).default;
