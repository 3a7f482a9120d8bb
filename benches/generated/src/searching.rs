//! `regex` items and `kleene-regex` beside the `regex` crate, on a folder of workloads.

use std::hint::black_box;
use std::path::Path;

use regex::{Regex, RegexBuilder};

use crate::support::{geometric_mean, heading, row};
use crate::{Digest, contest, inputs, ratio, speed};

mod safe {
    include!(concat!(env!("OUT_DIR"), "/safe/workloads.rs"));
}

mod simd {
    include!(concat!(env!("OUT_DIR"), "/simd/workloads.rs"));
}

/// No single win counts for more than this in a mean.
const GREATEST_WIN: f64 = 16.0;

/// What a workload does with a text. The tokens before `find_iter` and the rest lead to a pattern.
macro_rules! ours {
    (count, $text:expr, $($pattern:tt)+) => {
        digest($($pattern)+ find_iter($text).map(|found| (found.start(), found.end())))
    };
    (grep, $text:expr, $($pattern:tt)+) => {
        digest($text.lines().filter(|line| $($pattern)+ is_match(line)).map(|line| (0, line.len())))
    };
    (count_captures, $text:expr, $($pattern:tt)+) => {
        ours!(groups, [$text].into_iter(), $($pattern)+)
    };
    (grep_captures, $text:expr, $($pattern:tt)+) => {
        ours!(groups, $text.lines(), $($pattern)+)
    };
    (groups, $texts:expr, $($pattern:tt)+) => {{
        let mut digest = Digest::default();
        for text in $texts {
            for groups in $($pattern)+ captures_iter(text) {
                groups.iter().flatten().for_each(|it| digest.add(0, it.start(), it.end()));
            }
        }
        digest
    }};
}

fn theirs(model: &str, regex: &Regex, text: &str) -> Digest {
    match model {
        "count" => digest(regex.find_iter(text).map(|found| (found.start(), found.end()))),
        "grep" => digest(text.lines().filter(|line| regex.is_match(line)).map(|it| (0, it.len()))),
        "count_captures" => their_groups(regex, [text].into_iter()),
        _ => their_groups(regex, text.lines()),
    }
}

/// Reuses the slots, which is that crate's fastest way.
fn their_groups<'a>(regex: &Regex, texts: impl Iterator<Item = &'a str>) -> Digest {
    let (mut slots, mut digest) = (regex.capture_locations(), Digest::default());
    for text in texts {
        let (mut at, mut last_end) = (0, None);
        while let Some(found) =
            (at <= text.len()).then(|| regex.captures_read_at(&mut slots, text, at)).flatten()
        {
            if last_end.replace(found.end()) != Some(found.end()) {
                let groups = (0..slots.len()).filter_map(|group| slots.get(group));
                groups.for_each(|(start, end)| digest.add(0, start, end));
            }
            let next_character = text[found.end()..].chars().next().map_or(1, char::len_utf8);
            at = found.end() + if found.is_empty() { next_character } else { 0 };
        }
    }
    digest
}

#[inline(always)]
fn digest(spans: impl Iterator<Item = (usize, usize)>) -> Digest {
    let mut digest = Digest::default();
    spans.for_each(|(start, end)| digest.add(0, start, end));
    digest
}

fn read(path: &Path) -> String {
    match path.file_name().and_then(|name| name.to_str()) {
        _ if path.exists() => std::fs::read_to_string(path).expect("the text is UTF-8"),
        Some("rust-source") => inputs::rust_source(&["regex-automata"]).1,
        Some("python-source") => inputs::python_source(),
        Some("sherlock.txt") => inputs::english().1,
        Some("russian.txt") => inputs::russian().1,
        _ => panic!("there is no {}", path.display()),
    }
}

/// Prints a row, and returns the ratios of the safe code, the vector code and `kleene-regex`.
fn measure(
    name: &str,
    model: &str,
    pattern: &str,
    path: &str,
    ours: [fn(&str) -> Digest; 3],
) -> [f64; 3] {
    let regex = RegexBuilder::new(pattern).size_limit(1 << 28).build().expect("kleene has read it");
    let text = read(Path::new(path));
    let times = contest(
        name,
        &mut [
            &mut || theirs(model, &regex, black_box(&text)),
            &mut || ours[0](black_box(&text)),
            &mut || ours[1](black_box(&text)),
            &mut || ours[2](black_box(&text)),
        ],
    );
    let ratios = [1, 2, 3].map(|contestant| times[0] / times[contestant]);
    row(name, &[speed(text.len(), times[0]), ratio(ratios[0]), ratio(ratios[1]), ratio(ratios[2])]);
    ratios
}

pub fn run() {
    heading("Searching", &["Workload", "regex, MB/s", "kleene", "`--simd`", "`kleene-regex`"]);
    let (mut finding, mut capturing) = (Vec::new(), Vec::new());
    macro_rules! race {
        ($model:ident, $p:ident, $name:literal, $pattern:literal, $path:literal) => {
            let ours: [fn(&str) -> Digest; 3] = [
                |text| ours!($model, text, safe::$p::),
                |text| ours!($model, text, simd::$p::),
                |text| ours!($model, text, kleene_regex::regex!($pattern).),
            ];
            let kind = if stringify!($model).ends_with("captures") {
                &mut capturing
            } else {
                &mut finding
            };
            kind.push(measure($name, stringify!($model), $pattern, $path, ours));
        };
    }
    include!(concat!(env!("OUT_DIR"), "/races.rs"));
    for (name, all) in [("without", finding), ("with", capturing)] {
        let mean = |which: usize| {
            ratio(geometric_mean(
                &all.iter().map(|it| it[which].min(GREATEST_WIN)).collect::<Vec<_>>(),
            ))
        };
        row(
            &format!("Mean of {} {name} groups", all.len()),
            &[String::new(), mean(0), mean(1), mean(2)],
        );
    }
}
