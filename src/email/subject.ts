import Handlebars from 'handlebars';

const LINE_BREAKS = /[\n\v\f\r\u0085\u2028\u2029]+/g;
/** A noncharacter, which no text holds. */
const MARK = '\uffff';

/** Without escaping, Handlebars joins `{{a}}{{b}}` by `+` and so adds numbers, unless text leads. */
class LeadWithText extends Handlebars.Visitor {
  override Program(program: hbs.AST.Program): void {
    super.Program(program);
    const lead = { type: 'ContentStatement', value: MARK, original: MARK, loc: program.loc };
    program.body.unshift(lead);
  }
}

/** A template for a header: not HTML-escaped, and one line whatever its values hold. */
export function compileSubject(
  handlebars: typeof Handlebars,
  source: string,
): Handlebars.TemplateDelegate {
  const program = handlebars.parse(source);
  new LeadWithText().accept(program);
  const template = handlebars.compile(program, { noEscape: true });
  return (context, options) =>
    template(context, options).replaceAll(MARK, '').replace(LINE_BREAKS, ' ').trim();
}
