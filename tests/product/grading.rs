//! `grade`, and the forms that it can require.

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::sandbox::Sandbox;

const KEY: &str = "(0+1)*1";

fn class() -> Sandbox {
    Sandbox::new()
        .with("in/a.fa", "0 1\n-> p p q\n* q p q")
        .with("in/b/answer.txt", "Σ*1")
        .with("in/b/.DS_Store", "\0\0")
        .with("in/c.txt", "(0+1)*11")
        .with("in/d.txt", "S -> 0S | 1S | 11")
        .with("in/e.txt", "(0+1)*111")
        .with("in/f.fa", "0 1\n-> p p q\nq p q")
        .with("in/g.jff", "<structure><type>fa</typ>")
        .with("in/h.pdf", "%PDF-1.7")
        .with("in/i.txt", "(0+1)*1 + 2")
}

fn grade(sandbox: &Sandbox, arguments: &[&str]) -> Vec<Value> {
    serde_json::from_str(&sandbox.run(&[&["grade", "--format", "json"], arguments].concat()).out)
        .unwrap()
}

#[test]
fn a_class_is_marked_past_its_bad_files() {
    let run = class().run(&["grade", KEY, "in", "absent.fa"]);
    assert_eq!((run.status, &run.err[..]), (1, ""));
    let without_system_message =
        |line: &str| line.split("absent.fa: ").next().unwrap().replace('\\', "/") + "\n";
    assert_snapshot!(run.out.lines().map(without_system_message).collect::<String>());
    class().run(&["grade", KEY, "in/a.fa", "in/b"]).ok();
}

#[test]
fn json_gives_the_witness_and_who_accepts_it() {
    let record = |file, witness, side| json!({"file": file, "verdict": "wrong", "witness": witness, "accepted_by": side, "problems": []});
    let expected = [record("in/c.txt", "1", "key"), record("in/j.txt", "0", "submission")];
    let class = class().with("in/j.txt", "(0+1)*1 + 0");
    assert_eq!(grade(&class, &[KEY, "in/c.txt", "in/j.txt"]), expected);
}

#[test]
fn a_wrong_expression_with_symbols_that_the_key_lacks_says_so() {
    let problems = |answer| {
        grade(&Sandbox::new().with("m.txt", answer), &[KEY, "m.txt"])[0]["problems"].clone()
    };
    for (answer, strays) in [("(O+1)*1", "O"), ("(0+1)*1 #2", "#2"), ("idk", "dik")] {
        let remark = format!("it has symbols that the key lacks: {strays:?}");
        assert_eq!(problems(answer), json!([remark]), "{answer}");
    }
    assert_eq!(problems("0 2\n-> p p q\n* q p q"), json!([]));
}

#[test]
fn a_file_past_a_limit_stops_nothing() {
    let sandbox =
        Sandbox::new().with("in/a.txt", "(0+1)*1 + (0+1)*1(0+1)^{20}1").with("in/b.txt", KEY);
    let records = grade(&sandbox, &[KEY, "in", "--max-states", "1000"]);
    assert_eq!([&records[0]["verdict"], &records[1]["verdict"]], ["unreadable", "correct"]);
    assert!(records[0]["problems"][0].as_str().unwrap().contains("limit of 1,000 states"));
}

#[cfg(unix)]
#[test]
fn the_key_the_report_and_what_is_no_file_are_not_read() {
    let sandbox = Sandbox::new()
        .with("in/key.txt", KEY)
        .with("in/marks.json", "[]")
        .with("in/nobody/.keep", "");
    std::os::unix::fs::symlink(".", sandbox.path("in/loop")).unwrap();
    assert!(
        std::process::Command::new("mkfifo")
            .arg(sandbox.path("in/pipe"))
            .status()
            .unwrap()
            .success()
    );
    sandbox.run(&["grade", "in/key.txt", "in", "-o", "in/marks.json"]);
    let records: Vec<Value> = serde_json::from_str(&sandbox.read("in/marks.json")).unwrap();
    assert_eq!(
        Vec::from_iter(records.iter().map(|it| &it["file"])),
        ["in/loop", "in/nobody", "in/pipe"]
    );
    assert!(records.iter().all(|it| it["verdict"] == "unreadable"));
    sandbox.run(&["grade", KEY, "in/nobody"]).fails_with(&["no file to grade"]);
}

