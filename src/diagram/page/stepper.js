// The controls that step through a film. The saved page and the playground both use them.

const MILLISECONDS_PER_STEP = 1100;

const CONTROLS = `
<div class="row" role="radiogroup" aria-label="What to step through">
  <label><input type="radio" name="mode" id="thompson"> Build the NFA</label>
  <label><input type="radio" name="mode" id="build" checked> Build the DFA</label>
  <label><input type="radio" name="mode" id="run"> Run a word</label>
  <input id="word" aria-label="Word" placeholder="ε" autocapitalize="none" spellcheck="false" maxlength="1000">
</div>
<div class="row">
  <button type="button" id="first" aria-keyshortcuts="Home">First</button>
  <button type="button" id="back" aria-keyshortcuts="ArrowLeft">Back</button>
  <button type="button" id="next" aria-keyshortcuts="ArrowRight">Next</button>
  <button type="button" id="last" aria-keyshortcuts="End">Last</button>
  <button id="play">Play</button>
  <span id="count"></span>
</div>
<p id="story" role="status"></p>`;

/** Fills the form `controls`, and lights up the sections that are named for the stages. */
class Stepper {
  /** @type {Lesson | undefined} */
  #lesson;
  /** @type {Film} */
  #film = [];
  #step = 0;
  /** Counts the films asked for, so that a slow trace cannot replace a later one. */
  #loads = 0;
  /** @type {number | undefined} */
  #player;
  #trace;

  /** @param {(word: string) => Promise<Trace | undefined>} trace */
  constructor(trace) {
    this.#trace = trace;
    byId("controls").innerHTML = CONTROLS;
    this.#bind("first", "Home", () => 0);
    this.#bind("back", "ArrowLeft", () => this.#step - 1);
    this.#bind("next", "ArrowRight", () => this.#step + 1);
    this.#bind("last", "End", () => Infinity);
    addEventListener("resize", fitStages);
    for (const mode of ["thompson", "build", "run"]) byId(mode).addEventListener("change", () => this.#load(0));
    byId("controls").addEventListener("change", fitStages);
    byId("word").addEventListener("input", () => {
      input("run").checked = true;
      this.#load(Infinity);
    });
    byId("controls").addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.#player === undefined) this.#play();
      else this.#pause();
    });
  }

  /** The step that is shown, or Infinity at the end. Each change fires `step` at the form. */
  get step() {
    return this.#step < this.#film.length - 1 ? this.#step : Infinity;
  }

  /**
   * Starts on a lesson whose sections are already in the page.
   * @param {Lesson} lesson
   * @param {number} step
   */
  open(lesson, step) {
    this.#pause();
    [this.#lesson, this.#film] = [lesson, []];
    input("word").placeholder = lesson.epsilon;
    byId("thompson").closest("label")?.toggleAttribute("hidden", !lesson.thompson);
    if (!lesson.thompson && input("thompson").checked) input("build").checked = true;
    fitStages();
    return this.#load(step);
  }

  /** Lights a picture that has just been drawn again. */
  relight() {
    this.#show(this.#step);
  }

  /** @param {number} step */
  async #load(step) {
    const [lesson, load] = [this.#lesson, ++this.#loads];
    if (!lesson) return;
    const trace = input("run").checked ? await this.#trace(input("word").value) : null;
    if (load !== this.#loads || trace === undefined) return;
    const thompson = input("thompson").checked && lesson.thompson;
    this.#film = trace ? run(lesson, trace) : thompson ? fragments(lesson.machines[0], thompson, lesson.epsilon) : construction(lesson);
    this.#jump(step);
  }

  /**
   * @param {string} button
   * @param {string} key
   * @param {() => number} destination
   */
  #bind(button, key, destination) {
    byId(button).addEventListener("click", () => this.#jump(destination()));
    document.addEventListener("keydown", (event) => {
      const ownsKeys = event.target instanceof Element && event.target.matches("input, textarea, select, .scroll");
      const isChord = event.altKey || event.ctrlKey || event.metaKey;
      const isOutOfSight = byId("controls").offsetHeight === 0;
      if (event.key !== key || ownsKeys || isChord || isOutOfSight) return;
      event.preventDefault();
      this.#jump(destination());
    });
  }

  /** @param {number} step */
  #jump(step) {
    this.#pause();
    this.#show(step);
  }

  /** @param {number} step */
  #show(step) {
    const last = this.#film.length - 1;
    if (!this.#lesson || last < 0) return;
    this.#step = Math.max(0, Math.min(step, last));
    showFrame(this.#lesson.machines, this.#film[this.#step]());
    byId("count").textContent = `${this.#step} / ${last}`;
    // A disabled button would drop the keyboard's focus.
    byId("first").ariaDisabled = byId("back").ariaDisabled = String(this.#step === 0);
    byId("next").ariaDisabled = byId("last").ariaDisabled = String(this.#step === last);
    byId("controls").dispatchEvent(new Event("step"));
  }

  #pause() {
    clearInterval(this.#player);
    this.#player = undefined;
    byId("play").textContent = "Play";
  }

  #play() {
    if (this.step === Infinity) this.#show(0);
    byId("play").textContent = "Pause";
    this.#player = setInterval(() => {
      this.#show(this.#step + 1);
      if (this.step === Infinity) this.#pause();
    }, MILLISECONDS_PER_STEP);
  }
}
