export const {load} = await globalThis.importPackage('cheerio');
