// Keeps the input in the URL's fragment, which a browser sends to nobody.

/**
 * @typedef {object} Fields
 * @property {string} expr An expression, an automaton or a pattern file.
 * @property {string} view The tab that is open.
 * @property {string} book Whose rules build the ε-NFA.
 * @property {string} item Which item of a pattern file is shown.
 * @property {string} word The word to run.
 * @property {string} step The step that is shown, unless it is the last.
 * @property {string} mode What is stepped through, if it is `thompson`.
 * @property {string} alphabet The symbols, if they are not simply those that are used.
 * @property {string} at Where the reader has put the states.
 * @property {string} subsets Whether they are `hidden`.
 * @property {string} list The words to test.
 * @property {string} other The language to compare with.
 * @property {string} text The text to lex.
 */

/** @type {Fields} */
const BLANK = { expr: "", view: "automata", book: "sipser", item: "", word: "", step: "", mode: "", alphabet: "", at: "", subsets: "", list: "", other: "", text: "" };

/** @type {(text: string) => string} */
const unescaped = (text) =>
  text.replace(/(%[0-9a-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.split("%").slice(1), (byte) => parseInt(byte, 16))),
  );

/**
 * A link may list a sign in its alphabet without the quotes that the compiler asks for.
 * @type {(alphabet: string) => string}
 */
function withSignsQuoted(alphabet) {
  if (/["']|^\p{L}+ *=/u.test(alphabet)) return alphabet;
  const bareSign = /(?!^\{|\}$|(?<=\w)-\w)[^\p{L}\p{N}\p{M}\s,#_]/gu;
  const quoted = alphabet.replace(bareSign, (sign) => JSON.stringify(sign));
  // With a sign between them, `ab` and `cd` would be two words.
  return quoted === alphabet ? alphabet : quoted.replace(/[\p{L}\p{N}](?=[\p{L}\p{N}])/gu, "$& ");
}

/**
 * People write these by hand, so `+` is no space as it is to `URLSearchParams`, and `&` ends a
 * field only before the name of another.
 * @type {(fragment: string) => Partial<Fields>}
 */
function readAddress(fragment) {
  const start = new RegExp(`(?:^#|&)(${Object.keys(BLANK).join("|")})=`);
  const [, ...pieces] = fragment.split(start);
  const names = pieces.filter((_, at) => at % 2 === 0);
  const fields = Object.fromEntries(names.map((name, at) => [name, unescaped(pieces[2 * at + 1])]));
  return fields.alphabet ? { ...fields, alphabet: withSignsQuoted(fields.alphabet) } : fields;
}

/** @type {(fields: Fields) => string} */
function addressOf(fields) {
  /** @type {(text: string) => string} */
  const escaped = (text) =>
    [...new TextEncoder().encode(text)]
      .map((byte) => {
        const character = String.fromCharCode(byte);
        return /[\w()*+.~/,-]/.test(character) ? character : `%${byte.toString(16).padStart(2, "0").toUpperCase()}`;
      })
      .join("");
  const blank = new Map(Object.entries(BLANK));
  const given = Object.entries(fields).filter(([name, value]) => name === "expr" || value !== blank.get(name));
  return `#${given.map(([name, value]) => `${name}=${escaped(value)}`).join("&")}`;
}
