// Run this in a project that has the locale files and the templates of docs/servers.md.
import { MailerModule, MailerService } from '@nestjs-modules/mailer';
import { HandlebarsAdapter } from '@nestjs-modules/mailer/adapters/handlebars.adapter';
import { NestFactory } from '@nestjs/core';
import Handlebars from 'handlebars';
import localeManager from 'madlib-locale';

await localeManager.initialize(Handlebars, 'en', { locales: ['de'], fromContext: true });

const mailerModule = MailerModule.forRoot({
  transport: { jsonTransport: true },
  template: { dir: 'views', adapter: new HandlebarsAdapter() },
  options: { layout: 'layout' },
});
const app = await NestFactory.createApplicationContext(mailerModule, { logger: false });
const mailer = app.get(MailerService);
const send = (locale) =>
  mailer.sendMail({ to: 'ann@example.com', template: 'page', context: { who: 'Ann', locale } });
for (const { message } of await Promise.all([send('de'), send('en')])) {
  console.log(JSON.parse(message).html);
}
