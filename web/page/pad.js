// The tab in which the reader draws. It turns clicks and keys into changes, which the compiler makes.

import { Arranger, centresIn, clearPlace, discsIn, hasRoom, numberIn } from "./arranger.js";
import { Viewport } from "./viewport.js";

/**
 * @typedef {import("./viewport.js").Point} Point
 * @typedef {{state: number} | {from: number, to: number}} Part A state or an arrow.
 * @typedef {{change: string} & Record<string, unknown>} Change As `src/playground/edit.rs` reads it.
 * @typedef {(change: Change, centres: () => import("./arranger.js").Centres) => Promise<boolean>} Edit
 *   Says whether the change was made.
 *
 * @typedef {object} Drawing
 * @property {string | null} svg It is null if the input is no automaton.
 * @property {string[]} names
 * @property {[number, number, string][]} labels The source, target and symbol of each transition.
 */

const EMPTY = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"></svg>';
const NEW_RADIUS = 20;
/** The distance between states that are added by keyboard. */
const PITCH = 120;
const HINTS = {
  empty: "Click the canvas to add a state.",
  idle: "Click the canvas to add a state, or a state or an arrow to change it. Drag a state to move it.",
  state: "Shift-click another state, or press Transition and then its target, to join them.",
  arrow: "Rename changes this arrow's symbols.",
  connecting: "Click the target, which may be the same state; or Tab to it and press Enter. Escape cancels.",
};

/** @type {(target: EventTarget | null) => Part | undefined} */
function partAt(target) {
  const part = target instanceof Element ? target.closest(".state, .edge") : null;
  if (!part) return undefined;
  if (part.matches(".state")) return { state: numberIn(part, "data-state") };
  return { from: numberIn(part, "data-from"), to: numberIn(part, "data-to") };
}

/** @type {(part: Part) => string} */
const selectorOf = (part) =>
  "state" in part ? `[data-state="${part.state}"]` : `[data-from="${part.from}"][data-to="${part.to}"]`;

export class Pad {
  #host;
  #edit;
  #viewport;
  #arranger;
  /** @type {Drawing} */
  #drawing = { svg: null, names: [], labels: [] };
  /** @type {Part | undefined} */
  #selected;
  /** The state that a new arrow leaves, while its target is being chosen. @type {number | undefined} */
  #source;
  /** What the text in the form will do. @type {((text: string) => Change) | undefined} */
  #question;

