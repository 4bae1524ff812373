const SKIPPED = String.raw`<!--[^]*?(?:-->|$)|<(?<raw>style|script)\b[^]*?(?:<\/\k<raw>|$)`;
const TAG = String.raw`(?<tag><[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^<>])*)`;
/** Comments and elements that hold no markup, or else a start tag up to its `>`. */
const MARKUP = new RegExp(`${SKIPPED}|${TAG}`, 'gi');
const ATTRIBUTE = /(?<=[\s"'/])([^\s"'=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*))/g;

/** Puts what `replace` returns for a `style` attribute's value in the place of that attribute. */
export function replaceStyleAttributes(
  html: string,
  replace: (style: string, attribute: string) => string,
): string {
  const inTag = (attribute: string, name: string, ...values: (string | undefined)[]): string => {
    const [doubleQuoted, singleQuoted, bare = ''] = values;
    const isStyle = name.toLowerCase() === 'style';
    return isStyle ? replace(doubleQuoted ?? singleQuoted ?? bare, attribute) : attribute;
  };
  return html.replace(MARKUP, (markup, _raw, tag?: string) =>
    tag ? tag.replace(ATTRIBUTE, inTag) : markup,
  );
}
