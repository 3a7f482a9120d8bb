// What to show at each step of a construction, or of a run. The compiler has done the work: these
// functions only look things up in its tables and put them into words. Nothing here touches the page.

/**
 * @typedef {object} State
 * @property {string} name
 * @property {boolean} accepting
 * @property {string | null} token What it accepts, in a lexer.
 * @property {number[]} subset Its NFA states, in the subset DFA.
 * @property {[number | null, number][]} moves Each a column, or null for ε, and a target.
 *
 * @typedef {object} Machine
 * @property {"nfa" | "dfa" | "min"} stage
 * @property {number} start
 * @property {number} starts How many it has: a lexer whose rules look behind has several.
 * @property {{label: string, boundaries: number[]}[]} columns Membership flips at each boundary.
 * @property {State[]} states
 *
 * @typedef {{blocks: string[][], splits: {word: string, states: string[]}[]}} Round
 *
 * @typedef {object} Minimisation
 * @property {string[]} unreachable
 * @property {string | null} dead The state that the rounds add for missing transitions.
 * @property {Round[]} rounds
 * @property {string[][]} members What is merged into each state of the minimal DFA.
 *
 * @typedef {object} Fragment The part of the ε-NFA that one subexpression builds.
 * @property {string} rule
 * @property {[number, number]} place Where the subexpression stands in the whole.
 * @property {number[]} states
 * @property {number[][]} edges Those that this step adds.
 * @property {number} start
 * @property {number[]} accepting
 *
 * @typedef {{expression: string, steps: Fragment[]}} Thompson
 *
 * @typedef {object} Lesson
 * @property {Machine[]} machines Up to three, of which the last is the minimal DFA.
 * @property {Thompson | null} thompson
 * @property {Minimisation | null} minimisation
 * @property {string} epsilon The sign for the empty word.
 * @property {boolean} readsBytes
 *
 * @typedef {{states: number[], column: number | null}} Stop Where a machine stands, and what it has just read.
 * @typedef {{symbols: string[], walks: Stop[][]}} Trace A walk for each machine, from before the first symbol.
 *
 * @typedef {object} Lights What stands out in one machine.
 * @property {number[]} [current] The states being worked on.
 * @property {number[]} [reached] The states they lead to.
 * @property {number[][]} [edges] The edges taken, as source and target.
 * @property {number[]} [cell] The row and column just filled in. Later cells are hidden.
 * @property {number} [known] How many states have been found. Later ones are hidden.
 * @property {{states: Set<number>, edges: Set<string>}} [built] All that exists so far, in Thompson's construction.
 * @property {number[]} [blocks] The block that each state is in, or -1.
 * @property {string} [status] A few words for the heading.
 * @property {"accepted" | "rejected"} [verdict]
 *
 * @typedef {string | {text: string, look: "current" | "reached"} | {text: string, block: number}} Phrase
 * @typedef {{story: Phrase[], lights: {nfa?: Lights, dfa?: Lights, min?: Lights}}} Frame
 * @typedef {(() => Frame)[]} Film
 */

/** @type {Lights} */
const UNBUILT = { known: 0, cell: [0, -1], status: "not built yet" };

/** @type {(states: Iterable<number>) => number[]} */
const ascending = (states) => [...new Set(states)].sort((a, b) => a - b);

/** @type {(names: string[]) => string} */
const braced = (names) => (names.length ? `{${names.join(", ")}}` : "∅");

/** @type {(machine: Machine, states: number[]) => string} */
const setText = (machine, states) => braced(states.map((state) => machine.states[state].name));

/** @type {(machine: Machine, point: number) => number | null} */
function columnOf(machine, point) {
  const column = machine.columns.findIndex(({ boundaries }) => boundaries.filter((b) => b <= point).length % 2);
  return column < 0 ? null : column;
}

/** @type {(machine: Machine, states: number[], column: number | null) => number[][]} */
const edgesFrom = (machine, states, column) =>
  states.flatMap((from) => machine.states[from].moves.filter(([on]) => on === column).map(([, to]) => [from, to]));

/** @type {(edges: number[][]) => number[]} */
const targetsOf = (edges) => ascending(edges.map(([, to]) => to));

/**
 * Thompson's construction, a subexpression at a time.
 * @type {(nfa: Machine, thompson: Thompson, epsilon: string) => Film}
 */
