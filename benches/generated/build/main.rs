//! Generates every contestant from the same `.kleene` files, so that they cannot drift apart.

mod arms;
mod patterns;
mod peers;
mod re2c;
mod workloads;

use std::path::{Path, PathBuf};
use std::{env, fs};

const LEXERS: [&str; 4] = ["rust", "c", "json", "prose"];

fn main() -> std::io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    for (folder, simd) in [("safe", false), ("simd", true)] {
        kleene::Build::new()
            .dir("lexers")
            .file("patterns.kleene")
            .simd(simd)
            .out_dir(out.join(folder))
            .run();
    }
    for name in LEXERS {
        let lexer = fs::read_to_string(Path::new("lexers").join(name).with_extension("kleene"))?;
        over_bytes(&lexer, &out.join(format!("{name}_bytes.kleene")))?;
        let rules = peers::rules(&lexer);
        let tokens = peers::logos(&rules);
        fs::write(out.join(format!("{name}_enum.rs")), tokens)?;
        fs::write(out.join(format!("{name}_re2c.rs")), re2c::lexers(name, &rules, &out)?)?;
    }
    fs::write(out.join("arms.rs"), arms::source())?;
    workloads::generate(&out)?;
    patterns::generate(&out)?;
    let patterns = fs::read_to_string("patterns.kleene")?;
    let constant = |line: &str| {
        let (head, body) = line.split_once(" = /")?;
        Some(format!(
            "pub const {}: &str = {:?};\n",
            head.split(' ').nth(1)?,
            body.strip_suffix("/;")?
        ))
    };
    fs::write(out.join("sources.rs"), patterns.lines().filter_map(constant).collect::<String>())
}

/// Generates the same lexer as a `bytes lexer`, from a copy at `path`.
fn over_bytes(lexer: &str, path: &Path) -> std::io::Result<()> {
    write_if_changed(path, &lexer.replace("\nlexer ", "\nbytes lexer "))?;
    kleene::Build::new().file(path).run();
    Ok(())
}

/// Cargo watches each pattern file, so writing one every time would make every build dirty.
fn write_if_changed(path: &Path, text: &str) -> std::io::Result<()> {
    if fs::read_to_string(path).is_ok_and(|old| old == text) {
        Ok(())
    } else {
        fs::write(path, text)
    }
}
