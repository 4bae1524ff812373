// Run on the project's own juice and html-to-text, and on the lowest and newest of each.

export const STYLE = 'p { --ink: red; color: var(--ink) }';

/** A template, the value of `x`, and the HTML with `STYLE`. */
export const STYLED = [
  [
    '<p style="font-family: {{x}}">',
    "'Open Sans', serif",
    `<p style="color: red; font-family: 'Open Sans', serif;"></p>`,
  ],
  [
    `<p STYLE='font-family: {{x}}; top: 0'>`,
    '"A;B"',
    `<p style="color: red; font-family: 'A;B'; top: 0;"></p>`,
  ],
  ['<p style="bold; margin: 0">', '', '<p style="color: red; margin: 0;"></p>'],
  ['<p style="top: 0; left: {{x}}; bold">', '', '<p style="color: red; top: 0;"></p>'],
  ['<p style="font: {{x}}; top: 0">', "O'Hara }", '<p style="color: red; top: 0;"></p>'],
  ['<p style="font: {{x}}; top: 0">', '(none)', '<p style="color: red; top: 0;"></p>'],
  ['<p style=top:0;bold>', '', '<p style="color: red; top: 0;"></p>'],
  ['<p style="font: {{x}}; top: 0">', 'A&B', '<p style="color: red; top: 0;"></p>'],
  ['<p style=" ; ">', '', '<p style="color: red;"></p>'],
  [
    '<p style="background: url({{x}}); top: calc(1px + (2px * 3))">',
    'a.png?b=1&c',
    '<p style="color: red; background: url(a.png?b&#x3D;1&amp;c); top: calc(1px + (2px * 3));"></p>',
  ],
  [
    '<p title="a style=b > c" style="--ink: blue;">style="bold"',
    '',
    '<p title="a style=b > c" style="color: blue;">style="bold"</p>',
  ],
];

/** HTML, and its text part. */
export const TEXTS = [
  [
    '<p style="white-space: pre-line">Ann &amp; Bo\r\n  1 &lt;b&gt; St\nLeeds</p>',
    'Ann & Bo\n1 <b> St\nLeeds',
  ],
  ['<style>p { white-space: PRE-WRAP }</style><p><b>a\nb</b>\n\nc</p>d\ne', 'a\nb\n\nc\n\nd e'],
  ['<p style="white-space: pre-line">a\n<i style="white-space: normal">b\nc</i></p>', 'a\nb c'],
  [
    '<table style="white-space: pre-line">\n<tr>\n<td>a\nb</td>\n</tr>\n<tr><td>c</td></tr></table>',
    'a\nb\nc',
  ],
  ['<div style="white-space: pre-line">\n  a\n  b\n</div><div>c</div>', 'a\nb\nc'],
  ['<p>x</p><p style="white-space: pre-line">\n  a\n  b\n</p>', 'x\n\na\nb'],
  ['<p><span style="white-space: pre-line">a\n</span>b</p>', 'a\nb'],
  ['<center>Order 12</center><center>34 items</center>', 'Order 12\n34 items'],
  ['<dl><dt>Order<dd>12<dt>Items<dd>34</dl>', 'Order\n12\nItems\n34'],
  ['<p>a<span style="display: block">b</span>c</p>d', 'a\nb\nc\n\nd'],
  ['<style>a { display: block }</style><a href="/x">a</a><a href="/y">b</a>', 'a [/x]\nb [/y]'],
  ['<a href="/x"><img alt="a" style="display: block"></a>b', 'a [/x]\nb'],
  ['<div style="display: flex"><b>12</b><b>34</b></div>', '12 34'],
  ['<p style="display: flex">Hello <b>Ann</b>, welcome</p>', 'Hello Ann, welcome'],
  ['<blockquote>a<br><br><br><br>b</blockquote>', '> a\n>\n> b'],
  ['<table><tr><td><center>a</center><td style="display: table-cell">b</table>', 'a b'],
  ['<ul><li style="display: block">a<li>b</ul>', ' * a\n * b'],
  [
    ['a', '&#8202;', 'b']
      .map(
        (text) =>
          `${'<table><tr><td>'.repeat(4)}<div>${text}</div>${'</td></tr></table>'.repeat(4)}`,
      )
      .join(''),
    'a\n\nb\n',
  ],
  ['a<br><br><br><br><pre>b\n\n\n\n  c</pre><h1>d</h1>', 'a\n\nb\n\n\n\n  c\n\nd'],
  ['<textarea>A&B &amp; <b></textarea>', 'A&B & <b>'],
  ['<div style="DISPLAY : none !important">a</div><p hidden>b</p>c', 'c'],
  ['<span style="max-height:0;overflow:hidden">a</span><i style="opacity:0">b</i>c', 'c'],
  ['<p style="font-size:0;opacity:0.5;max-height:0">a</p>', 'a'],
  [
    '<style>.pre, .x > i { display: none } @media print { .y { display: none } }</style>' +
      '<a class="pre" href="x">a</a><b class="y">b</b>',
    'b',
  ],
  ['<style media="print">.a { display: none }</style><p class="a">a</p>', 'a'],
  ['<style media="(max-width: 600px)">.a { display: none }</style><p class="a">a</p>', 'a'],
  ['<style media="print, screen">.a { display: none }</style><p class="a">a</p>b', 'b'],
  [
    '<style>@media print { @supports (top: 0) { .a { display: none } } }</style><p class="a">a</p>',
    'a',
  ],
  ['<style>.a { display: none } .a { display: block }</style><p class="a">a</p>', 'a'],
  ['<style>p.a { display: none } .a { display: block }</style><p class="a">a</p>b', 'b'],
  [
    '<style>#a { display: block } .a.a:not(i) { display: none }</style><p id="a" class="a">a</p>',
    'a',
  ],
  ['<style>.a { display: none }</style><p class="a" style="display: block">a</p>', 'a'],
  ['<style>.a { display: none !important }</style><p class="a" style="display: block">a</p>b', 'b'],
  [
    '<p style="display: none; display: block">a</p><p hidden style="display: block">b</p>',
    'a\n\nb',
  ],
  ['<p style="visibility: hidden">a<img alt="b"><i style="visibility: visible">c</i></p>', 'c'],
  ['<style>.a { max-height: 0 }</style><p class="a" style="overflow: hidden">a</p>b', 'b'],
  [
    '<style>@import url("https://fonts.googleapis.com/css2?family=Inter:wght@400;700&display=swap");' +
      '.pre { display: none }</style><p class="pre">a</p>b',
    'b',
  ],
  [
    '<style><!-- a::before, div > .a { content: "}<"; display: none } --></style><div><i class="a">a</i>b</div>',
    'b',
  ],
  [
    '<!--[if mso]><style>.a { display: none }</style><![endif]--><p class="a">&lt;a&gt; &amp;lt;</p>',
    '<a> &lt;',
  ],
  [`<p style="content: 'a;display:none;'">a</p><style>.a { display: none`, 'a'],
  ['<img src="https://example.com/a.png" alt="A &amp; B"><img src="pixel.gif">', 'A & B'],
  [
    '<a href="https://example.com/?a&amp;b">https://example.com/?a&amp;b</a> ' +
      '<a href="mailto:a@example.com">a@example.com</a> <a href="/x">b</a>',
    'https://example.com/?a&b a@example.com b [/x]',
  ],
];
