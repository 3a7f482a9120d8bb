//! Every streaming command gives the same output, however its input is cut.
#![cfg(unix)]

use std::os::fd::OwnedFd;
use std::os::unix::net::UnixDatagram;

use proptest::prelude::*;
use proptest::sample::select;

use crate::model::seeded;
use crate::sandbox::Sandbox;

/// The exit status and the output, when each read of the input gives one of `pieces`.
fn in_pieces(sandbox: &Sandbox, arguments: &[&str], pieces: &[&[u8]]) -> (Option<i32>, String) {
    // Unlike a pipe, a socket of datagrams never joins two writes. An empty one ends the input.
    let (sender, receiver) = UnixDatagram::pair().unwrap();
    let child = sandbox.command(arguments).stdin(OwnedFd::from(receiver)).spawn().unwrap();
    for piece in pieces.iter().filter(|piece| !piece.is_empty()).chain([&&b""[..]]) {
        // A command that fails early closes its input.
        _ = sender.send(piece);
    }
    let output = child.wait_with_output().unwrap();
    (output.status.code(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn the_character_after_a_piece_decides_the_member_and_its_groups() {
    for test in [r"\b", "$", "(?m:$)", "(?!a)", "(?!al)", r"(?:\B\B|\b)\b"] {
        let set = format!("set s {{ Whole = /(c)at{test}/; Prefix = /c(at)/; }}");
        let sandbox = Sandbox::new().with("t.kleene", set);
        let found = in_pieces(&sandbox, &["find", "t.kleene", "--groups"], &[b"cat", b"alog"]);
        assert_eq!(found, (Some(0), "1:1      Prefix  \"cat\"  1=\"at\"\n".into()), "{test}");
    }
}

/// Patterns that begin alike, and so are often told apart only by what stands around them.
fn patterns() -> impl Strategy<Value = String> {
    let before = select(&["", "", "", r"\b", "^", "(?m:^)", "(?<=a)", "(?<!ab)", "(?<=(é) )"][..]);
    let body =
        select(&["a", "a", "ab", "(a)", "(a)(b)?", "a+", "(?:a|(ab))", r"\w", "é", "[^b]"][..]);
    let after = select(
        &["", "", r"\b", r"\B", "$", "(?m:$)", "(?=b)", "(?!a)", "(?=(b+) )", "(?!b )", r"(\b)?"][..],
    );
    (before, body, after).prop_map(|(before, body, after)| [before, body, after].concat())
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn no_cut_changes_what_a_command_writes(
        [first, second, third] in [patterns(), patterns(), patterns()],
        text in "(a|a|ab|b| |é|\n|\r\n|\u{FEFF}){10,24}",
        cut in any::<prop::sample::Index>(),
    ) {
        let file = format!(
            "set s {{ /{first}/; /{second}/; /{third}/; }}
            bytes set b {{ /(?-u:a\\b)/; /(?-u)(a)$/; /a/; }}
            lexer l {{ A = /{first}/; B = /{second}/ -> push m; mode m {{ C = /{third}/ -> pop; End at end; }} }}"
        );
        let (sandbox, union) = (Sandbox::new().with("t.kleene", file), format!("/{first}|{second}|{third}/"));
        let commands: [&[&str]; 8] = [
            &["find", "t.kleene:s"],
            &["find", "t.kleene:s", "--groups"],
            &["find", "t.kleene:b", "--format", "json"],
            &["find", &union],
            &["find", &union, "--first"],
            &["find", &union, "--groups"],
            &["lex", "t.kleene"],
            &["match", &union],
        ];
        let bytes = text.as_bytes();
        let halves: [&[u8]; 2] = bytes.split_at(cut.index(bytes.len())).into();
        for command in commands {
            let whole = in_pieces(&sandbox, command, &[bytes]);
            prop_assert_ne!(whole.0, Some(2), "{:?}", command);
            for pieces in [&halves[..], &Vec::from_iter(bytes.chunks(1))] {
                prop_assert_eq!(&in_pieces(&sandbox, command, pieces), &whole, "{:?} on {:?}", command, pieces);
            }
        }
    }
}
