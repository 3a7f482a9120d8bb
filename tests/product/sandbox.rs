//! Runs the command in a scratch folder.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub struct Sandbox(tempfile::TempDir);

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Sandbox {
    pub fn new() -> Self {
        Sandbox(tempfile::tempdir().unwrap())
    }

    pub fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
        self
    }

    /// Adds a copy of each file in a folder of the repository, under the same path.
    pub fn with_folder(self, folder: &str) -> Self {
        let paths = std::fs::read_dir(format!("{ROOT}/{folder}"))
            .unwrap()
            .map(|entry| entry.unwrap().path());
        paths.filter(|path| path.is_file()).fold(self, |sandbox, path| {
            let name = format!("{folder}/{}", path.file_name().unwrap().display());
            sandbox.with(&name, std::fs::read(path).unwrap())
        })
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_kleene"));
        command.args(arguments).current_dir(&self.0).env_remove("CLICOLOR_FORCE");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        self.pipe(arguments, "")
    }

    pub fn pipe(&self, arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
        let mut child = self.command(arguments).spawn().unwrap();
        // A command that fails early closes its input, which is no fault.
        _ = child.stdin.take().unwrap().write_all(input.as_ref());
        let output = child.wait_with_output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { status: output.status.code().expect("it was not killed"), out, err }
    }
}

impl Run {
    /// The output of a run that must succeed without a word on standard error.
    #[track_caller]
    pub fn ok(self) -> String {
        assert!(
            self.status == 0 && self.err.is_empty(),
            "status {}: {}{}",
            self.status,
            self.out,
            self.err
        );
        self.out
    }

    /// Checks for an error that says all of `parts`.
    #[track_caller]
    pub fn fails_with(&self, parts: &[&str]) {
        assert_eq!(self.status, 2, "{}{}", self.out, self.err);
        parts
            .iter()
            .for_each(|part| assert!(self.err.contains(part), "no {part:?} in {}", self.err));
    }
}

pub fn kleene(arguments: &[&str]) -> Run {
    Sandbox::new().run(arguments)
}
