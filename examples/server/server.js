// Each request is rendered in its own language and zone: try /?zone=Asia/Tokyo.
const { join } = require('node:path');
const express = require('express');
const { create } = require('express-handlebars');
const localeManager = require('madlib-locale');
const locales = require('../locales.json');
const order = require('../order.json');

const views = join(__dirname, '../views');
const engine = create({ extname: '.hbs', layoutsDir: __dirname, defaultLayout: 'layout' });
const app = express().engine('.hbs', engine.engine).set('view engine', '.hbs').set('views', views);

app.get('/order.css', (_, response) => response.sendFile('order.css', { root: views }));

app.get('/', (request, response) => {
  const locale = localeManager.negotiate(request.get('Accept-Language'), locales);
  response.vary('Accept-Language');
  response.render('order', { ...order, locale, timeZone: request.query.zone });
});

app.use((error, _request, response, next) => {
  if (error.code !== 'invalid-option') return next(error);
  response.status(400).type('text').send(error.message);
});

const options = { locales, fromContext: true, timeZone: 'UTC' };
localeManager
  .initialize(engine.handlebars, 'en-GB', join(__dirname, '../../i18n'), options)
  .done(() => {
    const server = app.listen(process.env.PORT ?? 8081, '127.0.0.1', (error) => {
      if (error) throw error;
      console.log(`Open http://127.0.0.1:${server.address().port}/`);
    });
  });
