import tools from './index.js';

export default tools.default;
export {
  check,
 
  extract,
  extractKeys,
  i18nCollect,
 
  pseudo,
} from './index.js';
export type * from './index.js';
