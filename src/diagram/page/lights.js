// Shows one frame: lights up pictures and tables, and tells its story.

/** Turning by this many degrees keeps each new hue far from all the earlier ones. */
const GOLDEN_ANGLE = 137.5;

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(id: string) => HTMLInputElement} */
const input = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @type {(tag: string, textContent: string, className?: string) => HTMLElement} */
const element = (tag, textContent, className = "") =>
  Object.assign(document.createElement(tag), { textContent, className });

/** @type {(part: Element, block: number) => void} */
function tint(part, block) {
  part.classList.toggle("block", block >= 0);
  /** @type {HTMLElement} */ (part).style.setProperty("--hue", String(200 + block * GOLDEN_ANGLE));
}

/** @type {(latest: number[] | undefined, row: number, column: number) => boolean} */
const isFilled = (latest, row, column) =>
  !latest || row < latest[0] || (row === latest[0] && column <= latest[1]);

/** @type {(section: HTMLElement, machine: Machine, lights: Lights) => void} */
function lightPicture(section, machine, { current, reached, edges, cell, blocks, built, known = Infinity }) {
  section.classList.toggle("unfinished", built !== undefined);
  section.querySelector(".start")?.classList.toggle("pending", known === 0 || built !== undefined);
  section.querySelectorAll(".state").forEach((state, index) => {
    state.classList.toggle("current", current?.includes(index) ?? false);
    state.classList.toggle("reached", reached?.includes(index) ?? false);
    state.classList.toggle("pending", built ? !built.states.has(index) : index >= known);
    tint(state, blocks?.[index] ?? -1);
  });
  const taken = new Set(edges?.map(String));
  for (const edge of section.querySelectorAll(".edge")) {
    const [from, to] = ["data-from", "data-to"].map((name) => Number(edge.getAttribute(name)));
    const { moves } = machine.states[from];
    const isFound = moves.some(([on, target]) => target === to && isFilled(cell, from, on ?? 0));
    edge.classList.toggle("reached", taken.has(String([from, to])));
    edge.classList.toggle("pending", built ? !built.edges.has(String([from, to])) : !isFound);
  }
}

/** @type {(section: HTMLElement, machine: Machine, lights: Lights) => void} */
function lightTable(section, machine, { current, cell, blocks, known = Infinity }) {
  section.querySelectorAll("tbody tr").forEach((row, index) => {
    row.classList.toggle("current", current?.includes(index) ?? false);
    row.classList.toggle("pending", index >= known);
    tint(row, blocks?.[index] ?? -1);
    [...row.querySelectorAll("td")].slice(0, machine.columns.length).forEach((entry, column) => {
      entry.classList.toggle("reached", index === cell?.[0] && column === cell[1]);
      entry.classList.toggle("pending", !isFilled(cell, index, column));
    });
  });
}

/**
 * Scrolls a table, but never the page, to show what is current in it.
 * @type {(box: Element) => void}
 */
function follow(box) {
  const target = box.querySelector(".current")?.getBoundingClientRect();
  if (!target) return;
  const frame = box.getBoundingClientRect();
  if (target.top < frame.top + target.height || target.bottom > frame.bottom) {
    box.scrollTop += target.top - frame.top - frame.height / 3;
  }
  if (target.left < frame.left || target.left > frame.right - target.height) {
    box.scrollLeft += target.left - frame.left - frame.width / 4;
  }
}

/** Shares the screen among the stages in whichever way keeps the smallest picture largest. */
function fitStages() {
  const LEGIBLE_SCALE = 0.7;
  const stages = byId("stages");
  /** @type {(box: Element) => number} */
  const scale = (box) => {
    const [width, height] = ["--width", "--height"].map((name) => Number(getComputedStyle(box).getPropertyValue(name)));
    return Math.min(box.clientWidth / width, box.clientHeight / height);
  };
  let best = { plan: "", smallest: 0 };
  stages.classList.add("measuring");
  for (const plan of ["", "tall", "beside", "rows"]) {
    stages.dataset.plan = plan;
    const smallest = Math.min(...[...stages.querySelectorAll(".picture")].map(scale).filter((it) => it > 0));
    if (smallest > 1.05 * best.smallest) best = { plan, smallest };
    if (smallest >= LEGIBLE_SCALE) break;
  }
  stages.dataset.plan = best.plan;
  stages.classList.remove("measuring");
}

/** @type {(phrase: Phrase) => Node | string} */
function phraseNode(phrase) {
  if (typeof phrase === "string") return phrase;
  const span = element("span", phrase.text, "look" in phrase ? phrase.look : "");
  if ("block" in phrase) tint(span, phrase.block);
  return span;
}

/** @type {(machines: Machine[], frame: Frame) => void} */
function showFrame(machines, { story, lights }) {
  byId("story").replaceChildren(...story.map(phraseNode));
  for (const machine of machines) {
    const [section, lit] = [byId(machine.stage), lights[machine.stage] ?? {}];
    const { status = "", verdict = "" } = lit;
    Object.assign(section.getElementsByTagName("output")[0], { textContent: status, className: verdict });
    section.querySelector(".answer")?.toggleAttribute("hidden", (lit.known ?? lit.built) !== undefined);
    lightPicture(section, machine, lit);
    lightTable(section, machine, lit);
    section.querySelectorAll(".table").forEach(follow);
  }
}
