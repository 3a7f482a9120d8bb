// Asks the compiler about whatever is in the boxes, each time that changes.

import { Gallery } from "./gallery.js";
import { Pad } from "./pad.js";
import { Timeline } from "./timeline.js";

/**
 * @typedef {object} Reply
 * @property {any} answer Its shape depends on the question. It is null after an error.
 * @property {Problem[]} problems
 * @property {string[]} items The items of a pattern file.
 */

const PATIENCE_SECONDS = 30;
/** Browsers refuse to change the address more often than a few times a second. */
const ADDRESS_MILLISECONDS = 350;
/** An input with more lines than this goes beside its results. */
const FEW_LINES = 2;

/** The request in progress for each purpose. @type {Map<string, AbortController>} */
const pending = new Map();
/** What the reader has chosen, where no control holds it. */
const chosen = { view: BLANK.view, item: BLANK.item, step: Infinity };
/** The input of the automata that are on the page, which a word is run on. */
let drawn = {};
let refreshes = 0;
/** @type {number | undefined} */
let addressTimer;
/** Whether nothing has been changed since the page, an example or a link was opened. */
let isUntouched = true;
/** The changes to the drawing that are still to be made, one after another. @type {Promise<unknown>} */
let edits = Promise.resolve();

const timeline = new Timeline(fields, load, { undo: byId("undo"), redo: byId("redo") });
const pad = new Pad(byId("draw"), (change, centres) => (edits = edits.then(() => edit(change, centres(), pad.hasDrawing))));
const gallery = new Gallery({
  beforeChange: () => timeline.mark(),
  async draw(stage) {
    rememberSoon();
    const reply = await ask(stage, { ...drawn, pictures: pictures(), ask: "picture", stage });
    if (reply) showProblems(reply.problems);
    return reply?.answer?.svg;
  },
  afterChange: () => stepper.relight(),
});

const stepper = new Stepper(async (word) => {
  const reply = await ask("run", { ...drawn, ask: "run", word });
  if (reply && !reply.answer) showProblems(reply.problems);
  return reply?.answer ?? undefined;
});

/** How each view shows its answer. @type {Record<string, (answer: any) => unknown>} */
const VIEWS = {
  automata(answer) {
    drawn = subject();
    showAutomata(answer);
    for (const { stage, states } of answer.lesson.machines) gallery.hang(byId(stage), states.some(({ subset }) => subset.length));
    return stepper.open(answer.lesson, chosen.step);
  },
  draw(drawing) {
    pad.show(drawing);
    byId("adopt").hidden = pad.hasDrawing || !input("expr").value.trim();
  },
  steps: ({ html }) => (byId("solution").innerHTML = html),
  words: showVerdicts,
  compare: showComparison,
  expression({ expression, html }) {
    byId("equivalent").textContent = expression;
    byId("elimination").innerHTML = html ?? "";
  },
  lex: showTokens,
  rust({ code, isPlain }) {
    byId("code").textContent = code;
    byId("save-code").dataset.file = isPlain ? "plain.rs" : "pattern.rs";
    const isInstead = !isPlain && input("plain").checked;
    byId("about-code").textContent = isInstead ? "Only a small DFA for whole words has a plain form." : "It needs no other crate.";
  },
};

const pictures = () => ({ arrangements: gallery.arrangements, hidesSubsets: gallery.hidesSubsets });
const subject = () => ({ source: input("expr").value, item: chosen.item, book: input("book").value, alphabet: input("alphabet").value, pictures: pictures() });

/**
 * The compiler's reply, or nothing if a later request for the same purpose has replaced this one.
 * @type {(purpose: string, request: object) => Promise<Reply | undefined>}
 */
async function ask(purpose, request) {
  const control = new AbortController();
  pending.get(purpose)?.abort();
  pending.set(purpose, control);
  const timer = setTimeout(() => control.abort(), 1000 * PATIENCE_SECONDS);
  const reply = await callCompiler(JSON.stringify(request), control.signal).then(JSON.parse, (error) => {
    const reason = control.signal.aborted ? `this passes the limit of ${PATIENCE_SECONDS} seconds` : error.message;
    return { answer: null, problems: [failure(reason)], items: [] };
  });
  clearTimeout(timer);
  return pending.get(purpose) === control ? reply : undefined;
}

