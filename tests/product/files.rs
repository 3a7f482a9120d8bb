//! Automaton files and pattern files, however they were saved.

use kleene::{Construction, Expr, Format, Nfa};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::model::{all_words, seeded};
use crate::sandbox::{ROOT, Sandbox, kleene};

const READABLE: [Format; 6] =
    [Format::Text, Format::Csv, Format::Markdown, Format::Latex, Format::Json, Format::Jff];

/// Reads a JSON file, and checks that each format gives the same automaton back.
fn assert_reads_back(file: &Value) -> Nfa {
    let nfa = Nfa::parse(&file.to_string()).unwrap();
    let symbols = file["alphabet"].as_array().unwrap().iter().map(|it| it.as_str().unwrap());
    let words = all_words(&symbols.collect::<String>(), 3);
    for format in READABLE {
        let text = nfa.to_table(format).unwrap();
        let again = Nfa::parse(&text).unwrap_or_else(|error| panic!("{text}\n{error}"));
        // JFLAP's names are trimmed, so they can differ.
        if format != Format::Jff {
            let [again, nfa] = [&again, &nfa].map(|it| it.to_table(Format::Json).unwrap());
            assert_eq!(again, nfa, "{text}");
        }
        assert!(words.iter().all(|word| again.accepts(word) == nfa.accepts(word)), "{text}");
    }
    nfa
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_names_and_symbols_read_back_and_stay_text(
        names in prop::collection::btree_set(r#"[-=+@*>→{}\[\],;|"'\\<&#`a1é∅ _]{1,4}|state|δ|Ø|\[a,b\]"#, 3),
        symbols in prop::collection::btree_set(prop::sample::select(r#"-=+@*>{}[],;|"\<&#`aQδελ∅ 	"#.chars().collect::<Vec<_>>()), 0..4),
    ) {
        let (names, symbols): (Vec<_>, Vec<_>) = (names.into_iter().collect(), symbols.into_iter().collect());
        let mut transitions = vec![json!({"from": names[0], "on": null, "to": names[1]})];
        for (at, symbol) in symbols.iter().enumerate() {
            transitions.extend([1, 2].map(|step| json!({"from": names[at], "on": symbol, "to": names[(at + step) % 3]})));
        }
        let states: Vec<Value> = names.iter().map(|name| json!({"name": name, "accepting": *name == names[2]})).collect();
        let file = json!({"alphabet": symbols, "start": names[0], "states": states, "transitions": transitions});
        let nfa = assert_reads_back(&file);
        let csv = nfa.determinize().unwrap().to_table(Format::Csv).unwrap() + &nfa.to_table(Format::Csv).unwrap();
        for record in csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(csv.as_bytes()).records() {
            prop_assert!(!record.unwrap().iter().any(|cell| cell.trim_start().starts_with(['=', '+', '-', '@'])), "{}", csv);
        }
    }
}

#[test]
fn classes_read_back_at_every_stage() {
    let expr = Expr::regex(r#"\b[\w.]+@[^\s"|,{}]\p{Greek}?[ ;]"#).unwrap();
    let nfa = expr.to_nfa(Construction::Hopcroft).unwrap();
    let dfas = [nfa.determinize().unwrap(), expr.compile().unwrap()];
    for format in READABLE {
        for text in [nfa.to_table(format), dfas[0].to_table(format), dfas[1].to_table(format)] {
            let again = Nfa::parse(&text.unwrap()).unwrap();
            let verdicts = ["é.@\0β ", "a@a;", ".a@a;", "a@|;"].map(|word| again.accepts(word));
            assert_eq!(verdicts, [true, true, false, false], "{format:?}");
        }
    }
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn one_table_saved_in_many_ways() {
    let csv = "state,0,1\n->A,A,\"{A,É}\"\n*É,,A\n";
    let files: Vec<(&str, Vec<u8>)> = vec![
        ("m.CSV", format!("\u{FEFF}{}", csv.replace('\n', "\r\n")).into()),
        ("m.csv", csv.replace('\n', "\r").into()),
        ("m.csv", utf16(&format!("\u{FEFF}{csv}"), u16::to_be_bytes)),
        ("m.csv", utf16(&format!("\u{FEFF}{csv}"), u16::to_le_bytes)),
        ("m.csv", "Exercise 2,,\n,,\n,0,1,\n'->A, A , {A, É},\n\n*É,-,A,\n,,".into()),
        ("m.csv", "sep=;\n;state;0;1\n->;A;A;{A,É}\n*;É;;A\n".into()),
        ("m.tsv", "Q\t0\t1\n→A\tA\tA,É\nÉ*\t\tA".into()),
        ("m.txt", "\t\t0\t1\n-> A\t\tA\t{A, É}\n* É\t\t∅\tA\n".into()),
        ("m.fa", "Exercise 2\n0 1\n-> A A {A,É}\n# a comment\nÉ * {} A\n".into()),
        ("m.fa", "Present state | 0  1\n--------------+------\n> A | A  {A,É}\n* É | Ø  A\n".into()),
        ("m.md", "# Exercise 2\n\n| δ | 0 | 1 |\n|:--|:-:|---|\n| → **A** | A | {A, É} |\n| \\* É | | `A` |\n".into()),
        ("m.fa", "Number of states 2\n0 1\n->A A {A,É}\n*É - A\n".into()),
        ("m.dfa", "0 1\n->A A {A,É}\n*É - A\n".into()),
    ];
    let arguments = |name| ["table", name, "--stage", "nfa", "--format", "json"];
    let expected = Sandbox::new().with("m.csv", csv).run(&arguments("m.csv")).ok();
    for (name, bytes) in files {
        let run = Sandbox::new().with(name, &bytes).run(&arguments(name));
        assert_eq!(run.out, expected, "{}\n{}", String::from_utf8_lossy(&bytes), run.err);
    }
}

#[test]
fn an_encoding_is_never_guessed() {
    let pattern = "pattern p = \"a\";";
    let in_windows_1251 = b"pattern p = \"\xE4\xE0\";".to_vec();
    for bytes in
        [in_windows_1251, utf16(pattern, u16::to_le_bytes), utf16(pattern, u16::to_be_bytes)]
    {
        let run = Sandbox::new().with("p.kleene", bytes).run(&["check", "p.kleene"]);
        run.fails_with(&["save it as UTF-8"]);
    }
    let declared = b"<?xml version='1.0' encoding='windows-1251'?>
        <structure><type>re</type><expression>\xE4\xE0</expression></structure>";
    assert_eq!(Sandbox::new().with("m.jff", declared).run(&["words", "m.jff"]).ok(), "да\n");
}

#[test]
fn a_csv_file_has_a_byte_order_mark_if_it_needs_one() {
    let sandbox = Sandbox::new();
    for (stage, flags, is_marked) in
        [("nfa", None, true), ("min", None, false), ("min", Some("--bom"), true)]
    {
        let table = Vec::from_iter(["table", "a*", "--stage", stage].into_iter().chain(flags));
        sandbox.run(&[&table[..], &["-o", "m.csv"]].concat()).ok();
        assert_eq!(sandbox.read("m.csv").starts_with('\u{FEFF}'), is_marked);
        sandbox.run(&["equiv", "m.csv", "a*"]).ok();
        let printed = sandbox.run(&[&table[..], &["--format", "csv"]].concat()).ok();
        assert_eq!(printed.starts_with('\u{FEFF}'), flags.is_some());
    }
    kleene(&["table", "a", "--bom"]).fails_with(&["CSV"]);
}

#[test]
fn tables_over_no_symbols_read_back() {
    let states = r#"[{"name": "2"}, {"name": "{a; b,|"}, {"name": "c d", "accepting": true}]"#;
    let nfa = Nfa::parse(&format!(r#"{{"start": "c d", "states": {states}, "transitions": []}}"#))
        .unwrap();
    for format in READABLE {
        for table in [nfa.to_table(format), nfa.determinize().unwrap().to_table(format)] {
            assert!(Nfa::parse(&table.unwrap()).unwrap().accepts(""), "{format:?}");
        }
        let again = Nfa::parse(&nfa.to_table(format).unwrap()).unwrap();
        assert_eq!(again.to_table(Format::Json).unwrap(), nfa.to_table(Format::Json).unwrap());
    }
}

#[test]
fn a_name_that_looks_like_markup_does_not_make_its_state_accept() {
    for name in ["bf", "a**b", "<b>", "<u>q</u>", r"\boxed", "**q**"] {
        let states = ["p", name].map(|name| json!({"name": name, "accepting": false}));
        let transitions = [json!({"from": "p", "on": "a", "to": name})];
        let mut file = json!({"alphabet": ["a"], "start": "p", "states": states});
        for transitions in [&transitions[..], &[]] {
            file["transitions"] = transitions.into();
            let subsets = assert_reads_back(&file).determinize().unwrap();
            let again = Nfa::parse(&subsets.to_table(Format::Text).unwrap()).unwrap();
            assert!(!again.accepts("a"), "{name}");
        }
    }
}

#[test]
fn a_name_may_be_a_phrase_or_a_keyword_of_graphviz() {
    for name in ["odd number of zeros", " is ", "a node or `}`", "graph", "Digraph"] {
        let states = ["p", "q", name].map(|it| json!({"name": it, "accepting": it == "p"}));
        for sources in [&["p", name][..], &["q"], &[name], &[]] {
            let moves =
                Vec::from_iter(sources.iter().map(|it| json!({"from": it, "on": "a", "to": name})));
            assert_reads_back(
                &json!({"alphabet": ["a"], "start": "p", "states": states, "transitions": moves}),
            );
        }
    }
}

#[test]
fn a_spreadsheet_may_name_its_states_by_phrases() {
    let csv = "state,0,1\n->*no ones yet,no ones yet,seen a one\nseen a one,seen a one,seen a one\n\
        never gets here,never gets here,never gets here\n";
    let nfa = Nfa::parse(csv).unwrap();
    assert!(nfa.state_count() == 3 && nfa.accepts("00") && !nfa.accepts("01"));
}

#[test]
fn delta_may_be_a_terminal() {
    let grammars =
        ["S → δS | ε", "S → δA | ε\nA → δS | ε", "F → γF | δA | ε\nA → δA | ε", "<s> → δ <s> | ε"];
    let arrows = ["→", "->", "-->", "::=", "=>", "⇒"];
    for grammar in
        grammars.iter().flat_map(|grammar| arrows.map(|arrow| grammar.replace('→', arrow)))
    {
        let nfa = Nfa::parse(&format!("# Greek\n{grammar}")).unwrap();
        assert!(nfa.accepts("δδ") && !nfa.accepts("δγ"), "{grammar}");
    }
}

#[test]
fn signs_that_draw_tables_can_be_names_and_symbols() {
    for sign in ["│", "║", "┃", "─", "┼"] {
        for (name, symbol) in
            [(sign, "a"), (&format!("p {sign}\"q"), "a"), ("q", sign), (sign, sign)]
        {
            let states = ["p", name].map(|it| json!({"name": it, "accepting": it == "p"}));
            let transitions = ["p", name].map(|it| json!({"from": it, "on": symbol, "to": name}));
            let file = json!({"alphabet": [symbol], "start": "p", "states": states, "transitions": transitions});
            assert_reads_back(&file);
        }
    }
}

#[test]
fn a_row_may_be_named_by_a_set() {
    let nfa = Nfa::parse("a b\n-> {p} {p, q} ∅\n* {p,q} {p,q} {p}\n∅ ∅ ∅").unwrap();
    assert!(nfa.state_count() == 3 && nfa.accepts("aba") && !nfa.accepts("ba"));
}

#[test]
fn jflap_labels_are_strings_ranges_and_lists() {
    let transition =
        |read: &str| format!("<transition><from>7</from><to>3</to>{read}</transition>");
    let reads = [
        "<read>ab</read>",
        "<read>[x-z]</read>",
        "<read>0, 1</read>",
        "<read>λ</read>",
        "<read>&lt;</read>",
    ];
    let file = format!(
        "<structure><type>fa</type><state id='7' name='q'><initial/></state><state id='3' name='q'><final/></state>{}</structure>",
        reads.map(transition).concat()
    );
    let run = Sandbox::new().with("m.jff", file).run(&["words", "m.jff"]);
    assert_eq!(
        run.out.split_whitespace().collect::<Vec<_>>(),
        ["ε", "0", "1", "<", "x", "y", "z", "ab"]
    );
    assert_eq!(run.err.matches("JFLAP itself").count(), 2, "{}", run.err);
    let expression = "<structure><type>re</type><expression>(!+eps)-*</expression></structure>";
    Sandbox::new().with("m.jff", expression).run(&["equiv", "m.jff", "/(eps)?-*/"]).ok();
}

/// Each folder was written by one release, and must never be regenerated.
#[test]
fn files_from_earlier_releases_still_open() {
    for (release, count) in [("0.1", 6), ("2026-12", 13)] {
        let folder = format!("{ROOT}/fixtures/saved/{release}");
        let files = Vec::from_iter(std::fs::read_dir(&folder).unwrap());
        assert_eq!(files.len(), count);
        for file in files {
            let path = file.unwrap().path().display().to_string();
            let operand = path.replace("sum.kleene", "sum.kleene:sum");
            kleene(&["equiv", &operand, r"/[0-9]+(\+é)?/"]).ok();
        }
        kleene(&["check", &format!("{folder}/sum.kleene")]).ok();
    }
    // A hand-written `e` could be ε, and other letters may be given by their code points.
    let letters =
        Vec::from_iter(std::fs::read_dir(format!("{ROOT}/fixtures/saved/2027-01")).unwrap());
    assert_eq!(letters.len(), 8);
    for path in letters.into_iter().map(|file| file.unwrap().path().display().to_string()) {
        assert_eq!(kleene(&["words", &path]).ok(), "e\nдa\n", "{path}");
    }
    let arranged = format!("{ROOT}/fixtures/saved/2026-12/arranged.json");
    let written = kleene(&["table", &arranged, "--stage", "nfa", "--format", "json"]).ok();
    assert!(written.contains(r#"{"name":"B","accepting":true,"x":230.0,"y":135.0}"#), "{written}");
}

#[test]
fn text_that_is_not_utf8_is_refused_with_its_offset() {
    let sandbox = Sandbox::new().with("t.kleene", "lexer t { A = /./; }");
    for arguments in [["match", "/.*/"], ["find", "/./"], ["lex", "t.kleene"]] {
        sandbox.pipe(&arguments, b"ab\n\xE9c").fails_with(&["offset 3", "line 2"]);
    }
    #[cfg(unix)]
    {
        let word: &std::ffi::OsStr = std::os::unix::ffi::OsStrExt::from_bytes(b"ab\xE9");
        let output = sandbox.command(&["match", "/.*/"]).arg(word).output().unwrap();
        assert!(String::from_utf8(output.stderr).unwrap().contains("offset 2"));
    }
    let damaged = Sandbox::new().with("p.kleene", b"pattern p = \"\xC3\xA9\xE9\";");
    damaged.run(&["check", "p.kleene"]).fails_with(&["offset 15"]);
}

#[test]
fn a_column_headed_e_is_settled_or_refused() {
    let warnings = |table: &str, flags: &[&str]| {
        Sandbox::new().with("m.fa", table).run(&[&["table", "m.fa"], flags].concat()).err
    };
    assert!(warnings("a\n-> p p", &[]).contains("no state is accepting"));
    let with_e = "a e\n-> p p q\n* q - -";
    assert!(warnings(with_e, &[]).contains("`e` could be the empty string"));
    assert_eq!(warnings("a e\n-> p p q\n* q q p", &[]), "");
    assert_eq!(warnings(&with_e.replace('a', "d"), &[]), "");
    assert_eq!(warnings(with_e, &["--alphabet", "ae"]), "");
    Sandbox::new().with("m.fa", with_e).run(&["equiv", "m.fa", "a*", "--alphabet", "a"]).ok();
}

#[test]
fn after_dash_e_an_operand_is_a_pattern() {
    let sandbox = Sandbox::new().with("notes.md", "see notes.md").with("m.fa", "a\n->* p p");
    sandbox.run(&["match", "-E", "notes.md", "notes-md"]).ok();
    sandbox.run(&["match", "-E", "absent.jff", "absent.jff"]).ok();
    sandbox.run(&["equiv", "-E", "notes.md", "notes.md"]).ok();
    sandbox.run(&["equiv", "-E", "m.fa", "a{0,}"]).ok();
}
