// Run this in a project that has the locale files and the templates of docs/servers.md.
import express from 'express';
import hbs from 'hbs';
import localeManager from 'madlib-locale';

const locales = ['en', 'de'];
await localeManager.initialize(hbs.handlebars, 'en', {
  locales,
  fromContext: true,
  missingValue: '',
});

const app = express().set('view engine', 'hbs');
app.use((request, response, next) => {
  response.locals.locale = localeManager.negotiate(request.get('Accept-Language'), locales);
  response.vary('Accept-Language');
  next();
});
app.get('/', (request, response) => response.render('page', { who: 'Ann' }));
app.listen(process.env.PORT ?? 3000, 'localhost');
