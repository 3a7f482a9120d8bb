// Starts the page that is saved as a file. It has no compiler to ask, so it walks the tables itself.

/** @type {(machine: Machine, seeds: number[]) => number[]} */
function epsilonClosure(machine, seeds) {
  const found = new Set(seeds);
  for (const state of found) targetsOf(edgesFrom(machine, [state], null)).forEach((to) => found.add(to));
  return ascending(found);
}

/** @type {(machine: Machine, symbols: string[]) => Stop[]} */
function walk(machine, symbols) {
  /** @type {Stop[]} */
  const stops = [{ states: epsilonClosure(machine, [machine.start]), column: null }];
  for (const symbol of symbols) {
    const column = columnOf(machine, symbol.codePointAt(0) ?? 0);
    const edges = column === null ? [] : edgesFrom(machine, stops[stops.length - 1].states, column);
    stops.push({ states: epsilonClosure(machine, targetsOf(edges)), column });
  }
  return stops;
}

/** @type {Lesson} */
const lesson = JSON.parse(byId("lesson").textContent ?? "");

/** @type {(word: string) => Promise<Trace>} */
async function trace(word) {
  const bytes = [...new TextEncoder().encode(word)];
  const symbols = lesson.readsBytes ? bytes.map((byte) => String.fromCharCode(byte)) : [...word];
  return { symbols, walks: lesson.machines.map((machine) => walk(machine, symbols)) };
}

new Stepper(trace).open(lesson, 0);
for (const section of document.querySelectorAll("section")) new Viewport(section);
