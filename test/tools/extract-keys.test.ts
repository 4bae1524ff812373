import { extractKeys } from 'madlib-locale/tools';
import { expect, test } from 'vitest';

test.each([
  [
    "{{t 'a'}}{{{T \"b c\"}}}{{~_translate 'd'~}}{{&_html 'e'}}{{t 404}}",
    ['a', 'b c', 'd', 'e', '404'],
  ],
  ["{{link title=(upper (t 'a'))}}{{t 'b' (t 'c') x=(T 'd')}}", ['a', 'b', 'c', 'd']],
  ["{{> card (t 'a') x=(t 'b')}}{{#> frame x=(t 'c')}}{{t 'd'}}{{/frame}}", ['a', 'b', 'c', 'd']],
  ["{{#if (t 'a')}}{{t 'b'}}{{else if (t 'c')}}{{else}}{{t 'd'}}{{/if}}", ['a', 'b', 'c', 'd']],
  ["{{#*inline 'p'}}{{t 'a'}}{{/inline}}{{^x}}{{t 'b'}}{{/x}}", ['a', 'b']],
  ["{{t (if x 'a' (unless y 'b' 'c'))}}", ['a', 'b', 'c']],
  ["{{t 'it\\'s }} here'}}", ["it's }} here"]],
  ["{{! t 'a' }}{{!-- {{t 'b'}} --}}\\{{t 'c'}} {{{{raw}}}}{{t 'd'}}{{{{/raw}}}}", []],
  ["{{t}}{{x.t}}{{t.x 'a'}}{{cart 'b'}}{{translate 'd'}}", []],
  [
    "{{this.t 'a'}}{{x.t 'b'}}{{@t 'c'}}{{../../T 'd'}}{{x (@root.t 'e')}}",
    ['a', 'b', 'c', 'd', 'e'],
  ],
])('finds in %s', (source, keys) => {
  const { calls, dynamic } = extractKeys(source);
  expect([calls.map(({ key }) => key), dynamic]).toEqual([keys, []]);
});

test('gives variables, places, dynamic keys, declarations and formats', () => {
  const source = `{{tr 'a' 1 name=x}}
    {{t key}}
    {{t (if x 'b' (concat 'c' y))}}
    {{!-- i18n-keys: status.*, 'two words' --}}{{D 'day' x}}`;
  const onLine = (line) => ({ file: 'x.hbs', line });
  expect(extractKeys(source, { file: 'x.hbs', helpers: ['tr'] })).toEqual({
    calls: [
      { key: 'a', variables: ['0', 'name'], ...onLine(1) },
      { key: 'b', variables: [], ...onLine(3) },
    ],
    dynamic: [onLine(2), onLine(3)],
    declared: [
      { pattern: 'status.*', ...onLine(4) },
      { pattern: 'two words', ...onLine(4) },
    ],
    formats: [{ section: 'datetime', key: 'day', ...onLine(4) }],
  });
});

test.each(["\n{{t 'a'", '\n{{#if a}}{{/each}}', '\n{{!-- open'])(
  'names the line where %j breaks',
  (source) => {
    expect(() => extractKeys(source, { file: 'x.hbs' })).toThrow(
      /^x\.hbs:2: is not a valid template/,
    );
  },
);
