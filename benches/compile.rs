//! From text to a minimal DFA, beside regex-automata. Sections: `peers`, `scaling` and `memory`.

mod support;

use std::collections::HashSet;
use std::time::Duration;

use kleene::{Dfa, Expr};
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::{Anchored, Input, MatchKind};
use support::{Random, heading, input, is_wanted, race, row};

const BUDGET: Duration = Duration::from_secs(1);
const LETTERS: &str = "eeettaaooiinnsshrdlcumwfgypbvk";

struct Workload {
    name: String,
    /// Several patterns are the rules of a lexer.
    patterns: Vec<String>,
    /// Whether regex-automata can minimise it in less than minutes.
    peer_minimises: bool,
    /// Texts on which the two DFAs are checked to agree.
    samples: Vec<String>,
}

fn main() {
    if is_wanted("memory") {
        memory();
    }
    if is_wanted("peers") {
        peers();
    }
    if is_wanted("scaling") {
        scaling();
    }
}

fn ours(pattern: &str) -> Dfa {
    Expr::regex(pattern).and_then(|expr| expr.compile()).expect("the workload compiles")
}

fn ours_for(patterns: &[String]) -> impl Fn() -> Dfa {
    let rule = |(index, pattern): (usize, &String)| {
        format!("R{index} = /{}/;\n", pattern.replace('/', r"\/"))
    };
    let lexer =
        format!("lexer rules {{\n{}}}", patterns.iter().enumerate().map(rule).collect::<String>());
    move || match patterns {
        [pattern] => ours(pattern),
        _ => kleene::unstable::lexer_dfa(&lexer).expect("the workload compiles"),
    }
}

/// Anchored and without captures, which is the least work that gives the same language.
fn theirs(patterns: &[String], minimize: bool) -> dense::DFA<Vec<u32>> {
    let config = dense::Config::new().start_kind(StartKind::Anchored).match_kind(MatchKind::All);
    dense::Builder::new()
        .configure(config.accelerate(false).minimize(minimize))
        .thompson(thompson::Config::new().which_captures(WhichCaptures::None))
        .build_many(patterns)
        .expect("the workload compiles")
}

fn word_list(count: usize) -> (String, Vec<String>) {
    let stand_in =
        |random: &mut Random| (0..count).map(|_| random.word(LETTERS, 8..16) + "\n").collect();
    let (name, text) = input(&format!("words-{count}.txt"), stand_in);
    (name, text.lines().map(String::from).collect())
}

fn union(words: &[String]) -> String {
    words.iter().map(|word| regex::escape(word)).collect::<Vec<_>>().join("|")
}

fn workloads() -> Vec<Workload> {
    let mut random = Random::default();
    let mut workload =
        |pattern: &str, letters: &str, lengths: std::ops::Range<usize>, peer_minimises| Workload {
            name: format!("`{pattern}`"),
            patterns: vec![pattern.into()],
            peer_minimises,
            samples: (0..500).map(|_| random.word(letters, lengths.clone())).collect(),
        };
    let mut all = vec![
        workload("(a|b)*a(a|b){11}", "ab", 10..30, true),
        workload("(a|b)*a(a|b){15}", "ab", 10..30, false),
        workload("(a|b)*a(a|b){19}", "ab", 10..30, false),
        workload(r"\w{10}", "aé_9я変-", 9..12, true),
        workload(r"[\w.+-]+@[\w-]+(\.[\w-]+)+", "aéz@.", 5..9, true),
    ];
    let rules = |random: &mut Random| {
        let keywords: String =
            (0..60).map(|_| format!("\\b{}\\b\n", random.word(LETTERS, 2..10))).collect();
        keywords + "[a-zA-Z_][0-9a-zA-Z_]*\n[0-9]+(?:_[0-9]+)*\n//.*\n[-+*/<>=]=?\n\\s+\n."
    };
    let (name, rules) = input("veryl-patterns.txt", rules);
    // regex-automata's DFAs have no Unicode word boundary, and our lexers have no lazy repetition.
    let rule = |rule: &str| rule.replace(r"\b", r"(?-u:\b)").replace(".*?", ".*");
    let patterns = rules.lines().map(rule).collect();
    all.push(Workload { name, patterns, ..workload("", "if_0 /*=<", 1..4, true) });
    for (count, peer_minimises) in [(2663, true), (43029, false)] {
        let (name, words) = word_list(count);
        let samples =
            words.iter().step_by(7).flat_map(|word| [word.clone(), word.chars().skip(1).collect()]);
        all.push(Workload {
            name,
            patterns: vec![union(&words)],
            peer_minimises,
            samples: samples.collect(),
        });
    }
    all
}

