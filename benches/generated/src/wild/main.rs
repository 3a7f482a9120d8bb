//! Looks for cliffs: `kleene-regex` beside `regex`, on many patterns and on texts made from each.

#[allow(dead_code, reason = "it needs only the prose")]
#[path = "../inputs.rs"]
mod inputs;
mod samples;
#[path = "../../../support/mod.rs"]
mod support;

use std::hint::black_box;
use std::time::Duration;

use support::{Random, heading, row};

const BUDGET: Duration = Duration::from_millis(8);
/// Quicker work is repeated until it takes this long.
const LEAST_SECONDS: f64 = 10e-6;
/// How many of the lowest ratios are listed.
const WORST: usize = 20;
/// The bytes of prose between one match and the next.
const GAP: usize = 300;

macro_rules! pattern {
    ($pattern:literal, $text:literal) => {
        kleene_regex::regex!($pattern)
    };
}

static PATTERNS: &[&kleene_regex::Regex] =
    &include!(concat!(env!("OUT_DIR"), "/patterns_and_texts.rs"));

#[derive(Clone, Copy)]
enum Method {
    IsMatch,
    Captures,
    FindIter,
}

/// A sum over what a method finds in each text. Both crates reuse their slots.
macro_rules! work {
    ($regex:expr, $method:expr, $texts:expr) => {{
        let mut slots = $regex.capture_locations();
        move || -> usize {
            let of_text = |text: &String| match $method {
                Method::IsMatch => usize::from($regex.is_match(text)),
                Method::FindIter => {
                    $regex.find_iter(text).map(|it| it.start() + 3 * it.end()).sum()
                }
                Method::Captures => $regex.captures_read(&mut slots, text).map_or(0, |_| {
                    let groups = (0..slots.len()).filter_map(|group| slots.get(group));
                    groups.map(|(start, end)| start + 3 * end).sum()
                }),
            };
            black_box($texts).iter().map(of_text).sum()
        }
    }};
}

struct Outcome {
    pattern: &'static str,
    job: &'static str,
    ratio: f64,
}

fn measure(ours: &'static kleene_regex::Regex, prose: &str) -> Vec<Outcome> {
    let (pattern, mut random) = (ours.as_str(), Random::default());
    let theirs = regex::RegexBuilder::new(pattern).size_limit(1 << 28).build();
    let theirs = &theirs.expect("kleene has read it");
    let matching = samples::matching(theirs, &mut random);
    let near = samples::nearly_matching(theirs, &matching);
    let mut gaps = prose.as_bytes().chunks(GAP).map(String::from_utf8_lossy).cycle().skip(10);
    let with_gap = |text: &String| format!("{} {text} ", gaps.next().unwrap_or_default());
    let in_prose = [matching.iter().map(with_gap).collect()];
    let jobs: [(&str, Method, &[String]); 5] = [
        ("`is_match`, matching", Method::IsMatch, &matching),
        ("`is_match`, nearly matching", Method::IsMatch, &near),
        ("`captures`, matching", Method::Captures, &matching),
        ("`find_iter`, matches in prose", Method::FindIter, &in_prose),
        ("`find_iter`, near misses in a row", Method::FindIter, &[near.join(" ")]),
    ];
    let race = |(job, method, texts): (&'static str, Method, &[String])| {
        let (mut ours, mut theirs) = (work!(ours, method, texts), work!(theirs, method, texts));
        assert_eq!(ours(), theirs(), "results differ for {pattern} in {job}");
        // A single quick search is shorter than the clock can tell.
        let once = support::race(Duration::ZERO, &mut [&mut theirs])[0];
        let repeats = (LEAST_SECONDS / once).clamp(1.0, 1000.0) as usize;
        let repeated = |work: &mut dyn FnMut() -> usize| (0..repeats).map(|_| work()).max();
        let times = support::race(
            BUDGET,
            &mut [&mut || repeated(&mut theirs), &mut || repeated(&mut ours)],
        );
        Outcome { pattern, job, ratio: times[0] / times[1] }
    };
    let has_text = |(.., texts): &(_, _, &[String])| texts.iter().any(|text| !text.is_empty());
    jobs.into_iter().filter(has_text).map(race).collect()
}

fn main() {
    if !support::is_wanted("wild") {
        return;
    }
    let (_, prose) = inputs::english();
    let mut outcomes: Vec<Outcome> = PATTERNS.iter().flat_map(|it| measure(it, &prose)).collect();
    outcomes.sort_by(|a, b| a.ratio.total_cmp(&b.ratio));

    let title = format!("{} patterns from the wild", PATTERNS.len());
    heading(&title, &["Job", "Races", "Lowest", "Median", "Lost"]);
    let jobs: std::collections::BTreeSet<&str> = outcomes.iter().map(|it| it.job).collect();
    for job in jobs.into_iter().chain(["All"]) {
        let of_job = outcomes.iter().filter(|it| it.job == job || job == "All");
        let ratios: Vec<f64> = of_job.map(|it| it.ratio).collect();
        let [lowest, median] = [0, ratios.len() / 2].map(|at| format!("{:.2}×", ratios[at]));
        let lost = ratios.partition_point(|&ratio| ratio < 1.0);
        row(job, &[ratios.len().to_string(), lowest, median, lost.to_string()]);
    }
    heading("The lowest", &["Pattern", "Job", "Ratio"]);
    for Outcome { pattern, job, ratio } in outcomes.iter().take(WORST) {
        row(&format!("`{pattern}`"), &[job.to_string(), format!("{ratio:.2}×")]);
    }
}
