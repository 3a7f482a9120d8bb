// Shows frames on the page, and wires up its controls.

const MILLISECONDS_PER_STEP = 1100;

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(id: string) => HTMLInputElement} */
const input = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @type {Machine[]} */
const machines = JSON.parse(byId("machines").textContent ?? "");
const sections = [...document.querySelectorAll("section")];

let film = construction(machines);
let step = 0;
/** @type {number | undefined} */
let player;

/** @type {(section: HTMLElement, machine: Machine, lights: Lights) => void} */
function lightPicture(section, machine, { current, reached, edges, cell, known = Infinity }) {
  section.querySelectorAll(".state").forEach((state, index) => {
    state.classList.toggle("current", current?.includes(index) ?? false);
    state.classList.toggle("reached", reached?.includes(index) ?? false);
    state.classList.toggle("pending", index >= known);
  });
  const taken = new Set(edges?.map(String));
  for (const edge of section.querySelectorAll(".edge")) {
    const [from, to] = ["data-from", "data-to"].map((name) => Number(edge.getAttribute(name)));
    const { moves } = machine.states[from];
    const isFound = moves.some(([on, target]) => target === to && isFilled(cell, from, on ?? 0));
    edge.classList.toggle("reached", taken.has(String([from, to])));
    edge.classList.toggle("pending", !isFound);
  }
}

/** @type {(section: HTMLElement, machine: Machine, lights: Lights) => void} */
function lightTable(section, machine, { current, cell, known = Infinity }) {
  section.querySelectorAll("tbody tr").forEach((row, index) => {
    row.classList.toggle("current", current?.includes(index) ?? false);
    row.classList.toggle("pending", index >= known);
    [...row.querySelectorAll("td")].slice(0, machine.columns.length).forEach((entry, column) => {
      entry.classList.toggle("reached", index === cell?.[0] && column === cell[1]);
      entry.classList.toggle("pending", !isFilled(cell, index, column));
    });
  });
}

/** @type {(latest: number[] | undefined, row: number, column: number) => boolean} */
const isFilled = (latest, row, column) =>
  !latest || row < latest[0] || (row === latest[0] && column <= latest[1]);

/**
 * Scrolls a picture or a table, but never the page, to show what is current in it.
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

/** @type {(phrase: Phrase) => Node | string} */
function phraseNode(phrase) {
  if (typeof phrase === "string") return phrase;
  return Object.assign(document.createElement("span"), { textContent: phrase.text, className: phrase.look });
}

/** @type {(index: number) => void} */
function show(index) {
  const last = film.count - 1;
  step = Math.max(0, Math.min(index, last));
  const { story, lights } = film.frame(step);
  byId("story").replaceChildren(...story.map(phraseNode));
  byId("count").textContent = `${step} / ${last}`;
  // A disabled button would drop the keyboard's focus.
  byId("first").ariaDisabled = byId("back").ariaDisabled = String(step === 0);
  byId("next").ariaDisabled = byId("last").ariaDisabled = String(step === last);
  sections.forEach((section, which) => {
    const { status = "", verdict = "" } = lights[which];
    Object.assign(section.getElementsByTagName("output")[0], { textContent: status, className: verdict });
    lightPicture(section, machines[which], lights[which]);
    lightTable(section, machines[which], lights[which]);
    section.querySelectorAll(".scroll").forEach(follow);
  });
}

/** @type {() => void} */
function pause() {
  clearInterval(player);
  player = undefined;
  byId("play").textContent = "Play";
}

/** @type {() => void} */
function play() {
  if (step === film.count - 1) show(0);
  byId("play").textContent = "Pause";
  player = setInterval(() => {
    show(step + 1);
    if (step === film.count - 1) pause();
  }, MILLISECONDS_PER_STEP);
}

/** @type {(index: number) => void} */
function jump(index) {
  pause();
  show(index);
}

/** @type {(index: number) => void} */
function load(index) {
  film = input("run").checked ? run(machines, input("word").value) : construction(machines);
  jump(index);
}

/** @type {[button: string, key: string, destination: () => number][]} */
const JUMPS = [
  ["first", "Home", () => 0],
  ["back", "ArrowLeft", () => step - 1],
  ["next", "ArrowRight", () => step + 1],
  ["last", "End", () => Infinity],
];

for (const [button, key, destination] of JUMPS) {
  byId(button).addEventListener("click", () => jump(destination()));
  document.addEventListener("keydown", (event) => {
    const ownsKeys = event.target instanceof Element && event.target.matches("input, .scroll");
    const isChord = event.altKey || event.ctrlKey || event.metaKey;
    if (event.key !== key || ownsKeys || isChord) return;
    event.preventDefault();
    jump(destination());
  });
}
byId("build").addEventListener("change", () => load(0));
byId("run").addEventListener("change", () => load(0));
byId("word").addEventListener("input", () => {
  input("run").checked = true;
  load(Infinity);
});
byId("controls").addEventListener("submit", (event) => {
  event.preventDefault();
  if (player === undefined) play();
  else pause();
});
load(0);
