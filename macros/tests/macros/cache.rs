//! What is remembered between runs of rustc is used, and is never stale or torn.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, SystemTime};

use crate::rustc::MACROS;

/// It compiles only if the pattern is right, and has a warning that tells where its expansion came from.
const PROGRAM: &str =
    r#"const _: () = assert!(kleene_macros::regex!("a{2}+").accepts_const("aaaa"));"#;
const FRESH: &str = "is not possessive";
const REMEMBERED: &str = "was remembered";

/// A target folder with a copy of the macros.
struct Target(tempfile::TempDir);

impl Target {
    fn new() -> Self {
        let target = Target(tempfile::tempdir().unwrap());
        fs::copy(&*MACROS, target.macros()).unwrap();
        fs::write(target.0.path().join("user.rs"), PROGRAM).unwrap();
        target
    }

    fn macros(&self) -> PathBuf {
        self.0.path().join(MACROS.file_name().unwrap())
    }

    fn folder(&self) -> PathBuf {
        self.0.path().join("kleene-expansions")
    }

    fn entries(&self) -> Vec<PathBuf> {
        fs::read_dir(self.folder())
            .into_iter()
            .flatten()
            .map(|entry| entry.unwrap().path())
            .collect()
    }

    fn start(&self, name: usize) -> Child {
        Command::new("rustc")
            .args([
                "user.rs",
                "--crate-type=lib",
                "--emit=metadata",
                "--edition=2021",
                "--extern=kleene_macros",
                "-L.",
            ])
            .args(["-L", "dependency=.", &format!("--crate-name=user{name}")])
            .current_dir(&self.0)
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    }

    /// Marks the only entry, so that its use shows, and returns its path.
    fn marked(&self) -> PathBuf {
        assert_says(self.start(0), FRESH);
        let [entry] = self.entries().try_into().unwrap();
        fs::write(&entry, fs::read_to_string(&entry).unwrap().replace(FRESH, REMEMBERED)).unwrap();
        assert_says(self.start(0), REMEMBERED);
        entry
    }
}

#[track_caller]
fn assert_says(rustc: Child, warning: &str) {
    let output = rustc.wait_with_output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && said.contains(warning), "{said}");
}

#[test]
fn a_new_build_of_the_macros_replaces_what_the_old_one_made() {
    let target = Target::new();
    target.marked();
    let later = SystemTime::now() + Duration::from_secs(1);
    File::options().append(true).open(target.macros()).unwrap().set_modified(later).unwrap();
    target.marked();
}

#[test]
fn an_entry_that_is_damaged_is_made_again() {
    let target = Target::new();
    let entry = target.marked();
    let whole = fs::read(&entry).unwrap();
    let (half, last_field) =
        (whole.len() / 2, whole.iter().rposition(|&byte| byte == 0x1E).unwrap());
    let with_hole = [&whole[..half], &[0; 512], &whole[half + 512..]].concat();
    for damaged in
        [&[], &whole[..half], &whole[..=last_field], &whole[..whole.len() - 1], &with_hole]
    {
        fs::write(&entry, damaged).unwrap();
        assert_says(target.start(0), FRESH);
    }
}

#[test]
fn builds_at_the_same_time_leave_one_whole_entry() {
    let target = Target::new();
    assert_says(target.start(0), FRESH);
    let [entry] = target.entries().try_into().unwrap();
    let alone = fs::read(&entry).unwrap();
    for _ in 0..3 {
        fs::remove_dir_all(target.folder()).unwrap();
        let builds: Vec<Child> = (0..4).map(|name| target.start(name)).collect();
        builds.into_iter().for_each(|build| assert_says(build, FRESH));
        assert!(target.entries() == [&*entry] && fs::read(&entry).unwrap() == alone);
    }
}

#[test]
fn a_folder_that_cannot_be_made_costs_only_time() {
    let target = Target::new();
    fs::write(target.folder(), "a file").unwrap();
    assert_says(target.start(0), FRESH);
}

#[cfg(unix)]
#[test]
fn a_folder_that_others_can_write_to_is_not_read() {
    use std::os::unix::fs::PermissionsExt;

    let target = Target::new();
    target.marked();
    for (folder, mode) in [(target.folder(), 0o770), (target.0.path().into(), 0o777)] {
        fs::set_permissions(&folder, fs::Permissions::from_mode(mode)).unwrap();
        assert_says(target.start(0), FRESH);
        fs::set_permissions(&folder, fs::Permissions::from_mode(0o700)).unwrap();
        assert_says(target.start(0), REMEMBERED);
    }
}
