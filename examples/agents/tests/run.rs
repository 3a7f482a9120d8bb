use std::fs::File;
use std::process::Command;

#[test]
fn names_the_browsers_of_the_sample() {
    let sample = File::open("sample.txt").unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_example-agents")).stdin(sample).output().unwrap();
    let expected = [
        "Edge 130.2, the first of 2",
        "Firefox 133.0, the first of 1",
        "Safari 18.1, the first of 1",
        "Explorer 11.0, the first of 1",
        "Robot ?.?, the first of 1",
        "unknown",
    ];
    assert_eq!(String::from_utf8(output.stdout).unwrap().lines().collect::<Vec<_>>(), expected);
}
