// Run this in a project that has the locale files and the templates of docs/servers.md.
import express from 'express';
import { create } from 'express-handlebars';
import localeManager from 'madlib-locale';

const locales = ['en', 'de'];
const engine = create({ extname: 'hbs', layoutsDir: 'views', defaultLayout: 'layout' });
await localeManager.initialize(engine.handlebars, 'en', { locales, fromContext: true });

const app = express().engine('hbs', engine.engine).set('view engine', 'hbs');
app.get('/', (request, response) => {
  const locale = localeManager.negotiate(request.get('Accept-Language'), locales);
  response.vary('Accept-Language').render('page', { who: 'Ann', locale });
});
app.listen(process.env.PORT ?? 3000, 'localhost');
