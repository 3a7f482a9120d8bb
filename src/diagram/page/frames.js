// What to show at each step of the subset construction, or of a run. Nothing here touches the page.

/**
 * @typedef {object} State
 * @property {string} name
 * @property {boolean} accepting
 * @property {string | null} token What it accepts, in a lexer.
 * @property {number[]} subset Its NFA states, in the subset DFA.
 * @property {[number | null, number][]} moves Each a column, or null for ε, and a target.
 *
 * @typedef {object} Machine
 * @property {number} start
 * @property {number} starts How many it has: a lexer whose rules look behind has several.
 * @property {{label: string, boundaries: number[]}[]} columns Membership flips at each boundary.
 * @property {State[]} states
 *
 * @typedef {object} Lights What stands out in one machine.
 * @property {number[]} [current] The states being worked on.
 * @property {number[]} [reached] The states they lead to.
 * @property {number[][]} [edges] The edges taken, as source and target.
 * @property {number[]} [cell] The row and column just filled in. Later cells are hidden.
 * @property {number} [known] How many states have been found. Later ones are hidden.
 * @property {string} [status] A few words for the heading.
 * @property {"accepted" | "rejected"} [verdict]
 *
 * @typedef {string | {text: string, look: "current" | "reached"}} Phrase
 * @typedef {{story: Phrase[], lights: Lights[]}} Frame The lights are for the NFA, DFA and minimal DFA.
 * @typedef {{count: number, frame: (index: number) => Frame}} Film
 * @typedef {{states: number[], edges: number[][]}} Reach Some states, and the edges that led there.
 */

/** @type {(states: Iterable<number>) => number[]} */
const ascending = (states) => [...new Set(states)].sort((a, b) => a - b);

/** @type {(machine: Machine, states: number[]) => string} */
const setText = (machine, states) =>
  states.length ? `{${states.map((state) => machine.states[state].name).join(", ")}}` : "∅";

/**
 * The column that holds a code point, or -1.
 * @type {(machine: Machine, point: number) => number}
 */
const columnOf = (machine, point) =>
  machine.columns.findIndex(({ boundaries }) => boundaries.filter((b) => b <= point).length % 2);

/** @type {(machine: Machine, states: number[], column: number | null) => Reach} */
function move(machine, states, column) {
  const edges = states.flatMap((from) =>
    machine.states[from].moves.filter(([on]) => on === column).map(([, to]) => [from, to]),
  );
  return { states: ascending(edges.map(([, to]) => to)), edges };
}

/** @type {(machine: Machine, reach: Reach) => Reach} */
function epsilonClosure(machine, reach) {
  const found = new Set(reach.states);
  const edges = [...reach.edges];
  for (const state of found) {
    const next = move(machine, [state], null);
    next.states.forEach((target) => found.add(target));
    edges.push(...next.edges);
  }
  return { states: ascending(found), edges };
}

/** @type {(machine: Machine) => Reach} */
const startOf = (machine) => epsilonClosure(machine, { states: [machine.start], edges: [] });

/**
 * Replays the subset DFA's table, a cell at a time. Its rows are in the order they were found.
 * @type {(machines: Machine[]) => Film}
 */
