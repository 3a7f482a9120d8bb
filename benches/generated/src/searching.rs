//! `regex` items and `kleene-regex` beside the `regex` crate, on a folder of workloads.

use std::hint::black_box;
use std::path::Path;

use regex::{Regex, RegexBuilder};

use crate::support::{geometric_mean, heading, race, row};
use crate::{BUDGET, Digest, inputs, ratio, speed};

mod safe {
    include!(concat!(env!("OUT_DIR"), "/safe/workloads.rs"));
}

mod simd {
    include!(concat!(env!("OUT_DIR"), "/simd/workloads.rs"));
}

const COLUMNS: &[&str] = {
    let all = &[
        "Workload",
        "regex, MB/s",
        "kleene",
        "`--simd`",
        "`kleene-regex`",
        "kleene to the fastest",
        "`--simd` to the fastest",
    ];
    all.split_at(if cfg!(feature = "field") { 7 } else { 5 }).0
};

pub type Contestant = Box<dyn FnMut(&str) -> Digest>;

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
pub fn digest(spans: impl Iterator<Item = (usize, usize)>) -> Digest {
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

/// Prints a row. It returns the ratios to `regex` of the safe code, the vector code and `kleene-regex`,
/// and those of the first two to the fastest of all the peers.
fn measure(
    name: &str,
    model: &'static str,
    pattern: &str,
    path: &str,
    ours: [fn(&str) -> Digest; 3],
) -> [f64; 5] {
    let regex = RegexBuilder::new(pattern).size_limit(1 << 28).build().expect("kleene has read it");
    let text = &read(Path::new(path));
    let expected = theirs(model, &regex, text);
    assert!(ours.iter().all(|work| work(text) == expected), "results differ on {name}");

    let mut all: Vec<Contestant> = ours.map(|work| Box::new(work) as _).into();
    all.push(Box::new(move |text| theirs(model, &regex, text)));
    #[cfg(feature = "field")]
    all.extend(crate::field::peers(model, pattern));
    let only_counted = Digest { sum: Digest::UNKNOWN_SPANS, ..expected };
    all.retain_mut(|work| [expected, only_counted].contains(&work(text)));

    let mut all: Vec<_> = all.iter_mut().map(|work| move || work(black_box(text))).collect();
    let times = race(BUDGET, &mut Vec::from_iter(all.iter_mut().map(|work| work as _)));
    let [safe, simd, linked, regex, ..] = times[..] else { unreachable!("these four agree") };
    let fastest = times[3..].iter().copied().fold(regex, f64::min);
    let ratios = [regex / safe, regex / simd, regex / linked, fastest / safe, fastest / simd];
    ratios_row(name, speed(text.len(), regex), ratios);
    ratios
}

fn ratios_row(name: &str, speed: String, ratios: [f64; 5]) {
    row(
        name,
        &Vec::from_iter([speed].into_iter().chain(ratios.map(ratio)).take(COLUMNS.len() - 1)),
    );
}

pub fn run() {
    heading("Searching", COLUMNS);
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
            geometric_mean(&Vec::from_iter(all.iter().map(|it| it[which].min(GREATEST_WIN))))
        };
        let title = format!("Mean of {} {name} groups", all.len());
        ratios_row(&title, String::new(), std::array::from_fn(mean));
    }
}
