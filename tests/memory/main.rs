//! No command takes more than a small multiple of `--max-memory`, on files that are built to multiply.
//!
//! This program starts itself as the `kleene` command, under an allocator that counts. Each shape of
//! file grows from a few parts until it is a good share of the limit, so some sizes fall just short of
//! being refused. `KLEENE_SEED=7 cargo test --test memory` tries other sizes and commands.

mod shapes;

use std::alloc::System;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::{env, fs};

use cap::Cap;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use shapes::Shape;

const LIMIT: usize = 1 << 20;
/// The most that a command may hold at once, in limits.
const MULTIPLE: usize = 8;
/// Is set for a run as the command, to the file that gets its peak.
const PEAK_FILE: &str = "KLEENE_PEAK_FILE";

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

fn main() -> ExitCode {
    let Some(peak_file) = env::var_os(PEAK_FILE) else {
        if is_selected() {
            every_shape_stays_within_the_limit();
        }
        return ExitCode::SUCCESS;
    };
    // A command that runs away is aborted, before it can take the machine's memory.
    ALLOCATOR.set_limit(16 * MULTIPLE * LIMIT).unwrap();
    let status = kleene::run_command();
    fs::write(peak_file, ALLOCATOR.max_allocated().to_string()).unwrap();
    status
}

/// `cargo test NAME` passes its filter to every test program, and this one has no harness to apply it.
fn is_selected() -> bool {
    let filter = env::args().nth(1).filter(|first| !first.starts_with('-'));
    filter.is_none_or(|filter| "memory::every_shape_stays_within_the_limit".contains(&filter))
}

fn every_shape_stays_within_the_limit() {
    let seed = env::var("KLEENE_SEED").map_or(0, |seed| seed.parse().unwrap());
    let random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
    let mut runner = TestRunner::new_with_rng(Config::default(), random);
    let mut below = |bound: usize| (0..bound).new_tree(&mut runner).unwrap().current();
    let folder = tempfile::tempdir().unwrap();
    let (mut faults, mut highest, mut runs) = (Vec::new(), 0, 0);
    for shape in shapes::all() {
        // A file that is turned away for its syntax would test nothing.
        let (_, is_read) = run(folder.path(), &shape, 2, shape.commands[0]).unwrap();
        assert_eq!(is_read, !shape.is_faulty, "{shape}");
        let mut size = 16 + below(32);
        while size < LIMIT / 4 && shape.text(size).len() < LIMIT / 4 {
            let command = shape.commands[below(shape.commands.len())];
            match run(folder.path(), &shape, size, command) {
                Ok((peak, _)) if peak <= MULTIPLE * LIMIT => highest = highest.max(peak),
                outcome => faults.push(format!("`{command}` on {size} of {shape}: {outcome:?}")),
            }
            (size, runs) = (3 * size + below(3 * size), runs + 1);
        }
    }
    assert!(faults.is_empty(), "with seed {seed}:\n{}", faults.join("\n"));
    println!("{runs} runs took at most {:.1} times the limit", highest as f64 / LIMIT as f64);
}

/// The most bytes that a command held and whether it succeeded, or else how it crashed.
fn run(folder: &Path, shape: &Shape, size: usize, command: &str) -> Result<(usize, bool), String> {
    fs::write(folder.join(shape.file), shape.text(size)).unwrap();
    let output = Command::new(env::current_exe().unwrap())
        .args(command.replace("FILE", shape.file).split(' '))
        .args(["--max-memory", &LIMIT.to_string()])
        .env(PEAK_FILE, "peak")
        .current_dir(folder)
        .stdout(Stdio::null())
        .output()
        .unwrap();
    let Some(status @ 0..=2) = output.status.code() else {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    };
    Ok((fs::read_to_string(folder.join("peak")).unwrap().parse().unwrap(), status == 0))
}