#[test]
fn a_wrong_form_names_the_state_and_the_symbol() {
    let cases = [
        ("dfa", "0 1\n-> p p {p,q}\n* q - -", "(0+1)*1", "state p moves to both p and q on 1"),
        ("dfa", "0 ε\n-> p - q\n* q - -", "ε", "state p moves to q on ε"),
        ("dfa", "0\n-> p q\n->* q -", "0?", "p and q are all start states"),
        ("dfa", "Start: p\nF = {q}\np -> q (ab)", "ab", "state p reads 2 symbols in one move"),
        ("dfa", "S -> aS | ε", "a*", "it is a grammar"),
        ("complete", "0*", "0*", "it is an expression"),
        ("complete", "0 1\n->* p p q\nq - q", "0*", "state q has no move on 0"),
        ("complete", "0\n->* p p", "0* + 1∅", "state p has no move on 1"),
        ("minimal", "0\n->* p q\n* q p", "0*", "states p and q are equivalent"),
        ("minimal", "0\n->* p p\nq p", "0*", "state q is unreachable"),
        ("minimal", "0 1\n->* p q r\nq q q\nr r -", "ε", "states q and r are equivalent"),
        ("minimal,complete", "0 1\n->* p p -", "0*", "state p has no move on 1"),
        ("minimal", "0 1\n->* p p -", "0*", ""),
        ("minimal,complete", "0 1\n->* p p q\nq q q", "0*", ""),
        ("dfa", "Start: p\nF = {p}\np,a,p\np,a,p", "a*", ""),
    ];
    for (form, file, key, fault) in cases {
        let record =
            &grade(&Sandbox::new().with("m.txt", file), &[key, "m.txt", "--require", form])[0];
        assert_eq!(
            record["verdict"],
            if fault.is_empty() { "correct" } else { "wrong-form" },
            "{file}: {record}"
        );
        assert!(
            record["problems"][0].as_str().unwrap_or_default().ends_with(fault),
            "{file}: {record}"
        );
    }
}

#[test]
fn info_gives_the_form_of_a_file() {
    let sandbox = Sandbox::new().with("m.fa", "0 1\n->* p p -");
    let info: Value =
        serde_json::from_str(&sandbox.run(&["info", "m.fa", "--format", "json"]).ok()).unwrap();
    assert_eq!(
        ["deterministic", "complete", "minimal"].map(|key| info[key].as_bool()),
        [true, false, true].map(Some)
    );
}

#[test]
fn no_cell_of_the_csv_is_a_formula_or_a_number() {
    let sandbox = Sandbox::new()
        .with("=1+1.txt", "a + \"=\"")
        .with("@b;-2.pdf", "%PDF-")
        .with("c.txt", "a + 0011");
    let csv = sandbox.run(&["grade", "a", "=1+1.txt", "@b;-2.pdf", "c.txt", "--format", "csv"]).out;
    let mut reader = csv::Reader::from_reader(csv.as_bytes());
    let rows = Vec::from_iter(reader.records().map(Result::unwrap));
    assert_eq!([&rows[0][0], &rows[0][2], &rows[2][2]], ["'=1+1.txt", "\"=\"", "\"0011\""]);
    let mut pieces = rows.iter().flatten().flat_map(|cell| cell.split(';'));
    assert!(!pieces.any(|piece| piece.starts_with(['=', '+', '-', '@'])), "{csv}");
}

#[test]
fn the_report_draws_each_submission_and_keeps_names_as_text() {
    let sandbox = class().with("in/x&y'.fa", "0 1\n->* \"<script>\" - -");
    sandbox.run(&["grade", KEY, "in", "-o", "report.html"]);
    let page = sandbox.read("report.html");
    assert_eq!([page.matches("<section").count(), page.matches("<svg").count()], [10, 8]);
    assert!(page.contains("x&amp;y&#39;.fa") && !page.contains("<script>"), "{page}");
}

#[test]
fn an_expression_may_be_held_to_the_three_operators() {
    let answers = [
        ("{0,1}*01", "correct"),
        ("Σ*01", "correct"),
        ("(0+1)*0^+1", "\"one or more\""),
        ("(0+1)*1 & (0+1)*0(0+1)", "it uses intersection"),
        ("S -> 0S | 1S | 01", "it is an automaton or a grammar"),
    ];
    for (answer, phrase) in answers {
        let run = Sandbox::new().with("m.txt", answer).run(&[
            "grade",
            "(0+1)*01",
            "m.txt",
            "--require",
            "expression",
        ]);
        assert!(
            run.out.contains(phrase) && (run.status == 0) == (phrase == "correct"),
            "{}",
            run.out
        );
    }
}
