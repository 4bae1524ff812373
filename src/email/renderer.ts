import Handlebars from 'handlebars';
import { register as registerLayouts } from 'handlebars-layouts';
import { createReport, invalidOption, LocaleError, toText } from '../errors';
import { defineFormatter, type Host, localeOf } from '../helpers/reader';
import { hostOf } from '../helpers/register';
import type { LocaleManager } from '../locale-manager';
import { loadHelperFile } from './helper-files';
import { FORMATTERS } from './helpers';
import { inlineStyle, toPlainText } from './peers';
import { compileSubject } from './subject';
import { fillText, type Texts } from './texts';

export interface RendererOptions {
  /** `en_US` by default, or the current locale of `localeManager`. */
  locale?: string;
  texts?: Texts;
  /** Its helpers and locale files serve the template, `t` included. */
  localeManager?: LocaleManager;
  /** A template for `renderMail`. */
  subject?: string;
  /** Anything else is passed on to the helper files. */
  [other: string]: unknown;
}

export interface Recipient {
  locale?: string;
  timeZone?: string;
}

export interface Mail {
  subject: string;
  html: string;
  text: string;
}

type HelperFile = string | ((handlebars: typeof Handlebars, opts: RendererOptions) => unknown);

const DEFAULT_LOCALE = 'en-US';
const WITHOUT_MANAGER: Host = { report: createReport(), localeNameFor: (asked) => asked };

export class Renderer {
  readonly #handlebars = Handlebars.create();
  readonly #template: Handlebars.TemplateDelegate;
  readonly #subject: Handlebars.TemplateDelegate;
  readonly #style?: string | null;
  readonly #opts: RendererOptions;
  readonly #host: Host;
  readonly #loading: Promise<unknown>;
  #notReady?: Error;

  constructor(
    template: string,
    layout?: string | null,
    style?: string | null,
    opts?: RendererOptions | null,
    helperFiles?: HelperFile[] | null,
  ) {
    if (typeof template !== 'string') throw invalidOption('The template', 'a string', template);
    this.#opts = { ...opts };
    this.#style = style;
    this.#template = this.#handlebars.compile(template);
    this.#subject = compileSubject(this.#handlebars, opts?.subject ?? '');
    // Compiled here, or handlebars-layouts would compile it again for every mail.
    if (layout) this.#handlebars.registerPartial('layout', this.#handlebars.compile(layout));
    this.#host = this.#registerHelpers();
    this.#loading = this.#extend(helperFiles ?? []);
  }

  /** Resolves when the helper files have loaded. Only one that needs `import()` takes time. */
  async waitLoad(): Promise<void> {
    await this.#loading;
    if (this.#notReady) throw this.#notReady;
  }

  render(context?: unknown, recipient?: Recipient): string {
    const html = this.#run(this.#template, context, recipient);
    return this.#style ? inlineStyle(html, this.#style) : html;
  }

  /** The fields that nodemailer's `sendMail` takes. */
  renderMail(context?: unknown, recipient?: Recipient): Mail {
    const html = this.render(context, recipient);
    return { subject: this.#run(this.#subject, context, recipient), html, text: toPlainText(html) };
  }

  #run(template: Handlebars.TemplateDelegate, context: unknown, recipient?: Recipient): string {
    if (this.#notReady) throw this.#notReady;
    const asked = localeOf({ data: { locale: recipient?.locale, root: context } }, this.#host);
    const locale = asked ?? this.#opts.locale;
    return template(context, { data: { locale, timeZone: recipient?.timeZone } });
  }

  #registerHelpers(): Host {
    const { localeManager, texts, locale: ownLocale = DEFAULT_LOCALE } = this.#opts;
    const handlebars = this.#handlebars;
    const translate = defineFormatter('t', WITHOUT_MANAGER, (call) => {
      call.key = toText(call.args[0] ?? '');
      return fillText(
        texts,
        call.key,
        [call.locale, ownLocale],
        [call.named, call.root],
        call.doubts,
      );
    });
    handlebars.registerHelper('t', translate);
    localeManager?.registerHelpers(handlebars);
    const host = hostOf(handlebars) ?? WITHOUT_MANAGER;
    registerLayouts(handlebars);
    for (const [name, format] of Object.entries(FORMATTERS)) {
      handlebars.registerHelper(name, defineFormatter(name, host, format));
    }
    return host;
  }

  /** Runs the helper files in order. Until the last has run, rendering is refused. */
  #extend(files: HelperFile[]): Promise<unknown> {
    const opts = { locale: DEFAULT_LOCALE, texts: {}, ...this.#opts };
    const run = (extension: unknown): unknown =>
      (extension as Exclude<HelperFile, string>)(this.#handlebars, opts);
    const load = (file: HelperFile): unknown => {
      const extension = typeof file === 'function' ? file : loadHelperFile(file);
      return extension instanceof Promise ? extension.then(run) : run(extension);
    };
    const last = files.reduce<unknown>(
      (previous, file) =>
        previous instanceof Promise ? previous.then(() => load(file)) : load(file),
      undefined,
    );
    if (!(last instanceof Promise)) return Promise.resolve();
    const message = 'A helper file is still loading. Wait for waitLoad() first.';
    this.#notReady = new LocaleError('not-initialized', message);
    return last.then(
      () => (this.#notReady = undefined),
      (error: Error) => (this.#notReady = error),
    );
  }
}
