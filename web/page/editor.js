// The text boxes: the files that go into them, and the marks in them.

/**
 * @typedef {object} Problem
 * @property {boolean} isError
 * @property {string} text As the command prints it.
 * @property {{input: string, start: number, end: number} | null} place
 */

/** The box for each name that the compiler gives an input. */
const BOXES = { input: "expr", other: "other" };

/** A larger file is past the compiler's limit in any encoding, and would only clog its box. */
const LARGEST_FILE = 1 << 20;

/** @type {(reason: string) => Problem} */
const failure = (reason) => ({ isError: true, text: `error: ${reason}`, place: null });

/**
 * The text of a file: UTF-8, or what a byte-order mark or an XML declaration names. The browser has
 * every decoder already, and in the compiler their tables would add much to the download.
 * @type {(file: File) => Promise<string>}
 */
async function textOf(file) {
  if (file.size > LARGEST_FILE) throw new Error("it passes the playground's limit");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const marked = head.startsWith("\xff\xfe") ? "utf-16le" : head.startsWith("\xfe\xff") ? "utf-16be" : undefined;
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(head)?.[1];
  try {
    const text = new TextDecoder(marked ?? declared ?? "utf-8", { fatal: true }).decode(bytes);
    // UTF-16 with no byte-order mark can be valid UTF-8, with a NUL beside each letter.
    if (!text.slice(0, 2).includes("\0")) return text;
  } catch {
    // The decoder's own message gives no remedy.
  }
  throw new Error("its encoding is not known; save it as UTF-8");
}

/**
 * Sets what lies under a box's text, which must spell the same text.
 * @type {(box: string, pieces?: (Node | string)[]) => void}
 */
function underlay(box, pieces = [input(box).value]) {
  // Without something after it, a last line that is empty would have no height.
  byId(box).previousElementSibling?.replaceChildren(...pieces, " ");
}

/** @type {(box: string, name: string, problems: Problem[]) => void} */
function markProblems(box, name, problems) {
  const text = input(box).value;
  const marks = problems.flatMap(({ place, isError }) => (place?.input === name ? [{ ...place, isError }] : []));
  /** @type {(Node | string)[]} */
  const pieces = [];
  let done = 0;
  for (const { start, end, isError } of marks.sort((a, b) => a.start - b.start)) {
    if (start < done) continue;
    // A place between two characters marks the second.
    const stop = Math.max(end, start + 1);
    pieces.push(text.slice(done, start), element("mark", text.slice(start, stop) || " ", isError ? "error" : "warning"));
    done = stop;
  }
  underlay(box, [...pieces, text.slice(done)]);
  byId(box).ariaInvalid = String(marks.some(({ isError }) => isError));
}

/** @type {(problems: Problem[]) => void} */
function showProblems(problems) {
  const shown = problems.map(({ text, isError }) => element("pre", text, isError ? "error" : "warning"));
  byId("problems").replaceChildren(...shown);
  for (const [name, box] of Object.entries(BOXES)) markProblems(box, name, problems);
}