function fragments(nfa, { expression, steps }, epsilon) {
  /** @type {(step: Fragment) => string} */
  const work = ({ rule, edges }) => {
    const arrows = edges.map((ends) => ends.map((end) => nfa.states[end].name).join(" → ")).join(", ");
    if (rule === "basic") return edges.length ? `A basic fragment: ${arrows}.` : "A basic fragment, with no move.";
    if (rule === "its DFA") return "This is spliced in as its minimal DFA.";
    return edges.length ? `The ${rule} adds ${epsilon}-moves: ${arrows}.` : `The ${rule} adds no move.`;
  };
  /** @type {(done: Fragment[]) => Lights} */
  const built = (done) => ({
    built: { states: new Set(done.flatMap(({ states }) => states)), edges: new Set(done.flatMap(({ edges }) => edges.map(String))) },
  });
  /** @type {(step: Fragment, index: number) => Frame} */
  const frame = (step, index) => {
    const [from, to] = step.place;
    const ends = `It starts at ${nfa.states[step.start].name}, and accepts at `;
    return {
      story: [
        expression.slice(0, from),
        { text: expression.slice(from, to), look: "current" },
        `${expression.slice(to)}  —  ${work(step)} ${ends}`,
        { text: setText(nfa, step.accepting), look: "reached" },
        ".",
      ],
      lights: {
        nfa: { current: step.states, reached: step.accepting, edges: step.edges, ...(index + 1 < steps.length && built(steps.slice(0, index + 1))) },
        dfa: UNBUILT,
        min: UNBUILT,
      },
    };
  };
  const story = [`Press Next or → to build the ${epsilon}-NFA for ${expression}, from the inside out.`];
  return [() => ({ story, lights: { nfa: built([]), dfa: UNBUILT, min: UNBUILT } }), ...steps.map((step, index) => () => frame(step, index))];
}

/**
 * From the first automaton, with the others hidden, to the minimal DFA.
 * @type {(lesson: Lesson) => Film}
 */
function construction({ machines, minimisation, epsilon }) {
  const [min, dfa, nfa] = [...machines].reverse();
  if (!minimisation) return [() => ({ story: ["Type a word to run it."], lights: {} })];
  const task = nfa ? "build the DFA" : "minimise the DFA";
  /** @type {Frame} */
  const invitation = {
    story: [`Press Next or → to ${task} step by step, or type a word to run it.`],
    lights: { dfa: nfa && UNBUILT, min: UNBUILT },
  };
  const subsets = nfa ? subsetRows(nfa, dfa, epsilon) : [];
  const rounds = minimisation.rounds.map((_, index) => () => round(dfa, minimisation, index));
  return [() => invitation, ...subsets, ...rounds, () => merger(dfa, min, minimisation)];
}

/**
 * Replays the subset DFA's table, a cell at a time. Its rows are in the order they were found.
 * @type {(nfa: Machine, dfa: Machine, epsilon: string) => Film}
 */
function subsetRows(nfa, dfa, epsilon) {
  const hasEpsilon = nfa.states.some(({ moves }) => moves.some(([on]) => on === null));

  /** @type {(state: number) => string} */
  const accepts = (state) => {
    const reason = dfa.states[state].subset.find((member) => nfa.states[member].accepting);
    return reason === undefined ? "" : ` It accepts, because ${nfa.states[reason].name} does.`;
  };

  /** @type {(state: number, look: "current" | "reached") => Phrase} */
  const defined = (state, look) => ({
    text: `${dfa.states[state].name} = ${setText(nfa, dfa.states[state].subset)}`,
    look,
  });

  /** @type {() => Frame} */
  const opening = () => {
    const { subset } = dfa.states[dfa.start];
    const closure = hasEpsilon ? `the ${epsilon}-closure of ${nfa.states[nfa.start].name}: ` : "";
    return {
      story: [`The DFA starts at ${closure}`, defined(dfa.start, "current"), `.${accepts(dfa.start)}`],
      lights: {
        nfa: { current: subset, edges: edgesFrom(nfa, subset, null) },
        dfa: { current: [dfa.start], known: dfa.starts, cell: [0, -1] },
        min: UNBUILT,
      },
    };
  };

  /** @type {(row: number, column: number, targets: number[], knownBefore: number) => Frame} */
  const filling = (row, column, targets, knownBefore) => {
    const [{ subset }, { label, boundaries }, [target]] = [dfa.states[row], dfa.columns[column], targets];
    const read = columnOf(nfa, boundaries[0]);
    const edges = read === null ? [] : edgesFrom(nfa, subset, read);
    const reached = dfa.states[target]?.subset ?? [];
    const isNew = target >= knownBefore;
    /** @type {Phrase[]} */
    const outcome =
      target === undefined
        ? [", so the cell stays empty."]
        : [
            hasEpsilon ? `, whose ${epsilon}-closure is ` : ", which is ",
            defined(target, "reached"),
            isNew ? `, a new state.${accepts(target)}` : ", seen before.",
          ];
    return {
      story: [defined(row, "current"), ` on ${label} moves to ${setText(nfa, targetsOf(edges))}`, ...outcome],
      lights: {
        nfa: { current: subset, reached, edges: [...edges, ...edgesFrom(nfa, reached, null)] },
        dfa: {
          current: [row],
          reached: targets,
          edges: targets.map((to) => [row, to]),
          known: isNew ? target + 1 : knownBefore,
          cell: [row, column],
        },
        min: UNBUILT,
      },
    };
  };

  const film = [opening];
  let known = dfa.starts;
  for (const row of dfa.states.keys()) {
    for (const column of dfa.columns.keys()) {
      const [targets, knownBefore] = [targetsOf(edgesFrom(dfa, [row], column)), known];
      film.push(() => filling(row, column, targets, knownBefore));
      known = Math.max(known, ...targets.map((target) => target + 1));
    }
  }
  return film;
}

