// Zooms and pans a picture, and shows it on the whole screen. At first all of it is in view.

/**
 * @typedef {{x: number, y: number}} Point In the units of the picture.
 * @typedef {{x: number, y: number, width: number, height: number}} Area
 * @typedef {{move: (point: Point) => void, drop: (point: Point) => void}} Drag
 * @typedef {{target: Element, start: Point, latest: Point, hasMoved: boolean, drag?: Drag}} Press
 *   A pointer that is down. Its points are in pixels of the window.
 */

/** A small picture is enlarged no further than this, unless the reader zooms. */
const LARGEST_FITTED_SCALE = 1.25;
const LARGEST_SCALE = 6;
const SMALLEST_ZOOM = 0.4;
const MOST_GROWTH = 1.4;
const ZOOM_STEP = 1.4;
const PAN_PIXELS = 40;
/** A pointer that moves fewer pixels than this is only tapping. */
const SLOP = 4;
/** @type {Record<string, [number, number] | undefined>} */
export const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** @type {(label: string, title: string, act: () => void) => HTMLButtonElement} */
export function toolButton(label, title, act) {
  const button = Object.assign(document.createElement("button"), { textContent: label, title, ariaLabel: title });
  button.addEventListener("click", act);
  return button;
}

export class Viewport {
  /** Takes over a pointer that has begun to move on `target`. @type {(target: Element, from: Point) => Drag | undefined} */
  onDrag = () => undefined;
  /** @type {(target: Element, point: Point, event: PointerEvent) => void} */
  onTap = () => {};

  #host;
  /** All of the picture. @type {Area} */
  #whole;
  /** What the reader has zoomed or panned to, if anything. @type {{centre: Point, scale: number} | undefined} */
  #view;
  /** @type {Map<number, Press>} */
  #presses = new Map();

