// Undo and redo, for the changes that replace what the reader had: an example, a file, a drag, a stroke of the pen.

const MOST_KEPT = 200;

/** @template Snapshot */
export class Timeline {
  /** @type {Snapshot[]} */
  #past = [];
  /** @type {Snapshot[]} */
  #future = [];
  #take;
  #restore;
  #buttons;

  /**
   * @param {() => Snapshot} take
   * @param {(snapshot: Snapshot) => void} restore
   * @param {{undo: HTMLElement, redo: HTMLElement}} buttons
   */
  constructor(take, restore, buttons) {
    this.#take = take;
    this.#restore = restore;
    this.#buttons = buttons;
    buttons.undo.addEventListener("click", () => this.#travel(this.#past, this.#future));
    buttons.redo.addEventListener("click", () => this.#travel(this.#future, this.#past));
    document.addEventListener("keydown", (event) => {
      // A box of text has an undo of its own.
      const isInText = event.target instanceof Element && event.target.matches("textarea, input:not([type])");
      const key = event.key.toLowerCase();
      if (isInText || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      (key === "z" && !event.shiftKey ? buttons.undo : buttons.redo).click();
    });
    this.#showButtons();
  }

  /** Keeps what the page holds now, which is about to change. */
  mark() {
    this.#past = [...this.#past.slice(1 - MOST_KEPT), this.#take()];
    this.#future = [];
    this.#showButtons();
  }

  /**
   * @param {Snapshot[]} towards
   * @param {Snapshot[]} behind
   */
  #travel(towards, behind) {
    const snapshot = towards.pop();
    if (snapshot === undefined) return;
    behind.push(this.#take());
    this.#restore(snapshot);
    this.#showButtons();
  }

  #showButtons() {
    this.#buttons.undo.ariaDisabled = String(this.#past.length === 0);
    this.#buttons.redo.ariaDisabled = String(this.#future.length === 0);
  }
}