async function refresh() {
  const [{ view }, turn] = [chosen, ++refreshes];
  const [other, text] = [input("other").value, input("text").value];
  const isBlank = !subject().source.trim() || (view === "compare" && !other.trim());
  ["expr", "other", "text", "list"].forEach((box) => underlay(box));
  byId("desk").classList.toggle("long", view === "draw" || subject().source.split("\n").length > FEW_LINES);
  byId("views").ariaBusy = "true";
  rememberSoon();
  byId("open").title = view === "compare" ? "Open a file as the second language" : "Open a file";

  const extras = { compare: { other }, lex: { text }, words: { words: input("list").value }, rust: { tuned: input("tuned").checked } }[view];
  const reply = await ask("view", { ...subject(), ask: view, ...extras });
  if (!reply) return;
  // An empty box is not yet a mistake.
  showProblems(isBlank ? reply.problems.filter(({ place }) => place && place.end > place.start) : reply.problems);
  byId(view).classList.toggle("stale", !reply.answer);
  byId("reading").textContent = reply.answer?.title ? `Read as ${reply.answer.title}` : "";
  if (reply.answer || reply.items.length) offerItems(reply.items);
  if (reply.answer) await VIEWS[view](reply.answer);
  if (turn === refreshes) byId("views").ariaBusy = "false";
}

/** @param {string[]} items */
function offerItems(items) {
  byId("item").replaceChildren(...items.map((name) => new Option(name, name, false, name === chosen.item)));
  byId("item").hidden = items.length < 2;
}

/** @param {string} view */
function openView(view) {
  chosen.view = Object.hasOwn(VIEWS, view) ? view : BLANK.view;
  for (const name of Object.keys(VIEWS)) {
    const isOpen = name === chosen.view;
    Object.assign(byId(`tab-${name}`), { ariaSelected: String(isOpen), tabIndex: isOpen ? 0 : -1 });
    byId(name).hidden = !isOpen;
  }
  refresh();
}

/**
 * Has the compiler make a change to the drawing. A new drawing moves an expression over to be compared with it.
 * @type {(change: object, centres: number[][], isOnInput: boolean) => Promise<boolean>}
 */
async function edit(change, centres, isOnInput) {
  byId("views").ariaBusy = "true";
  const reply = await ask("edit", { ...subject(), ...(!isOnInput && { source: "" }), ask: "edit", edit: change, centres });
  if (!reply?.answer) {
    showProblems(reply?.problems ?? []);
    byId("views").ariaBusy = "false";
    return false;
  }
  touch();
  timeline.mark();
  if (!pad.hasDrawing && input("expr").value.trim()) input("other").value = input("expr").value;
  input("expr").value = reply.answer.source;
  await changeSubject();
  return true;
}

/** What was chosen for the old input does not hold for the new. */
function changeSubject() {
  [chosen.step, input("example").value, gallery.text] = [Infinity, "", ""];
  return refresh();
}

/** All that the page holds. @returns {Fields} */
function fields() {
  const [expr, book, alphabet, list, other, text] = ["expr", "book", "alphabet", "list", "other", "text"].map((box) => input(box).value);
  const word = input("run").checked ? input("word").value : "";
  const step = chosen.step < Infinity ? String(chosen.step) : "";
  const [mode, subsets] = [input("thompson").checked ? "thompson" : "", gallery.hidesSubsets ? "hidden" : ""];
  return { expr, view: chosen.view, book, item: chosen.item, word, step, mode, alphabet, at: gallery.text, subsets, list, other, text };
}

/** @param {Partial<Fields>} given */
function load(given) {
  const fields = { ...BLANK, ...given };
  for (const box of /** @type {const} */ (["expr", "other", "text", "word", "book", "alphabet", "list"])) input(box).value = fields[box];
  input("book").value ||= BLANK.book;
  input(fields.word ? "run" : fields.mode === "thompson" ? "thompson" : "build").checked = true;
  [gallery.text, gallery.hidesSubsets] = [fields.at, fields.subsets === "hidden"];
  chosen.item = fields.item;
  chosen.step = /^\d+$/.test(fields.step) ? Number(fields.step) : Infinity;
  openView(fields.view);
}

function loadAddress() {
  const fields = readAddress(location.hash);
  isUntouched = true;
  load("expr" in fields ? fields : { ...Object.values(EXAMPLES)[0], ...fields });
}

