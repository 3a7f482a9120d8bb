// The pictures of the stages, and how the reader has arranged them.

import { Arranger, centresIn } from "./arranger.js";
import { Viewport, toolButton } from "./viewport.js";

/**
 * @typedef {object} Hooks
 * @property {() => void} beforeChange
 * @property {(stage: string) => Promise<string | undefined>} draw The SVG of a stage, as it is now arranged.
 * @property {() => void} afterChange
 */

export class Gallery {
  /** The centre of each state, for the stages that have been arranged. @type {Record<string, import("./arranger.js").Centres>} */
  arrangements = {};
  hidesSubsets = false;
  #hooks;

  /** @param {Hooks} hooks */
  constructor(hooks) {
    this.#hooks = hooks;
  }

  /** The arrangements as a link holds them: `nfa~0,0,90,0/min~0,0,120,-40`. */
  get text() {
    return Object.entries(this.arrangements).map(([stage, centres]) => `${stage}~${centres.flat().join(",")}`).join("/");
  }

  set text(text) {
    this.arrangements = {};
    for (const [, stage, list] of text.matchAll(/(nfa|dfa|min)~([^/]*)/g)) {
      const numbers = list.split(",").map(Number);
      if (numbers.length % 2 || !numbers.every(Number.isFinite)) continue;
      this.arrangements[stage] = numbers.flatMap((x, at) => (at % 2 ? [] : [[x, numbers[at + 1]]]));
    }
  }

  /**
   * Gives tools to the picture in a section, if it has one.
   * @param {HTMLElement} section Its id is the name of its stage.
   * @param {boolean} hasSubsets
   */
  hang(section, hasSubsets) {
    if (!section.querySelector(".picture")) return;
    const [stage, viewport] = [section.id, new Viewport(section)];
    /** @type {(change: () => void) => Promise<void>} */
    const redrawAfter = async (change) => {
      this.#hooks.beforeChange();
      change();
      reset.hidden = !(stage in this.arrangements);
      const svg = await this.#hooks.draw(stage);
      if (svg === undefined || arranger.isBusy || !section.isConnected) return;
      arranger.show(svg);
      if (reset.hidden) viewport.fit();
      this.#hooks.afterChange();
    };
    const arranger = new Arranger(viewport, () => redrawAfter(() => (this.arrangements[stage] = centresIn(viewport.svg))));
    const reset = toolButton("Reset", "Lay the states out afresh", () => redrawAfter(() => delete this.arrangements[stage]));
    reset.hidden = !(stage in this.arrangements);
    const subsets = toolButton("Subsets", "Show the subset in each state", () => {
      redrawAfter(() => (this.hidesSubsets = !this.hidesSubsets));
      subsets.ariaPressed = String(!this.hidesSubsets);
    });
    Object.assign(subsets, { hidden: !hasSubsets, ariaPressed: String(!this.hidesSubsets) });
    section.querySelector(".tools")?.prepend(reset, subsets);
  }
}
