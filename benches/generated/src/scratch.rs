//! Real crates in a scratch folder, built by Cargo.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::time;

const HERE: &str = env!("CARGO_MANIFEST_DIR");
const ROUNDS: usize = 3;

/// How a manifest names the package in a folder of this repository.
pub fn path(folder: &str) -> String {
    format!("path = {:?}", Path::new(HERE).join("../..").join(folder))
}

pub fn seconds(seconds: f64) -> String {
    format!("{seconds:.2} s")
}

pub struct Crate(pub PathBuf);

impl Crate {
    pub fn new(folder: PathBuf, dependencies: &str, library: &str) -> Self {
        fs::create_dir_all(folder.join("src")).expect("the scratch folder is writable");
        let new = Crate(folder);
        new.write(
            "Cargo.toml",
            &format!("[package]\nname = \"user\"\nedition = \"2024\"\n{dependencies}\n[workspace]"),
        );
        new.write("src/lib.rs", library);
        new.copy("../../Cargo.lock");
        new
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.0.join(name), text).expect("the scratch folder is writable");
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.join(name)).expect("the file was written")
    }

    pub fn copy(&self, path: &str) {
        let name = Path::new(path).file_name().expect("it names a file");
        fs::copy(Path::new(HERE).join(path), self.0.join(name)).expect("the file exists");
    }

    pub fn cargo(&self, arguments: &[&str]) -> String {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["--quiet", "--offline"]).args(arguments).current_dir(&self.0);
        cargo.env_remove("CARGO_INCREMENTAL").env("CARGO_TARGET_DIR", "target");
        let output = cargo.output().expect("Cargo runs");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8_lossy(&output.stdout).into_owned()
    }

    /// The seconds that a debug build takes, not incrementally, and with these flags for this crate alone.
    pub fn build(&self, flags: &[&str]) -> f64 {
        let command = ["rustc", "--config=build.incremental=false", "--"];
        time(|| self.cargo(&[&command, flags].concat())).1
    }

    /// How many crates are built, this one included.
    pub fn crates(&self) -> usize {
        let tree = self.cargo(&["tree", "--edges=normal,build", "--prefix=none", "--no-dedupe"]);
        tree.lines().collect::<BTreeSet<_>>().len()
    }

    /// The least of some measurement, each taken after saving one file anew.
    pub fn best_after_saving(&self, name: &str, measure: impl Fn() -> f64) -> f64 {
        let round = |_| {
            self.write(name, &self.read(name));
            measure()
        };
        (0..ROUNDS).map(round).fold(f64::INFINITY, f64::min)
    }
}