function rememberSoon() {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", addressOf(fields())), ADDRESS_MILLISECONDS);
}

/** Leaves what the page holds now in the browser's history, for Back to return to. */
function leaveTrail() {
  const address = addressOf(fields());
  history.replaceState(null, "", address);
  history.pushState(null, "", address);
}

/** The first change to an example or a link leaves that as it was. */
function touch() {
  if (isUntouched) leaveTrail();
  isUntouched = false;
}

/** @type {(box: string, text: string) => void} */
function replaceText(box, text) {
  leaveTrail();
  timeline.mark();
  input(box).value = text;
  byId(box).dispatchEvent(new Event("input"));
}

/** @type {(box: string, file: File | undefined) => Promise<void>} */
async function openFile(box, file) {
  if (!file) return;
  try {
    replaceText(box, await textOf(file));
  } catch (error) {
    showProblems([failure(`cannot read ${file.name}: ${/** @type {Error} */ (error).message}`)]);
  }
}

/** @param {string} file */
async function download(file) {
  const reply = await ask(file, { ...subject(), ask: "download", file });
  if (reply) showProblems(reply.problems);
  if (reply?.answer) save(file, reply.answer.bytes);
}

/** @param {EventTarget | null} [kept] What the reader is using, whose menu stays open. */
function closeMenus(kept) {
  for (const menu of document.querySelectorAll("details")) {
    if (!menu.open || (kept instanceof Node && menu.contains(kept))) continue;
    if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
    menu.open = false;
  }
}

function bindInputs() {
  for (const control of ["expr", "book", "alphabet"]) byId(control).addEventListener("input", changeSubject);
  for (const box of ["other", "text", "list", "plain", "tuned"]) byId(box).addEventListener("input", refresh);
  byId("desk").addEventListener("beforeinput", touch);
  byId("item").addEventListener("input", () => {
    [chosen.item, gallery.text] = [input("item").value, ""];
    refresh();
  });
  byId("example").append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
  byId("example").addEventListener("input", () => {
    if (!input("example").value) return;
    leaveTrail();
    timeline.mark();
    isUntouched = true;
    load(EXAMPLES[input("example").value]);
  });
  byId("adopt").addEventListener("click", () => (edits = edits.then(() => edit({ change: "keep" }, [], true))));
  byId("controls").addEventListener("step", () => {
    chosen.step = stepper.step;
    rememberSoon();
  });
  addEventListener("popstate", loadAddress);
}

/** Each sign goes into the box that was last typed in. */
function bindSigns() {
  let box = input("expr");
  document.addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLElement && target.matches("textarea, #word, #draw input")) box = /** @type {HTMLInputElement} */ (target);
  });
  for (const button of byId("signs").querySelectorAll("button")) {
    button.addEventListener("click", () => {
      (box.offsetParent ? box : byId("expr")).focus();
      // Unlike setting the value, this keeps the box's own undo.
      document.execCommand("insertText", false, button.dataset.sign);
    });
  }
}

function bindTabs() {
  const names = Object.keys(VIEWS);
  names.forEach((name) => byId(`tab-${name}`).addEventListener("click", () => {
    if (name !== chosen.view) leaveTrail();
    openView(name);
  }));
  byId("tabs").addEventListener("keydown", (event) => {
    const here = names.indexOf(chosen.view);
    const there = { ArrowLeft: here - 1, ArrowRight: (here + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (there === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    openView(names.at(there) ?? BLANK.view);
    byId(`tab-${chosen.view}`).focus();
  });
}

function bindFiles() {
  const usualBox = () => (chosen.view === "compare" ? "other" : "expr");
  byId("open").addEventListener("click", () => byId("file").click());
  byId("file").addEventListener("change", async () => {
    await openFile(usualBox(), input("file").files?.[0]);
    input("file").value = "";
  });
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    const box = event.target instanceof HTMLTextAreaElement ? event.target.id : usualBox();
    openFile(box, event.dataTransfer.files[0]);
  });
  document.addEventListener("click", ({ target }) => {
    const file = target instanceof HTMLElement && target.dataset.file;
    closeMenus(file ? null : target);
    if (file) download(file);
  });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && closeMenus());
}

bindInputs();
bindSigns();
bindTabs();
bindFiles();
loadAddress();
