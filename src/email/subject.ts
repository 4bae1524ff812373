import Handlebars from 'handlebars';
import type { Helper } from '../helpers/helper';
import { memoize } from '../memoize';
import { withoutMarkup } from './plain-text';

type Template = Handlebars.TemplateDelegate;

const LINE_BREAKS = /[\n\v\f\r\u0085\u2028\u2029]+/g;

const ESCAPED = ['&', '<', '>', '"', "'", '`', '='];
const CHARACTERS = new Map(
  ESCAPED.map((character) => [Handlebars.escapeExpression(character), character]),
);

/** Undoes Handlebars' escaping, for what was compiled as HTML elsewhere. */
const unescape = (html: unknown): string =>
  String(html).replace(/&#?\w+;/g, (entity) => CHARACTERS.get(entity) ?? entity);

/**
 * Without escaping, Handlebars compiles `{{a}}{{b}}` to `a + b`, which adds two numbers. An empty
 * text at the start of each block makes it join them as text.
 */
class LeadWithEmptyText extends Handlebars.Visitor {
  override Program(program: hbs.AST.Program): void {
    super.Program(program);
    program.body.unshift(...Handlebars.parse('{{#if false}}{{/if}}').body);
  }
}

/** The helper, with `convert` applied to what it returns. */
const converting = (helper: Helper, convert: (html: string) => string): Helper =>
  function (...args) {
    return convert(String(helper.apply(this, args)));
  };

/**
 * A template for a header: plain text, and one line whatever its values hold. Handlebars keeps a
 * partial as its first caller compiled it, so the subject has partials of its own.
 */
export class Subject {
  readonly #template: Template;
  readonly #sources = new WeakMap<Template, string>();
  readonly #compile = memoize((source): Template => {
    const program = this.handlebars.parse(source);
    new LeadWithEmptyText().accept(program);
    return this.handlebars.compile(program, { noEscape: true });
  });

  constructor(
    private readonly handlebars: typeof Handlebars,
    source: string,
  ) {
    this.#template = this.#compile(source);
  }

  /** Compiles the body's partials and keeps their sources. Call it before each render. */
  notePartials(): void {
    for (const [name, source] of Object.entries<unknown>(this.handlebars.partials)) {
      if (typeof source !== 'string') continue;
      const template = this.handlebars.compile(source);
      this.#sources.set(template, source);
      this.handlebars.registerPartial(name, template);
    }
  }

  render(context: unknown, data: object): string {
    const options = {
      data: { ...data, isPlainText: true },
      partials: this.#partials(),
      helpers: this.#helpers(),
    };
    return this.#template(context, options).replace(LINE_BREAKS, ' ').trim();
  }

  #partials(): Record<string, Template> {
    const asText = (html: Template): Template => {
      const source = this.#sources.get(html);
      return (context, options) =>
        source === undefined
          ? unescape(html(context, options))
          : this.#compile(source)(context, options);
    };
    const partials = Object.entries<Template>(this.handlebars.partials);
    return Object.fromEntries(partials.map(([name, html]) => [name, asText(html)]));
  }

  /** Plain-text versions of the helpers that write HTML. */
  #helpers(): Record<string, Helper> {
    const { _html, embed, extend } = this.handlebars.helpers as Record<string, Helper>;
    return {
      embed: converting(embed!, unescape),
      extend: converting(extend!, unescape),
      ...(_html && { _html: converting(_html, withoutMarkup) }),
    };
  }
}