  /** @param {HTMLElement} host Holds a `.picture` with an SVG in it, and a `.tools` for the buttons. */
  constructor(host) {
    this.#host = host;
    this.box = /** @type {HTMLElement} */ (host.querySelector(".picture"));
    host.querySelector(".tools")?.prepend(
      toolButton("−", "Zoom out", () => this.#zoom(1 / ZOOM_STEP)),
      toolButton("+", "Zoom in", () => this.#zoom(ZOOM_STEP)),
      toolButton("Fit", "Show the whole picture", () => this.fit()),
      toolButton("⤢", "Full screen", () => this.#toggleFullScreen()),
    );
    this.box.addEventListener("pointerdown", (event) => this.#press(event));
    this.box.addEventListener("pointermove", (event) => this.#move(event));
    this.box.addEventListener("pointerup", (event) => this.#release(event));
    this.box.addEventListener("pointercancel", (event) => this.#release(event));
    this.box.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    this.box.addEventListener("keydown", (event) => this.#key(event));
    host.addEventListener("keydown", ({ key }) => key === "Escape" && this.#isFull && this.#toggleFullScreen());
    host.addEventListener("fullscreenchange", () => this.#setFull(document.fullscreenElement === host));
    this.#whole = this.#paper();
    new ResizeObserver(() => this.#render()).observe(this.box);
  }

  get svg() {
    return /** @type {SVGSVGElement} */ (this.box.querySelector("svg"));
  }

  /** The part of the picture's plane that the box shows. @returns {Area} */
  get visible() {
    const { centre, scale } = this.#view ?? this.#fitted();
    const [width, height] = [this.box.clientWidth / scale, this.box.clientHeight / scale];
    return { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
  }

  /**
   * Shows a new drawing. If it stands where the last one did, the view only grows as much as it must.
   * @param {string} svg
   */
  replace(svg) {
    const before = this.visible;
    this.box.innerHTML = svg;
    const { x, y, width, height } = this.svg.viewBox.baseVal;
    const [left, top] = [Math.min(x, before.x), Math.min(y, before.y)];
    const both = {
      x: left,
      y: top,
      width: Math.max(x + width, before.x + before.width) - left,
      height: Math.max(y + height, before.y + before.height) - top,
    };
    const isNear = both.width < MOST_GROWTH * before.width && both.height < MOST_GROWTH * before.height;
    this.#adopt(isNear && !this.#view ? both : undefined);
  }

  fit() {
    this.#view = undefined;
    this.#adopt();
  }

  /** @param {Area} [frame] What counts as the whole, if that is more than the picture's own paper. */
  #adopt(frame) {
    this.#whole = frame ?? this.#paper();
    this.#render();
  }

  /** @returns {Area} */
  #paper() {
    const paper = this.svg.querySelector("rect");
    const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => Number(paper?.getAttribute(name) ?? 1));
    return { x, y, width, height };
  }

  #fitted() {
    const { x, y, width, height } = this.#whole;
    const largest = this.#isFull ? LARGEST_SCALE / 2 : LARGEST_FITTED_SCALE;
    const scale = Math.min(this.box.clientWidth / width, this.box.clientHeight / height, largest);
    return { centre: { x: x + width / 2, y: y + height / 2 }, scale };
  }

  #render() {
    if (!this.box.clientWidth || !this.box.clientHeight) return;
    const { x, y, width, height } = this.visible;
    this.svg.setAttribute("viewBox", [x, y, width, height].join(" "));
    this.box.classList.toggle("zoomed", this.#view !== undefined);
  }

  /** @param {Point} pixel */
  #toPicture(pixel) {
    const [frame, { x, y, width }] = [this.box.getBoundingClientRect(), this.visible];
    const perPixel = width / this.box.clientWidth;
    const across = Math.max(0, Math.min(pixel.x - frame.left - this.box.clientLeft, this.box.clientWidth));
    const down = Math.max(0, Math.min(pixel.y - frame.top - this.box.clientTop, this.box.clientHeight));
    return { x: x + across * perPixel, y: y + down * perPixel };
  }

  /**
   * @param {number} factor
   * @param {Point} [pixel] The place that stays still, if not the middle.
   */
  #zoom(factor, pixel) {
    const old = this.#view ?? this.#fitted();
    const scale = Math.max(SMALLEST_ZOOM * this.#fitted().scale, Math.min(old.scale * factor, LARGEST_SCALE));
    const [still, share] = [pixel ? this.#toPicture(pixel) : old.centre, old.scale / scale];
    const centre = { x: still.x + (old.centre.x - still.x) * share, y: still.y + (old.centre.y - still.y) * share };
    this.#view = { centre, scale };
    this.#render();
  }

  /** @type {(across: number, down: number) => void} In pixels. */
  #pan(across, down) {
    const { centre, scale } = this.#view ?? this.#fitted();
    this.#view = { centre: { x: centre.x + across / scale, y: centre.y + down / scale }, scale };
    this.#render();
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button !== 0) return;
    const start = { x: event.clientX, y: event.clientY };
    this.#presses.set(event.pointerId, { target: /** @type {Element} */ (event.target), start, latest: start, hasMoved: false });
    this.box.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const [press, here] = [this.#presses.get(event.pointerId), { x: event.clientX, y: event.clientY }];
    if (!press || (!press.hasMoved && distance(press.start, here) < SLOP)) return;
    const other = [...this.#presses.values()].find((another) => another !== press);
    if (!press.hasMoved && !other) press.drag = this.onDrag(press.target, this.#toPicture(press.start));
    if (press.drag) {
      press.drag.move(this.#toPicture(here));
    } else if (other) {
      other.hasMoved = true;
      this.#zoom(distance(other.latest, here) / Math.max(1, distance(other.latest, press.latest)), other.latest);
    } else if (event.pointerType !== "touch" || getComputedStyle(this.box).touchAction === "none") {
      this.#pan(press.latest.x - here.x, press.latest.y - here.y);
    }
    Object.assign(press, { latest: here, hasMoved: true });
  }

  /** @param {PointerEvent} event */
  #release(event) {
    const press = this.#presses.get(event.pointerId);
    this.#presses.delete(event.pointerId);
    press?.drag?.drop(this.#toPicture(press.latest));
    if (press && !press.hasMoved && event.type === "pointerup") this.onTap(press.target, this.#toPicture(press.start), event);
  }

  /** A plain wheel scrolls the page. A pinch on a trackpad comes as a wheel with Control. @param {WheelEvent} event */
  #wheel(event) {
    if (!event.ctrlKey && !event.metaKey && !this.#isFull && !this.#view) return;
    event.preventDefault();
    this.#zoom(Math.exp(-Math.max(-30, Math.min(event.deltaY, 30)) / 150), { x: event.clientX, y: event.clientY });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    const direction = event.target === this.box ? DIRECTIONS[event.key] : undefined;
    if (direction) this.#pan(PAN_PIXELS * direction[0], PAN_PIXELS * direction[1]);
    else if (event.key === "+" || event.key === "=") this.#zoom(ZOOM_STEP);
    else if (event.key === "-") this.#zoom(1 / ZOOM_STEP);
    else if (event.key === "0") this.fit();
    else return;
    event.preventDefault();
  }

  get #isFull() {
    return this.#host.classList.contains("full");
  }

  /** @param {boolean} isFull */
  #setFull(isFull) {
    this.#host.classList.toggle("full", isFull);
    this.fit();
  }

  /** Where a browser keeps the screen to itself, as on an iPhone, the picture still fills the window. */
  #toggleFullScreen() {
    this.#setFull(!this.#isFull);
    if (this.#isFull) this.#host.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }
}
