//! What the benchmarks share: timing, inputs and the report.

#![allow(dead_code, reason = "each benchmark uses a part")]

use std::hint::black_box;
use std::path::Path;
use std::time::{Duration, Instant};

/// Names a folder of real inputs. Without it, stand-ins are generated.
const CORPUS_VARIABLE: &str = "KLEENE_CORPUS";

/// The best time of each contestant, in seconds. They take turns, so drift affects them alike.
pub fn race<T>(budget: Duration, contestants: &mut [&mut dyn FnMut() -> T]) -> Vec<f64> {
    const LEAST_ROUNDS: usize = 3;
    let mut best = vec![f64::INFINITY; contestants.len()];
    let (started, mut rounds) = (Instant::now(), 0);
    while rounds < LEAST_ROUNDS || started.elapsed() < budget {
        for (contestant, best) in contestants.iter_mut().zip(&mut best) {
            *best = best.min(time(contestant).1);
        }
        rounds += 1;
    }
    best
}

/// The result of one call, and the seconds it took.
pub fn time<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    let result = black_box(work());
    (result, start.elapsed().as_secs_f64())
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

/// Whether to run a section: all of them, or those named on the command line.
pub fn is_wanted(section: &str) -> bool {
    let names: Vec<String> = std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    names.is_empty() || names.iter().any(|name| name == section)
}

/// Starts a Markdown table.
pub fn heading(title: &str, columns: &[&str]) {
    println!("\n{title}\n\n| {} |\n|---|{}", columns.join(" | "), "--:|".repeat(columns.len() - 1));
}

pub fn row(name: &str, cells: &[String]) {
    println!("| {} | {} |", name.replace('|', "\\|"), cells.join(" | "));
}

/// A file of the corpus with its name, or else a stand-in with a name that says so.
pub fn input(file: &str, stand_in: impl FnOnce(&mut Random) -> String) -> (String, String) {
    let Some(folder) = std::env::var_os(CORPUS_VARIABLE) else {
        return (format!("stand-in for {file}"), stand_in(&mut Random::default()));
    };
    let path = Path::new(&folder).join(file);
    let text = std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    (file.into(), text)
}

/// Numbers that are the same on every run.
#[derive(Default)]
pub struct Random(u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    pub fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }

    /// Some of `letters`, as many as a number in `lengths`.
    pub fn word(&mut self, letters: &str, lengths: std::ops::Range<usize>) -> String {
        let letters: Vec<char> = letters.chars().collect();
        let length = lengths.start + self.below(lengths.len());
        (0..length).map(|_| letters[self.below(letters.len())]).collect()
    }
}
