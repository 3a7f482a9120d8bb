// Moves the states of a picture, by pointer or by keyboard.
//
// While a state moves, its edges keep their shapes and only turn and stretch, which is quick enough
// for every frame. Once it is dropped, the compiler routes them afresh.

import { DIRECTIONS, distance } from "./viewport.js";

/**
 * @typedef {import("./viewport.js").Point} Point
 * @typedef {import("./viewport.js").Viewport} Viewport
 * @typedef {Point & {radius: number}} Disc
 * @typedef {[number, number][]} Centres
 */

/** The least room between two states. */
const GAP = 24;
const KEY_STEP = 15;
/** How long after the last key the edges are routed afresh. */
const SETTLING_MILLISECONDS = 300;

/** @type {(part: Element | null, name: string) => number} */
export const numberIn = (part, name) => Number(part?.getAttribute(name));

/** @type {(svg: Element) => Disc[]} */
export const discsIn = (svg) =>
  [...svg.querySelectorAll(".state > circle:first-child")].map((ring) => ({
    x: numberIn(ring, "cx"),
    y: numberIn(ring, "cy"),
    radius: numberIn(ring, "r"),
  }));

/** @type {(svg: Element) => Centres} */
export const centresIn = (svg) => discsIn(svg).map(({ x, y }) => [x, y]);

/** Whether a state could stand at `place`. @type {(place: Point, radius: number, others: Disc[]) => boolean} */
export const hasRoom = (place, radius, others) =>
  others.every((other) => distance(place, other) >= radius + other.radius + GAP - 1);

/**
 * The place near `wanted` that is clear of the other states, if there is one.
 * @type {(wanted: Point, radius: number, others: Disc[]) => Point | undefined}
 */
export function clearPlace(wanted, radius, others) {
  let place = wanted;
  for (const other of others) {
    const [gap, needed] = [distance(place, other), radius + other.radius + GAP];
    if (gap >= needed) continue;
    const [across, down] = gap > 0 ? [(place.x - other.x) / gap, (place.y - other.y) / gap] : [1, 0];
    place = { x: other.x + across * needed, y: other.y + down * needed };
  }
  return hasRoom(place, radius, others) ? { x: Math.round(place.x), y: Math.round(place.y) } : undefined;
}

/** Turns and stretches about `from`, and then goes to `to`. @type {(from: Point, to: Point, turn: number, stretch: number) => (point: Point) => Point} */
const mapping = (from, to, turn, stretch) => (point) => {
  const [x, y] = [(point.x - from.x) * stretch, (point.y - from.y) * stretch];
  return { x: to.x + x * Math.cos(turn) - y * Math.sin(turn), y: to.y + x * Math.sin(turn) + y * Math.cos(turn) };
};

/** @type {(written: string | null | undefined) => Point[]} */
const pointsIn = (written) =>
  [...(written ?? "").matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));

/** @type {(points: Point[]) => string[]} */
const spelt = (points) => points.map(({ x, y }) => `${x.toFixed(2)},${y.toFixed(2)}`);

/** @type {(part: Element, names: [string, string], map: (point: Point) => Point) => void} */
function moveAttributes(part, [across, down], map) {
  const { x, y } = map({ x: numberIn(part, across), y: numberIn(part, down) });
  part.setAttribute(across, x.toFixed(2));
  part.setAttribute(down, y.toFixed(2));
}

/** Redraws an arrow whose ends were at `before` and are now at `after`. @type {(arrow: Element, before: Point[], after: Point[]) => void} */
function follow(arrow, before, after) {
  /** @type {(ends: Point[]) => number} */
  const heading = ([from, to]) => Math.atan2(to.y - from.y, to.x - from.x);
  const turn = heading(after) - heading(before);
  const stretch = distance(after[0], after[1]) / distance(before[0], before[1]) || 1;
  const [atTail, atHead] = [0, 1].map((end) => mapping(before[end], after[end], turn, 1));

  const [shaft, head] = [arrow.querySelector("path"), arrow.querySelector("polygon")];
  const [start, first, second, end] = pointsIn(shaft?.getAttribute("d"));
  const [newStart, newEnd] = [atTail(start), atHead(end)];
  const reach = distance(newStart, newEnd) / distance(start, end) || 1;
  const controls = [mapping(start, newStart, turn, reach)(first), mapping(end, newEnd, turn, reach)(second)];
  const [opening, ...rest] = spelt([newStart, ...controls, newEnd]);
  arrow.querySelectorAll("path").forEach((path) => path.setAttribute("d", `M${opening} C${rest.join(" ")}`));
  head?.setAttribute("points", spelt(pointsIn(head.getAttribute("points")).map(atHead)).join(" "));
  for (const line of arrow.querySelectorAll("text")) moveAttributes(line, ["x", "y"], mapping(before[0], after[0], turn, stretch));
}

