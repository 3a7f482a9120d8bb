// Shows each kind of answer. The compiler escapes what it sends as HTML; all else is set as text.

/**
 * @typedef {{title: string, sections: string, lesson: Lesson}} Automata
 * @typedef {{titles: string[], onlyIn: (string | null)[]}} Comparison
 * @typedef {{skipped: string, kind: string, text: string, start: number, end: number}} Token
 * @typedef {{tokens: Token[], skipped: string}} Lexed
 */

/** The label and the ending of each file that a stage can be saved as. */
const DOWNLOADS = {
  Picture: { SVG: ".svg", PNG: ".png", PDF: ".pdf", TikZ: ".tex", DOT: ".dot", Mermaid: ".mmd" },
  Table: {
    Text: "-table.txt",
    CSV: "-table.csv",
    Markdown: "-table.md",
    LaTeX: "-table.tex",
    JSON: "-table.json",
    JFLAP: "-table.jff",
  },
};
/** The most tokens that are listed. All of them are marked in the text. */
const MOST_LISTED = 500;

/** @type {(tag: string, children: (Node | string)[], className?: string) => HTMLElement} */
function holding(tag, children, className = "") {
  const made = element(tag, "", className);
  made.append(...children);
  return made;
}

/** @type {(stage: string) => HTMLElement} */
function downloadMenu(stage) {
  const entries = Object.entries(DOWNLOADS).flatMap(([kind, endings]) => {
    const buttons = Object.entries(endings).map(([label, ending]) => {
      const button = element("button", label);
      button.dataset.file = stage + ending;
      button.ariaLabel = `${kind} as ${label}`;
      return button;
    });
    return [element("strong", kind), ...buttons];
  });
  return holding("details", [element("summary", "Download"), holding("div", entries, "menu")]);
}

/** @type {(answer: Automata) => void} */
function showAutomata({ sections, lesson }) {
  byId("stages").innerHTML = sections;
  for (const { stage } of lesson.machines) byId(stage).querySelector(".tools")?.append(downloadMenu(stage));
}

/** @type {(answer: {verdicts: {word: string, isAccepted: boolean, stranger: string | null}[]}) => void} */
function showVerdicts({ verdicts }) {
  const rows = verdicts.map(({ word, isAccepted, stranger }) => {
    const verdict = isAccepted ? "accepted" : "rejected";
    const reason = stranger === null ? "" : `“${stranger}” is not in the alphabet`;
    return holding("tr", [element("td", verdict, verdict), holding("td", [element("code", word)]), element("td", reason)]);
  });
  const accepted = verdicts.filter(({ isAccepted }) => isAccepted).length;
  byId("verdicts").replaceChildren(element("p", rows.length ? `${accepted} of ${rows.length} accepted.` : ""), holding("table", rows));
}

/** @type {(answer: Comparison) => void} */
function showComparison({ titles, onlyIn }) {
  const sides = ["first", "second"];
  const areEqual = onlyIn.every((word) => word === null);
  const findings = onlyIn.map((word, side) =>
    word === null
      ? element("p", `Every word of the ${sides[side]} is in the ${sides[1 - side]}.`)
      : holding("p", [`The ${sides[side]} accepts `, element("code", word), `, and the ${sides[1 - side]} rejects it.`]),
  );
  byId("verdict").replaceChildren(
    element("p", areEqual ? "Equivalent" : "Not equivalent", areEqual ? "accepted" : "rejected"),
    ...findings,
    element("p", `The first is read as ${titles[0]}, and the second as ${titles[1]}.`),
  );
}

/** @type {(answer: Lexed) => void} */
function showTokens({ tokens, skipped }) {
  const kinds = [...new Set(tokens.map(({ kind }) => kind))];
  /** @type {(tag: string, text: string, kind: string) => HTMLElement} */
  const coloured = (tag, text, kind) => {
    const made = element(tag, text, kind === "Error" ? "error rejected" : "");
    if (kind !== "Error") tint(made, kinds.indexOf(kind));
    return made;
  };
  const pieces = [...tokens.flatMap((token) => [token.skipped, coloured("mark", token.text, token.kind)]), skipped];
  const spelt = pieces.map((piece) => (typeof piece === "string" ? piece : piece.textContent)).join("");
  // A lexer over bytes may cut a character in two.
  underlay("text", spelt === input("text").value ? pieces : undefined);

  const errors = tokens.filter(({ kind }) => kind === "Error").length;
  /** @type {(count: number, noun: string) => string} */
  const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const cut = tokens.length > MOST_LISTED ? ` The first ${MOST_LISTED} are listed.` : "";
  const summary = `${counted(tokens.length, "token")}, with ${counted(errors, "error")}.${cut}`;
  const rows = tokens.slice(0, MOST_LISTED).map(({ kind, text, start, end }) => {
    const cells = [`${start}..${end}`, coloured("span", kind, kind), JSON.stringify(text)];
    return holding("tr", cells.map((cell) => holding("td", [cell])));
  });
  const head = holding("thead", [holding("tr", ["Bytes", "Kind", "Text"].map((title) => element("th", title)))]);
  byId("tokens").replaceChildren(element("p", summary), holding("table", [head, holding("tbody", rows)]));
}

/** @type {(name: string, bytes: number[]) => void} */
function save(name, bytes) {
  const href = URL.createObjectURL(new Blob([Uint8Array.from(bytes)], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