/** @type {(machine: Machine, blocks: string[][]) => number[]} */
const blockOfEach = (machine, blocks) =>
  machine.states.map(({ name }) => blocks.findIndex((block) => block.includes(name)));

/** @type {(dfa: Machine, minimisation: Minimisation, index: number) => Frame} */
function round(dfa, { rounds, unreachable, dead }, index) {
  const { blocks, splits } = rounds[index];
  const tidying = [
    unreachable.length ? `Nothing leads to ${braced(unreachable)}, so leave that out. ` : "",
    dead ? `Missing transitions go to a state named ${dead}. ` : "",
  ];
  const reasons = splits.map(({ word, states }) => `reading ${word} tells ${states[0]} from ${states[1]}`);
  const heading =
    index === 0
      ? `${tidying.join("")}Round 0 groups the states by whether they accept:`
      : `In round ${index}, ${reasons.join(", and ")}:`;
  return {
    story: [heading, ...blocks.flatMap((names, block) => [" ", { text: braced(names), block }])],
    lights: { dfa: { blocks: blockOfEach(dfa, blocks) }, min: UNBUILT },
  };
}

/** @type {(dfa: Machine, min: Machine, minimisation: Minimisation) => Frame} */
function merger(dfa, min, { members }) {
  const merged = members.map((names) => (names.length > 1 ? names : []));
  const [before, after] = [dfa.states.length, min.states.length];
  /** @type {Phrase[]} */
  const merges = merged.flatMap((names, block) =>
    names.length ? [" ", { text: `${braced(names)} becomes ${min.states[block].name}.`, block }] : [],
  );
  const outcome = after < before ? `Minimising takes its ${before} states to ${after}.` : "No two states merge.";
  return {
    story: [`The blocks split no further. ${outcome}`, ...merges],
    lights: {
      dfa: { blocks: blockOfEach(dfa, merged) },
      min: { blocks: merged.map((names, block) => (names.length ? block : -1)) },
    },
  };
}

/**
 * A word on every machine, a symbol at a time.
 * @type {(lesson: Lesson, trace: Trace) => Film}
 */
function run({ machines, epsilon }, { symbols, walks }) {
  /** @type {(index: number) => Frame} */
  const frame = (index) => {
    const lights = machines.map((machine, which) => position(machine, walks[which], index));
    const stray = symbols.find((_, at) => at < index && walks[0][at + 1].column === null);
    /** @type {Phrase[]} */
    const story = [
      "Read ",
      { text: symbols.slice(0, index).join("") || epsilon, look: "current" },
      lights[0].verdict ? `: ${lights[0].verdict}.` : `, with ${symbols.slice(index).join("")} to come.`,
      stray === undefined ? "" : ` No transition reads “${stray}”.`,
    ];
    return { story, lights: Object.fromEntries(machines.map(({ stage }, which) => [stage, lights[which]])) };
  };
  return walks[0].map((_, index) => () => frame(index));
}

/**
 * Where one machine stands after `index` symbols.
 * @type {(machine: Machine, walk: Stop[], index: number) => Lights}
 */
function position(machine, walk, index) {
  const { states, column } = walk[index];
  const read = column === null ? [] : edgesFrom(machine, walk[index - 1].states, column);
  const edges = [...read, ...edgesFrom(machine, states, null)];
  const [only] = states.map((state) => machine.states[state]);
  const isSet = machine.stage === "nfa";
  const place = only ? `in ${isSet ? setText(machine, states) : only.name}` : "stuck";
  if (index < walk.length - 1) return { current: states, edges, status: place };
  const verdict = states.some((state) => machine.states[state].accepting) ? "accepted" : "rejected";
  const token = !isSet && only?.token ? ` as ${only.token}` : "";
  return { current: states, edges, verdict, status: `${place}: ${verdict}${token}` };
}
