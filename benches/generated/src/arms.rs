//! `regex_switch!` beside lazy-regex's, which tries each arm in turn.

use std::hint::black_box;

use crate::support::{heading, row};
use crate::{contest, ratio};

type Switch = fn(&str) -> Option<usize>;

#[allow(clippy::identity_op, reason = "each arm adds its number")]
const WORKLOADS: [(&str, &[&str], [Switch; 2]); 6] = include!(concat!(env!("OUT_DIR"), "/arms.rs"));

pub fn run() {
    heading("Arms", &["`regex_switch!` on", "Arms", "lazy-regex, ns", "kleene-regex, ns", "Ratio"]);
    for (name, texts, switches) in WORKLOADS {
        let [mut theirs, mut ours] = switches.map(|switch| {
            move || black_box(texts).iter().map(|text| switch(text).unwrap()).sum::<usize>()
        });
        let times = contest(name, &mut [&mut theirs, &mut ours]);
        let [theirs, ours] = [times[0], times[1]]
            .map(|seconds| format!("{:.0}", seconds * 1e9 / texts.len() as f64));
        row(name, &[texts.len().to_string(), theirs, ours, ratio(times[0] / times[1])]);
    }
}
