import Handlebars from 'handlebars';
import { register as registerLayouts } from 'handlebars-layouts';
import { createReport, invalidOption, LocaleError } from '../errors';
import { defineFormatter, type FormatterCall, type Host, askedLocaleOf } from '../helpers/reader';
import { hostOf } from '../helpers/register';
import type { LocaleManager } from '../locale-manager-type';
import { registerUnlessInContext, throwHelper } from './context-helpers';
import { loadHelperFile } from './helper-files';
import { FORMATTERS, LOCALE_FORMATTERS } from './helpers';
import { inlineStyle } from './inline-style';
import { toPlainText } from './plain-text';
import { Subject } from './subject';
import { type Texts, translateFromTexts } from './texts';

export interface RendererOptions {
  /** `en_US` by default, or the current locale of `localeManager`. */
  locale?: string;
  /** A text for each key, or an object with a text for each locale. `t` prints them. */
  texts?: Texts;
  /** The template gets this manager's helpers, including its `t`, and so uses its locale files. */
  localeManager?: LocaleManager;
  /** A template for `renderMail`. */
  subject?: string;
  /** Anything else is passed on to the helper files. */
  [other: string]: unknown;
}

/** Whom one mail is rendered for. */
export interface Recipient {
  /** Such as `de-DE`. The default is the renderer's locale. */
  locale?: string;
  /** An IANA name, such as `Europe/Berlin`. */
  timeZone?: string;
}

export interface Mail {
  /** One line of plain text. */
  subject: string;
  /** The body, with the style sheet inlined. */
  html: string;
  /** What a reader of the HTML sees, as plain text. */
  text: string;
}

type HelperFile = string | ((handlebars: typeof Handlebars, opts: RendererOptions) => unknown);

const DEFAULT_LOCALE = 'en-US';
const WITHOUT_MANAGER: Host = { report: createReport(), localeNameFor: (asked) => asked };

/**
 * Renders one kind of mail for any number of recipients.
 *
 * @example
 * const renderer = new Renderer('<p>{{nfc total}}</p>', null, 'p { color: teal }', { subject: 'Paid' });
 * const { subject, html, text } = renderer.renderMail({ total: 5 }, { locale: 'de-DE' });
 */
export class Renderer {
  readonly #handlebars = Handlebars.create();
  readonly #template: Handlebars.TemplateDelegate;
  readonly #subject: Subject;
  readonly #style?: string | null;
  readonly #opts: RendererOptions;
  readonly #host: Host;
  readonly #loading: Promise<unknown>;
  #notReady?: Error;

  /**
   * @param template The Handlebars source of the body.
   * @param layout Becomes the partial `layout`, for the helpers of handlebars-layouts.
   * @param style CSS to inline, which needs the package juice.
   * @param helperFiles Functions that add helpers and partials, or paths of files that export one.
   */
  constructor(
    template: string,
    layout?: string | null,
    style?: string | null,
    opts?: RendererOptions | object | null,
    helperFiles?: HelperFile[] | null,
  ) {
    if (typeof template !== 'string') throw invalidOption('The template', 'a string', template);
    this.#opts = { ...opts };
    this.#style = style;
    this.#template = this.#handlebars.compile(template);
    this.#subject = new Subject(this.#handlebars, this.#opts.subject ?? '');
    if (layout) this.#handlebars.registerPartial('layout', layout);
    this.#host = this.#registerHelpers();
    this.#loading = this.#extend(helperFiles ?? []);
  }

  /** Resolves when the helper files have loaded. Only one that needs `import()` takes time. */
  async waitLoad(): Promise<void> {
    await this.#loading;
    if (this.#notReady) throw this.#notReady;
  }

  /** The HTML of the mail. */
  render(context?: unknown, recipient?: Recipient): string {
    if (this.#notReady) throw this.#notReady;
    this.#subject.notePartials();
    const html = this.#template(context, { data: this.#dataFor(context, recipient) });
    return this.#style ? inlineStyle(html, this.#style) : html;
  }

  /** The fields that nodemailer's `sendMail` takes. It needs the package html-to-text. */
  renderMail(context?: unknown, recipient?: Recipient): Mail {
    const html = this.render(context, recipient);
    const subject = this.#subject.render(context, this.#dataFor(context, recipient));
    return { subject, html, text: toPlainText(html) };
  }

  /** The renderer's own locale is only a default, so one in the context comes first. */
  #dataFor(root: unknown, recipient?: Recipient): Recipient {
    const asked = askedLocaleOf({ data: { locale: recipient?.locale, root } }, this.#host);
    return { locale: asked ?? this.#opts.locale, timeZone: recipient?.timeZone };
  }

  /** With a manager, all helpers follow its options, and its `t` replaces the one for `texts`. */
  #registerHelpers(): Host {
    const { localeManager, texts, locale } = this.#opts;
    const handlebars = this.#handlebars;
    localeManager?.registerHelpers(handlebars);
    const host = hostOf(handlebars) ?? WITHOUT_MANAGER;
    for (const [name, format] of Object.entries(FORMATTERS)) {
      const escaping = (call: FormatterCall): unknown => {
        const result = format(call);
        return typeof result === 'string' ? call.escape(result) : result;
      };
      handlebars.registerHelper(name, defineFormatter(name, handlebars, host, escaping));
    }
    if (!localeManager) {
      const t = (call: FormatterCall): string =>
        translateFromTexts(texts, locale ?? DEFAULT_LOCALE, call);
      handlebars.registerHelper('t', defineFormatter('t', handlebars, host, t));
      for (const [name, format] of Object.entries(LOCALE_FORMATTERS)) {
        registerUnlessInContext(handlebars, name, defineFormatter(name, handlebars, host, format));
      }
    }
    registerUnlessInContext(handlebars, 'throw', throwHelper);
    registerLayouts(handlebars);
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
    let last: unknown;
    for (const file of files) {
      last = last instanceof Promise ? last.then(() => load(file)) : load(file);
    }
    if (!(last instanceof Promise)) return Promise.resolve();
    const message = 'A helper file is still loading. Wait for waitLoad() first.';
    this.#notReady = new LocaleError('not-initialized', message);
    return last.then(
      () => (this.#notReady = undefined),
      (error: Error) => (this.#notReady = error),
    );
  }
}