  /** What each button does, by its `data-act`, and whether it needs a state or any part. */
  #actions = {
    add: { key: "n", needs: "nothing", act: () => this.#add(this.#freePlace()) },
    connect: { key: "t", needs: "state", act: () => (this.#source = this.#selectedState()) },
    start: { key: "s", needs: "state", act: () => this.#change({ change: "start", ...this.#selected }) },
    toggle: { key: "a", needs: "state", act: () => this.#change({ change: "toggle", ...this.#selected }) },
    rename: { key: "r", needs: "part", act: () => this.#rename() },
    delete: { key: "Delete", needs: "part", act: () => this.#delete() },
  };

  /**
   * @param {HTMLElement} host
   * @param {Edit} edit
   */
  constructor(host, edit) {
    this.#host = host;
    this.#edit = edit;
    this.#find(".picture").innerHTML = EMPTY;
    this.#viewport = new Viewport(host);
    const { box } = this.#viewport;
    box.addEventListener("keydown", (event) => this.#key(event), { capture: true });
    box.addEventListener("focusin", ({ target }) => this.#select(partAt(target) ?? this.#selected));
    // A browser follows a tap with a pretended click, which would take the focus from the form.
    box.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());
    this.#arranger = new Arranger(this.#viewport, () => this.#change({ change: "keep" }));
    this.#viewport.onTap = (target, point, { shiftKey }) => this.#tap(partAt(target), point, shiftKey);
    for (const [name, action] of Object.entries(this.#actions)) {
      this.#find(`[data-act="${name}"]`).addEventListener("click", () => this.#perform(action));
    }
    this.#find("form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#answer();
    });
    this.#find("form").addEventListener("reset", () => this.#closeForm());
    this.#find("form").addEventListener("keydown", ({ key }) => key === "Escape" && this.#closeForm());
  }

  /** Whether the input is an automaton, which changes are made to. */
  get hasDrawing() {
    return this.#drawing.svg !== null;
  }

  /** @param {Drawing} drawing */
  show(drawing) {
    if (this.#arranger.isBusy) return;
    const isAnother = Math.abs(drawing.names.length - this.#drawing.names.length) > 1;
    this.#drawing = drawing;
    this.#arranger.show(drawing.svg ?? EMPTY);
    if (isAnother) this.#viewport.fit();
    const { svg } = this.#viewport;
    svg.role = "group";
    for (const shown of svg.querySelectorAll(".state, .edge")) {
      const part = /** @type {Part} */ (partAt(shown));
      const name = "state" in part ? drawing.names[part.state] : `${this.#title(part)} on ${this.#label(part)}`;
      Object.assign(shown, { tabIndex: 0, role: "button", ariaLabel: name });
      // A thin line is hard to hit, so each has a wide one that cannot be seen.
      const target = /** @type {Element | undefined} */ (shown.querySelector("path")?.cloneNode());
      target?.classList.add("target");
      if (target) shown.append(target);
    }
    this.#select(this.#selected && svg.querySelector(selectorOf(this.#selected)) ? this.#selected : undefined);
  }

  /** @param {string} selector */
  #find(selector) {
    return /** @type {HTMLElement} */ (this.#host.querySelector(selector));
  }

  get #input() {
    return /** @type {HTMLInputElement} */ (this.#find("form input"));
  }

  #selectedState() {
    return this.#selected && "state" in this.#selected ? this.#selected.state : undefined;
  }

  /** @param {string} needs */
  #has(needs) {
    return needs === "nothing" || (needs === "state" ? this.#selectedState() : this.#selected) !== undefined;
  }

  /** @param {Part | undefined} part */
  #select(part) {
    this.#selected = part;
    const { svg } = this.#viewport;
    svg.querySelectorAll(".reached").forEach((shown) => shown.classList.remove("reached"));
    if (part) svg.querySelector(selectorOf(part))?.classList.add("reached");
    for (const [name, { needs }] of Object.entries(this.#actions)) {
      this.#find(`[data-act="${name}"]`).ariaDisabled = String(!this.#has(needs));
    }
    const kind = part ? ("state" in part ? "state" : "arrow") : this.hasDrawing ? "idle" : "empty";
    this.#find(".hint").textContent = HINTS[this.#source === undefined ? kind : "connecting"];
  }

  /** @param {{needs: string, act: () => unknown}} action */
  #perform({ needs, act }) {
    this.#source = undefined;
    if (this.#has(needs)) act();
    this.#select(this.#selected);
  }

  /** @type {(part: Part | undefined, point: Point | undefined, joins: boolean) => void} */
  #tap(part, point, joins) {
    const from = this.#source ?? (joins ? this.#selectedState() : undefined);
    const wasAsking = this.#question !== undefined;
    this.#source = undefined;
    this.#closeForm();
    this.#select(part);
    if (from !== undefined && part && "state" in part) this.#askLabel({ from, to: part.state });
    else if (from === undefined && !part && point && !wasAsking) this.#add(point);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const key = { Backspace: "Delete", F2: "r" }[event.key] ?? event.key;
    const [action, part] = [Object.values(this.#actions).find((known) => known.key === key), partAt(event.target)];
    if (action) this.#perform(action);
    else if (key === "Enter" && part && this.#source !== undefined) this.#tap(part, undefined, false);
    else if (key === "Escape" && this.#source !== undefined) this.#tap(undefined, undefined, false);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {Change} change */
  #change(change) {
    return this.#edit(change, () => centresIn(this.#viewport.svg));
  }

  /** The first place in reading order, among those in view and then beyond, that has no state near it. */
  #freePlace() {
    const [{ x, y, width }, discs] = [this.#viewport.visible, discsIn(this.#viewport.svg)];
    const columns = Math.max(1, Math.floor(width / PITCH) - 1);
    for (let cell = 0; ; cell++) {
      const place = { x: x + PITCH * (1 + (cell % columns)), y: y + PITCH * (1 + Math.floor(cell / columns)) };
      if (hasRoom(place, PITCH / 2, discs)) return place;
    }
  }

  /** @param {Point} wanted */
  async #add(wanted) {
    const place = clearPlace(wanted, NEW_RADIUS, discsIn(this.#viewport.svg));
    if (place && (await this.#change({ change: "add", ...place }))) this.#arranger.focus(this.#drawing.names.length - 1);
  }

  #delete() {
    const part = /** @type {Part} */ (this.#selected);
    this.#viewport.box.focus();
    this.#selected = undefined;
    this.#change("state" in part ? { change: "delete", ...part } : { change: "connect", ...part, label: null });
  }

  #rename() {
    const part = /** @type {Part} */ (this.#selected);
    if ("state" in part) this.#ask("Name", this.#drawing.names[part.state], (name) => ({ change: "rename", ...part, name }));
    else this.#askLabel(part);
  }

  /** @param {{from: number, to: number}} arrow */
  #askLabel(arrow) {
    this.#ask(`${this.#title(arrow)} on`, this.#label(arrow), (label) => ({ change: "connect", ...arrow, label }));
  }

  /** @param {{from: number, to: number}} arrow */
  #title({ from, to }) {
    return `${this.#drawing.names[from]} → ${this.#drawing.names[to]}`;
  }

  /** @param {{from: number, to: number}} arrow */
  #label({ from, to }) {
    const own = this.#drawing.labels.filter(([source, target]) => source === from && target === to);
    return own.map(([, , symbol]) => symbol).join(",");
  }

  /** @type {(prompt: string, text: string, question: (text: string) => Change) => void} */
  #ask(prompt, text, question) {
    this.#question = question;
    this.#find("form span").textContent = prompt;
    this.#find("form").hidden = false;
    this.#input.value = text;
    this.#input.focus();
    this.#input.select();
  }

  async #answer() {
    const question = this.#question;
    if (question && (await this.#change(question(this.#input.value))) && this.#question === question) this.#closeForm();
  }

  #closeForm() {
    const hadFocus = this.#find("form").contains(document.activeElement);
    this.#question = undefined;
    this.#find("form").hidden = true;
    if (hadFocus && !this.#arranger.focus(this.#selectedState() ?? NaN)) this.#viewport.box.focus();
  }
}
