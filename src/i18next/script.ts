// For a script tag, where Handlebars and i18next are globals.
import { createAdapter } from './adapter';

const globals = globalThis as { Handlebars?: unknown; i18next?: unknown };

export = createAdapter({ handlebars: () => globals.Handlebars, i18next: () => globals.i18next });
