import tools from './index.js';

export default tools.default;
export {
  check,
  exportSheet,
  extract,
  extractKeys,
  i18nCollect,
  importSheet,
  pseudo,
  wrap,
} from './index.js';
export type * from './index.js';
