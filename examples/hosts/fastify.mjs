// Run this in a project that has the locale files and the templates of docs/servers.md.
import view from '@fastify/view';
import Fastify from 'fastify';
import handlebars from 'handlebars';
import localeManager from 'madlib-locale';

const locales = ['en', 'de'];
await localeManager.initialize(handlebars, 'en', { locales, fromContext: true });

const app = Fastify().register(view, { engine: { handlebars }, root: 'views', layout: 'layout' });
app.addHook('preHandler', async (request, reply) => {
  reply.locals = { locale: localeManager.negotiate(request.headers['accept-language'], locales) };
  reply.header('Vary', 'Accept-Language');
});
app.get('/', (request, reply) => reply.view('page', { who: 'Ann' }));
await app.listen({ port: process.env.PORT ?? 3000 });
