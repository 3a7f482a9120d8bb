//! `-o` onto links, descriptors, pipes and files that are not simply the user's own.
#![cfg(unix)]

use std::fs::{self, File, Permissions};
use std::io::Write;
use std::os::unix::fs::{FileTypeExt, MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;
use std::process::Command;

use crate::sandbox::Sandbox;

/// A user that owns nothing.
const NOBODY: u32 = 65_534;

fn set_mode(sandbox: &Sandbox, name: &str, mode: u32) {
    fs::set_permissions(sandbox.path(name), Permissions::from_mode(mode)).unwrap();
}

fn is_superuser(sandbox: &Sandbox) -> bool {
    sandbox.path("").metadata().unwrap().uid() == 0
}

#[cfg(target_os = "linux")]
#[test]
fn a_descriptor_is_written_through_at_its_own_position() {
    for append in [true, false] {
        let sandbox = Sandbox::new().with("log", "");
        symlink("/proc/self/fd/1", sandbox.path("out")).unwrap();
        let mut log = File::options().write(true).append(append).open(sandbox.path("log")).unwrap();
        log.write_all(b"before\n").unwrap();
        for expression in ["a", "b"] {
            let mut command = sandbox.command(&["regex", expression, "-o", "out"]);
            assert!(command.stdout(log.try_clone().unwrap()).status().unwrap().success());
        }
        log.write_all(b"after\n").unwrap();
        assert_eq!(sandbox.read("log"), "before\na\nb\nafter\n");
        assert!(sandbox.path("out").is_symlink());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_descriptor_for_reading_is_refused() {
    let sandbox = Sandbox::new().with("input", "kept");
    symlink("/proc/self/fd/0", sandbox.path("out")).unwrap();
    let mut command = sandbox.command(&["regex", "a", "-o", "out"]);
    let output = command.stdin(File::open(sandbox.path("input")).unwrap()).output().unwrap();
    assert_eq!((output.status.code(), &sandbox.read("input")[..]), (Some(2), "kept"));
}

#[test]
fn a_pipe_stays_a_pipe() {
    let sandbox = Sandbox::new();
    assert!(Command::new("mkfifo").arg(sandbox.path("pipe")).status().unwrap().success());
    let mut child = sandbox.command(&["regex", "a", "-o", "pipe"]).spawn().unwrap();
    assert_eq!(sandbox.read("pipe"), "a\n");
    assert!(child.wait().unwrap().success());
    assert!(sandbox.path("pipe").metadata().unwrap().file_type().is_fifo());
}

#[test]
fn a_dangling_link_gets_its_target_and_a_circle_is_refused() {
    let sandbox = Sandbox::new().with("sub/other", "");
    symlink("target", sandbox.path("sub/link")).unwrap();
    sandbox.run(&["regex", "a", "-o", "sub/link"]).ok();
    assert!(sandbox.path("sub/link").is_symlink() && sandbox.read("sub/target") == "a\n");
    symlink("circle", sandbox.path("circle")).unwrap();
    sandbox.run(&["regex", "a", "-o", "circle"]).fails_with(&["circle"]);
}

#[test]
fn a_read_only_file_is_refused() {
    let sandbox = Sandbox::new().with("out", "old");
    set_mode(&sandbox, "out", 0o444);
    sandbox.run(&["regex", "a", "-o", "out"]).fails_with(&["read-only"]);
    assert_eq!(sandbox.read("out"), "old");
}

#[test]
fn a_file_keeps_its_owner_and_its_other_names() {
    let sandbox = Sandbox::new().with("owned", "old").with("linked", "old");
    if is_superuser(&sandbox) {
        chown(sandbox.path("owned"), Some(NOBODY), Some(NOBODY)).unwrap();
    }
    let owner = || sandbox.path("owned").metadata().map(|file| (file.uid(), file.gid())).unwrap();
    let before = owner();
    sandbox.run(&["regex", "a", "-o", "owned"]).ok();
    assert_eq!((owner(), &sandbox.read("owned")[..]), (before, "a\n"));

    fs::hard_link(sandbox.path("linked"), sandbox.path("twin")).unwrap();
    for expression in ["abcdef", "a"] {
        sandbox.run(&["regex", expression, "-o", "linked"]).ok();
        assert_eq!(sandbox.read("twin").trim_end(), expression);
    }
    assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 3);
}

#[test]
fn a_writable_file_in_a_read_only_folder_is_written() {
    let sandbox = Sandbox::new().with("locked/out", "old and long");
    set_mode(&sandbox, "", 0o755);
    set_mode(&sandbox, "locked/out", 0o666);
    set_mode(&sandbox, "locked", 0o555);
    let mut command = Command::new(env!("CARGO_BIN_EXE_kleene"));
    if is_superuser(&sandbox) {
        // No folder is read-only to the superuser, and another user may not reach the binary.
        let copy = sandbox.path("kleene");
        assert!(
            Command::new("cp").arg(command.get_program()).arg(&copy).status().unwrap().success()
        );
        command = Command::new(copy);
        command.uid(NOBODY).gid(NOBODY).env_remove("TMPDIR");
    }
    let output = command.args(["regex", "a", "-o"]).arg(sandbox.path("locked/out")).output();
    set_mode(&sandbox, "locked", 0o755);
    assert_eq!(sandbox.read("locked/out"), "a\n", "{output:?}");
}

#[test]
fn a_command_that_is_stopped_leaves_only_the_old_file() {
    for signal in ["-TERM", "-KILL"] {
        let sandbox = Sandbox::new().with("out", "old");
        let mut child = sandbox.command(&["find", "a", "-o", "out"]).spawn().unwrap();
        // No pipe holds this much, so the command has begun to write once it is all taken.
        let mut input = child.stdin.take().unwrap();
        input.write_all("a    \n".repeat(400_000).as_bytes()).unwrap();
        let kill = format!("kill {signal} {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert_eq!(child.wait().unwrap().code(), None);
        assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 1);
        assert_eq!(sandbox.read("out"), "old");
    }
}
