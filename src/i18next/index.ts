// For `require`, which gets i18next's CommonJS build and with it that build's default instance.
/* eslint-disable @typescript-eslint/no-require-imports */
import { createAdapter } from './adapter';

const adapter = createAdapter({
  handlebars: (): unknown => require('handlebars'),
  i18next: (): unknown => require('i18next'),
});

// Without `esModuleInterop`, TypeScript compiles a default import to this property.
Object.defineProperty(adapter, 'default', { value: adapter });

export = adapter;
