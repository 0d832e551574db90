/** Tables with captions, and tables from lists or CSV. */
import {rewrite} from '../../base/tree/walk.js';
import {defineExtension} from '../../core/extension/index.js';
import {csvTable} from './csv-table.js';
import {isSparse, markdownTable} from './table.js';
import {listTable, table} from './tables.js';

export {gridTable} from './table.js';

export const tables = defineExtension({
  name: 'tables',
  title: 'Tables',
  directives: [table, listTable, csvTable],
  transforms: {
    blocks: (root) =>
      rewrite(root, (node) =>
        node.type === 'table' && isSparse(node) ? [markdownTable(node)] : undefined,
      ),
  },
});
