// Run this in a project that has the locale files and the templates of docs/servers.md.
import Hapi from '@hapi/hapi';
import vision from '@hapi/vision';
import Handlebars from 'handlebars';
import localeManager from 'madlib-locale';

const locales = ['en', 'de'];
await localeManager.initialize(Handlebars, 'en', { locales, fromContext: true });

const server = Hapi.server({ host: 'localhost', port: process.env.PORT ?? 3000 });
await server.register(vision);
server.views({
  engines: { hbs: Handlebars },
  path: 'views',
  layout: true,
  layoutKeyword: 'body',
  context: ({ headers }) => ({
    locale: localeManager.negotiate(headers['accept-language'], locales),
  }),
});
const handler = (request, h) => h.view('page', { who: 'Ann' }).vary('Accept-Language');
server.route({ method: 'GET', path: '/', handler });
await server.start();