export class Arranger {
  /** Whether a state is on the move, so that a new drawing would be out of date already. */
  isBusy = false;
  #viewport;
  #onArranged;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #settling;

  /**
   * @param {Viewport} viewport
   * @param {() => void} onArranged
   */
  constructor(viewport, onArranged) {
    this.#viewport = viewport;
    this.#onArranged = onArranged;
    viewport.onDrag = (target, from) => this.grab(target, from);
    viewport.box.classList.add("arrangeable");
    viewport.box.addEventListener("keydown", (event) => this.#key(event));
    // A finger on a state moves the state, and not the page.
    viewport.box.addEventListener("touchmove", (event) => this.#stateAt(event.target) && event.preventDefault(), { passive: false });
  }

  /** @type {(target: Element, from: Point) => import("./viewport.js").Drag | undefined} */
  grab(target, from) {
    const state = this.#stateAt(target);
    if (!state) return undefined;
    const index = numberIn(state, "data-state");
    const centre = discsIn(this.#viewport.svg)[index];
    return {
      move: ({ x, y }) => this.#move(index, { x: x + centre.x - from.x, y: y + centre.y - from.y }),
      drop: () => this.#settle(),
    };
  }

  /**
   * Shows a new drawing, and keeps the keyboard on the same state.
   * @param {string} svg
   */
  show(svg) {
    const { box } = this.#viewport;
    const focused = box.contains(document.activeElement) ? document.activeElement : null;
    this.#viewport.replace(svg);
    if (focused && focused !== box && !this.focus(Number(focused.getAttribute("data-state") ?? NaN))) box.focus();
  }

  /** Says whether there is such a state. @param {number} index */
  focus(index) {
    const state = /** @type {SVGElement | null} */ (this.#viewport.svg.querySelector(`[data-state="${index}"]`));
    if (state && !state.hasAttribute("tabindex")) state.tabIndex = -1;
    state?.focus({ preventScroll: true });
    return state !== null;
  }

  /** @param {EventTarget | null} target */
  #stateAt(target) {
    return target instanceof Element ? target.closest(".state") : null;
  }

  /** @type {(index: number, wanted: Point) => void} */
  #move(index, wanted) {
    const { svg } = this.#viewport;
    const discs = discsIn(svg);
    const place = clearPlace(wanted, discs[index].radius, discs.filter((_, other) => other !== index));
    if (!place) return;
    this.isBusy = true;
    const shift = mapping(discs[index], place, 0, 1);
    for (const part of svg.querySelectorAll(`[data-state="${index}"] > *`)) {
      moveAttributes(part, part.matches("circle") ? ["cx", "cy"] : ["x", "y"], shift);
    }
    for (const arrow of svg.querySelectorAll(`[data-from="${index}"], [data-to="${index}"], [data-start="${index}"]`)) {
      const ends = ["data-from", "data-to"].map((name) => Number(arrow.getAttribute(name) ?? index));
      follow(arrow, ends.map((end) => discs[end]), ends.map((end) => (end === index ? place : discs[end])));
    }
  }

  #settle() {
    clearTimeout(this.#settling);
    if (!this.isBusy) return;
    this.isBusy = false;
    this.#onArranged();
  }

  /** Enter goes from the picture to each state in turn, and the arrow keys move that state. @param {KeyboardEvent} event */
  #key(event) {
    if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    const [state, direction] = [this.#stateAt(event.target), DIRECTIONS[event.key]];
    const index = state ? numberIn(state, "data-state") : -1;
    if (event.key === "Enter") {
      if (!this.focus(index + 1)) this.#viewport.box.focus();
    } else if (state && direction) {
      const { x, y } = discsIn(this.#viewport.svg)[index];
      this.#move(index, { x: x + KEY_STEP * direction[0], y: y + KEY_STEP * direction[1] });
      clearTimeout(this.#settling);
      this.#settling = setTimeout(() => this.#settle(), SETTLING_MILLISECONDS);
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }
}