function construction([nfa, dfa, min]) {
  const width = dfa.columns.length;
  const cells = dfa.states.length * width;
  const targets = dfa.states.flatMap((_, row) =>
    dfa.columns.map((_, column) => move(dfa, [row], column).states),
  );
  /** @type {(cell: number) => number} */
  const knownBefore = (cell) =>
    targets.slice(0, cell).flat().reduce((known, state) => Math.max(known, state + 1), dfa.starts);

  /** @type {(state: number) => string} */
  const accepts = (state) => {
    const reason = dfa.states[state].subset.find((member) => nfa.states[member].accepting);
    return reason === undefined ? "" : ` It accepts, because ${nfa.states[reason].name} does.`;
  };

  /** @type {() => Frame} */
  const opening = () => {
    const { name, subset } = dfa.states[dfa.start];
    return {
      story: [
        `The DFA starts at the ε-closure of ${nfa.states[nfa.start].name}: `,
        { text: `${name} = ${setText(nfa, subset)}`, look: "current" },
        `.${accepts(dfa.start)}`,
      ],
      lights: [
        { current: subset, edges: startOf(nfa).edges },
        { current: [dfa.start], known: dfa.starts, cell: [0, -1] },
        {},
      ],
    };
  };

  /** @type {(cell: number) => Frame} */
  const filling = (cell) => {
    const [row, column] = [Math.floor(cell / width), cell % width];
    const { name, subset } = dfa.states[row];
    const { label, boundaries } = dfa.columns[column];
    const moved = move(nfa, subset, columnOf(nfa, boundaries[0]));
    const [target] = targets[cell];
    const reached = dfa.states[target]?.subset ?? [];
    /** @type {Phrase[]} */
    const outcome =
      target === undefined
        ? [", so the cell stays empty."]
        : [
            ", whose ε-closure is ",
            { text: `${dfa.states[target].name} = ${setText(nfa, reached)}`, look: "reached" },
            target < knownBefore(cell) ? ", seen before." : `, a new state.${accepts(target)}`,
          ];
    return {
      story: [
        { text: `${name} = ${setText(nfa, subset)}`, look: "current" },
        ` on ${label} moves to ${setText(nfa, moved.states)}`,
        ...outcome,
      ],
      lights: [
        { current: subset, reached, edges: epsilonClosure(nfa, moved).edges },
        {
          current: [row],
          reached: targets[cell],
          edges: targets[cell].map((to) => [row, to]),
          known: knownBefore(cell + 1),
          cell: [row, column],
        },
        {},
      ],
    };
  };

  /** @type {(story: string) => Frame} */
  const whole = (story) => ({ story: [story], lights: [{}, {}, {}] });
  const invitation = "Press Next or → to build the DFA step by step, or type a word to run it.";
  const [before, after] = [dfa.states.length, min.states.length];
  const ending =
    after < before ? `Minimising takes its ${before} states to ${after}.` : "It is already minimal.";
  return {
    count: cells + 3,
    frame(index) {
      if (index === 0) return whole(invitation);
      if (index === 1) return opening();
      return index - 2 < cells ? filling(index - 2) : whole(`Every row is filled in. ${ending}`);
    },
  };
}

/**
 * Runs a word on all three machines, a symbol at a time.
 * @type {(machines: Machine[], word: string) => Film}
 */
function run(machines, word) {
  const symbols = [...word];
  const points = symbols.map((symbol) => symbol.codePointAt(0) ?? 0);
  const traces = machines.map((machine) => {
    let reach = startOf(machine);
    /** @type {(point: number) => Reach} */
    const read = (point) =>
      (reach = epsilonClosure(machine, move(machine, reach.states, columnOf(machine, point))));
    return [reach, ...points.map(read)];
  });

  /** @type {(index: number) => Frame} */
  const frame = (index) => {
    const lights = machines.map((machine, which) =>
      position(machine, traces[which][index], which === 0, index === symbols.length),
    );
    const stray = symbols.find((_, at) => at < index && columnOf(machines[0], points[at]) < 0);
    /** @type {Phrase[]} */
    const story = [
      "Read ",
      { text: symbols.slice(0, index).join("") || "ε", look: "current" },
      lights[0].verdict ? `: ${lights[0].verdict}.` : `, with ${symbols.slice(index).join("")} to come.`,
      stray === undefined ? "" : ` No transition reads “${stray}”.`,
    ];
    return { story, lights };
  };
  return { count: symbols.length + 1, frame };
}

/**
 * Where one machine stands during a run.
 * @type {(machine: Machine, reach: Reach, isSet: boolean, isOver: boolean) => Lights}
 */
function position(machine, { states, edges }, isSet, isOver) {
  const [only] = states.map((state) => machine.states[state]);
  const place = only ? `in ${isSet ? setText(machine, states) : only.name}` : "stuck";
  if (!isOver) return { current: states, edges, status: place };
  const verdict = states.some((state) => machine.states[state].accepting) ? "accepted" : "rejected";
  const token = !isSet && only?.token ? ` as ${only.token}` : "";
  return { current: states, edges, verdict, status: `${place}: ${verdict}${token}` };
}