fn peers() {
    let columns = [
        "Workload",
        "States",
        "kleene, ms",
        "Determinise, ms",
        "Ratio",
        "With minimise, ms",
        "Ratio",
    ];
    heading("Compiling, beside regex-automata", &columns);
    for Workload { name, patterns, peer_minimises, samples } in workloads() {
        let ours = ours_for(&patterns);
        let (dfa, peer) = (ours(), theirs(&patterns, false));
        for sample in &samples {
            let found = peer
                .try_search_fwd(&Input::new(sample).anchored(Anchored::Yes))
                .expect("it never quits");
            assert_eq!(
                dfa.accepts(sample),
                found.is_some_and(|it| it.offset() == sample.len()),
                "{name} on {sample:?}"
            );
        }
        assert!(samples.iter().any(|sample| dfa.accepts(sample)), "{name} has no matching sample");
        let times =
            race(BUDGET, &mut [&mut || drop(ours()), &mut || drop(theirs(&patterns, false))]);
        let minimised =
            peer_minimises.then(|| race(BUDGET, &mut [&mut || theirs(&patterns, true)])[0]);
        let mut cells = vec![dfa.state_count().to_string(), format!("{:.2}", times[0] * 1e3)];
        for seconds in [Some(times[1]), minimised] {
            let pair =
                seconds.map(|it| [format!("{:.1}", it * 1e3), format!("{:.1}×", it / times[0])]);
            cells.extend(pair.unwrap_or(["not run".into(), String::new()]));
        }
        row(&name, &cells);
    }
}

fn scaling() {
    heading("Ten times the states", &["Workload", "States", "ms", "States", "ms", "Growth"]);
    // A word list's states are those of its trie, which is what has to be built and minimised.
    let (name, words) = word_list(43029);
    let mut prefixes = HashSet::new();
    let grow = |word: &String| {
        prefixes.extend((0..=word.len()).filter_map(|end| word.get(..end).map(String::from)));
        prefixes.len()
    };
    let sizes: Vec<usize> = words.iter().map(grow).collect();
    let tenth = sizes.partition_point(|&size| size < prefixes.len() / 10);
    let lists = [tenth, words.len() - 1].map(|last| (sizes[last], union(&words[..=last])));
    let chain = |length: usize| (length + 1, format!("a{{{length}}}"));
    let chains = [10_000, 100_000].map(|n| ("chain".into(), [n, 10 * n].map(chain)));
    for (name, [small, large]) in [(name, lists)].into_iter().chain(chains) {
        let times = race(3 * BUDGET, &mut [&mut || ours(&small.1), &mut || ours(&large.1)]);
        let ms = |at: usize| format!("{:.2}", times[at] * 1e3);
        let growth = format!("{:.1}×", times[1] / times[0]);
        row(&name, &[small.0.to_string(), ms(0), large.0.to_string(), ms(1), growth]);
    }
}

/// Runs first, so that the process's peak is this workload's.
fn memory() {
    const EXPRESSION: &str = "(a+b)*a(a+b)^{19}";
    let dfa = Expr::textbook(EXPRESSION).and_then(|it| it.compile()).expect("it compiles");
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| {
        line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse::<f64>().ok()
    });
    let peak = peak.map_or("needs Linux".into(), |kib| format!("{:.0}", kib * 1024.0 / 1e6));
    heading("Memory", &["Expression", "States", "Peak resident MB"]);
    row(&format!("`{EXPRESSION}`"), &[dfa.state_count().to_string(), peak]);
}
