//! Input that comes in pieces, by way of `lex`.

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::time::Duration;

use crate::sandbox::Sandbox;

const LEX: &[&str] = &["lex", "t.kleene"];

fn sandbox() -> Sandbox {
    let lexer = r##"lexer t {
        Head = /(?m)^#/; Hash = "#"; Word = /\w+/; skip /\s/; Text = /'[^']*'/; skip "(" -> push note;
        mode note { skip "(" -> push note; skip ")" -> pop; skip /[^()]/; }
    }"##;
    Sandbox::new().with("t.kleene", lexer)
}

#[test]
fn places_and_offsets_run_on_across_pieces() {
    // The line's length is odd, so pieces end at many places in it, and inside its characters.
    let line = format!("#é変𐐀x #{}(a)\n", " ".repeat(42));
    let (lines, sandbox) = (12_000, sandbox());
    let sandbox = sandbox.with("in", line.repeat(lines));
    let row = |at| {
        let row = |column, rest| format!("{:<8} {rest}\n", format!("{at}:{column}"));
        row(1, "Head   \"#\"") + &row(2, "Word   \"é変𐐀x\"") + &row(7, "Hash   \"#\"")
    };
    assert!(
        sandbox.run(&["lex", "t.kleene", "in"]).ok() == (1..=lines).map(row).collect::<String>()
    );
    let json = sandbox.run(&["lex", "t.kleene", "in", "--format", "json"]).ok();
    let start = line.len() * (lines - 1) + 12;
    let last = format!(r##",{{"kind":"Hash","text":"#","start":{start},"end":{}}}]"##, start + 1);
    assert!(json.starts_with(r#"[{"kind":"Head""#) && json.ends_with(&(last + "\n")));
    assert_eq!(sandbox.pipe(&["lex", "t.kleene", "--format", "json"], "").ok(), "[]\n");
}

#[test]
fn each_token_is_written_before_more_input_comes() {
    let sandbox = sandbox();
    let mut child = sandbox.command(LEX).spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, rows) = mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(output).lines().try_for_each(|it| sender.send(it.unwrap()))
    });
    let long = format!("'{}", "x".repeat(500_000));
    for (piece, kind) in
        [("a b", Some("Word")), ("c ", Some("Word")), (&long, None), ("'", Some("Text"))]
    {
        input.write_all(piece.as_bytes()).unwrap();
        if let Some(kind) = kind {
            assert!(rows.recv_timeout(Duration::from_secs(120)).unwrap().contains(kind));
        }
    }
    drop(input);
    assert!(child.wait().unwrap().success() && rows.recv().is_err());
}

#[test]
fn endless_input_stops_when_nobody_reads() {
    let sandbox = sandbox();
    let mut child = sandbox.command(LEX).spawn().unwrap();
    drop(child.stdout.take());
    let (mut input, piece) = (child.stdin.take().unwrap(), "a ".repeat(1000));
    assert!((0..10_000).any(|_| input.write_all(piece.as_bytes()).is_err()));
    assert!(child.wait().unwrap().success());
}

#[test]
fn only_undecided_text_counts_towards_the_limit() {
    let limited = ["lex", "t.kleene", "in", "--max-memory", "1MiB", "-o", "out"];
    let sandbox = sandbox().with("in", format!("'{}'\n", "x".repeat(400_000)).repeat(3));
    sandbox.run(&limited).ok();
    let sandbox = sandbox.with("out", "old").with("in", format!("a\n '{}", "x".repeat(1_200_000)));
    sandbox.run(&limited).fails_with(&["in:2:2", "limit of 1 MiB", "--max-memory"]);
    assert_eq!(sandbox.read("out"), "old");
    sandbox.with("in", "(".repeat(300_000)).run(&limited).fails_with(&["pushed", "limit of 1 MiB"]);
}

#[test]
fn bad_utf8_has_its_place_unless_the_input_is_bytes() {
    let sandbox = sandbox().with("in", [&b" \n".repeat(100_000)[..], b"a \xC3"].concat());
    let run = sandbox.run(&["lex", "t.kleene", "in"]);
    run.fails_with(&["byte 0xC3 at offset 200002, on line 100001", "--bytes"]);
    assert_eq!(run.out, "100001:1 Word   \"a\"\n");
    let run = sandbox.pipe(&["lex", "t.kleene", "--bytes"], b"\xC3\xA9\xC3a");
    assert_eq!(
        run.out,
        "1:1      Word   \"é\"\n1:3      Error  \"\\xC3\"\n1:4      Word   \"a\"\n"
    );
}

#[test]
fn a_mode_that_is_left_open_is_reported() {
    let run = sandbox().pipe(LEX, "a (b)\n (c (d)");
    assert!(
        run.status == 0 && run.err.contains("ends in mode `note`: the push at 2:2"),
        "{}",
        run.err
    );
    let allowed = r##"lexer t { skip "#" -> push c; mode c { skip /./; skip at end; } }"##;
    sandbox().with("t.kleene", allowed).pipe(LEX, "# a").ok();
}

#[test]
fn a_byte_order_mark_that_no_rule_matches_is_named() {
    let lexer =
        |rules: &str| sandbox().with("t.kleene", format!(r#"lexer t {{ A = "a"; {rules} }}"#));
    let run = lexer("").pipe(LEX, "\u{FEFF}a");
    assert!(run.status == 1 && run.err.contains("starts with a byte-order mark"), "{}", run.err);
    let advised = lexer(run.err.rsplit('`').nth(1).unwrap()).pipe(LEX, "\u{FEFF}a");
    assert_eq!((advised.status, &advised.err[..]), (0, ""));
    assert_eq!(lexer("").pipe(LEX, "a\u{FEFF}").err, "");
}
