// For `import` in a bundler: index.mts awaits at the top level, which not every target allows.
import Handlebars from 'handlebars';
import i18next from 'i18next';
import { createAdapter } from './adapter.js';

const adapter = createAdapter({ handlebars: () => Handlebars, i18next: () => i18next });

export default adapter;
export const { init, configure, reset } = adapter;
