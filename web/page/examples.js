// What the menu offers. The page opens on the first.

/** @type {Record<string, Partial<Fields>>} */
const EXAMPLES = {
  "Ends in abb": { expr: "(a+b)*abb", book: "dragon", other: "(a*b)*abb", list: "abb\nbabb\nab\n" },
  "Third symbol from the end": {
    expr: `δ    0     1
→ p  {p}   {p,q}
  q  {r}   {r}
  r  {s}   {s}
* s  -     -
`,
    other: "(0+1)*1(0+1)(0+1)",
  },
  "A DFA to minimise": {
    expr: `δ    a  b
→ A  B  C
  B  D  E
  C  E  D
* D  F  F
* E  F  F
  F  F  F
`,
    step: "0",
  },
  "Counting modulo six": { expr: "(aa)* ∩ (aaa)*", other: "(a^{6})*" },
  "Are these the same?": { expr: "(a+b)*", other: "a*+b*", view: "compare" },
  "A programmer's pattern": { expr: String.raw`/-?\d+(\.\d+)?/`, word: "3.14" },
  "A lexer": {
    expr: String.raw`lexer calc {
    skip /\s+/;
    Let = "let";
    Name = /[a-z]+/;
    Number = /[0-9]+/;
    Operator = /[-+*=]/;
}
`,
    text: "let letter = 12 * x\nlet y = letter ? 3",
    view: "lex",
  },
};
