//! Lexers beside logos and re2c.

use std::hint::black_box;

use crate::support::{geometric_mean, heading, row};
use crate::{Digest, contest, inputs, ratio, speed};

/// One lexer from each generator.
struct Engines {
    logos: fn(&str) -> Digest,
    safe: fn(&str) -> Digest,
    simd: fn(&str) -> Digest,
    bytes: fn(&str) -> Digest,
    re2c_rust: Option<fn(&str) -> Digest>,
    /// One for each style of code.
    re2c_c: &'static [fn(&str) -> Digest],
}

macro_rules! digest_of {
    ($lex:path) => {
        |text: &str| {
            let mut digest = Digest::default();
            for token in $lex(text.as_ref()) {
                digest.add(token.kind as usize, token.start, token.end);
            }
            digest
        }
    };
}

macro_rules! engines {
    ($name:ident) => {
        mod $name {
            use logos::Logos;

            use super::{Digest, Engines};

            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), "_enum.rs"));

            #[allow(warnings, clippy::all)]
            mod re2c {
                use super::Digest;
                include!(concat!(env!("OUT_DIR"), "/", stringify!($name), "_re2c.rs"));
            }

            mod safe {
                include!(concat!(env!("OUT_DIR"), "/safe/", stringify!($name), ".rs"));
            }

            mod simd {
                include!(concat!(env!("OUT_DIR"), "/simd/", stringify!($name), ".rs"));
            }

            mod bytes {
                include!(concat!(env!("OUT_DIR"), "/", stringify!($name), "_bytes.rs"));
            }

            fn logos(text: &str) -> Digest {
                let (mut digest, mut lexer) = (Digest::default(), Kind::lexer(text));
                while let Some(kind) = lexer.next() {
                    digest.add(
                        kind.map_or(0xFFFF, |kind| kind as usize),
                        lexer.span().start,
                        lexer.span().end,
                    );
                }
                digest
            }

            pub const ENGINES: Engines = Engines {
                logos,
                safe: digest_of!(safe::$name::lex),
                simd: digest_of!(simd::$name::lex),
                bytes: digest_of!(bytes::$name::lex),
                re2c_rust: re2c::RUST,
                re2c_c: re2c::C,
            };
        }
    };
}

engines!(rust);
engines!(c);
engines!(json);
engines!(prose);

/// The seconds that each takes on one input. An engine that is not installed has none.
struct Times {
    logos: f64,
    re2c_rust: Option<f64>,
    /// The better of its styles.
    re2c_c: Option<f64>,
    /// In safe code, with vectors, and over bytes.
    ours: [f64; 3],
}

struct Measured {
    name: String,
    bytes: usize,
    times: Times,
}

pub fn run() {
    let sources = [&["syn"][..], &["regex-automata", "clap_builder"]].map(inputs::rust_source);
    let rust = sources.map(|input| measure(&rust::ENGINES, input, 1));
    let c = inputs::c_sources().into_iter().map(|input| measure(&c::ENGINES, input, 1));
    let json = inputs::json().map(|input| measure(&json::ENGINES, input, 1));
    let c_and_json: Vec<Measured> = c.chain(json).collect();
    let line =
        |name: &str, text: &str| (format!("A {}-byte line of {name}", text.len()), text.to_owned());
    let others = [
        measure(&rust::ENGINES, line("Rust", "let total = items.len() + offset * 1024;"), 10_000),
        measure(
            &json::ENGINES,
            line("JSON", r#"{"id": 4096, "tags": ["new"], "ok":true}"#),
            10_000,
        ),
        measure(&prose::ENGINES, inputs::english(), 1),
        measure(&prose::ENGINES, inputs::russian(), 1),
    ];

    let speeds = ["logos", "re2c's Rust", "re2c's C", "kleene"];
    let ratios = ["To logos", "`--simd`", "`bytes`", "To re2c's C", "`--simd`"];
    heading("Lexing, MB/s", &[&["Input"][..], &speeds, &ratios].concat());
    print_with_mean("C and JSON", &c_and_json);
    rust.iter().chain(&others).for_each(print);
}

fn measure(engines: &Engines, (name, text): (String, String), repeats: usize) -> Measured {
    let terminated = format!("{text}\0");
    let runner = |lex: fn(&str) -> Digest, text| {
        move || (0..repeats).fold(None, |_, _| Some(black_box(lex(black_box(text)))))
    };
    let checked = [engines.logos, engines.safe, engines.simd, engines.bytes];
    let mut runners = Vec::from(checked.map(|lex| runner(lex, &text[..])));
    let re2c = engines.re2c_rust.iter().chain(engines.re2c_c);
    runners.extend(re2c.map(|&lex| runner(lex, &terminated)));
    let all = contest(&name, &mut runners.iter_mut().map(|it| it as _).collect::<Vec<_>>());
    let times = Times {
        logos: all[0],
        ours: [all[1], all[2], all[3]],
        re2c_rust: all.get(4).copied(),
        re2c_c: all.iter().copied().skip(5).reduce(f64::min),
    };
    Measured { name, bytes: repeats * text.len(), times }
}

impl Times {
    fn ratios(&self) -> Vec<Option<f64>> {
        let to_logos = self.ours.map(|ours| Some(self.logos / ours));
        let to_re2c = self.ours.map(|ours| Some(self.re2c_c? / ours));
        [&to_logos[..], &to_re2c[..2]].concat()
    }
}

fn print(Measured { name, bytes, times }: &Measured) {
    let timed = [Some(times.logos), times.re2c_rust, times.re2c_c, Some(times.ours[0])];
    let speeds = timed.map(|time| time.map(|time| speed(*bytes, time)));
    let cells = speeds.into_iter().chain(times.ratios().into_iter().map(|it| it.map(ratio)));
    row(name, &Vec::from_iter(cells.map(|cell| cell.unwrap_or("skipped".into()))));
}

fn print_with_mean(name: &str, rows: &[Measured]) {
    rows.iter().for_each(print);
    let mean = |column: usize| {
        let ratios: Option<Vec<f64>> = rows.iter().map(|row| row.times.ratios()[column]).collect();
        ratios.map_or("skipped".into(), |ratios| ratio(geometric_mean(&ratios)))
    };
    let means = (0..rows[0].times.ratios().len()).map(mean).collect();
    row(&format!("Mean of {name}"), &[vec![String::new(); 4], means].concat());
}
