declare module 'underscore.string/capitalize' {
  function capitalize(text: string): string;
  export = capitalize;
}

declare module 'handlebars-layouts' {
  export function register(handlebars: unknown): void;
}
