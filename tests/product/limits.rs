//! Limits hold on every route in, and nothing needs a deep stack.

use kleene::{Build, Construction, Expr, Format, Nfa};

use crate::sandbox::{Sandbox, kleene};

/// On the stack that a spawned thread gets by default.
fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

fn nested(open: &str, close: &str, depth: usize) -> String {
    format!("{}a{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn the_deepest_nesting_compiles_and_one_more_is_refused() {
    on_a_small_stack(|| {
        for (parse, open, close) in [
            (Expr::textbook as fn(&str) -> _, "(b|a", ")*"),
            (Expr::regex, "(b|a", ")*"),
            (Expr::regex, "(?:ab|a", ")?c"),
        ] {
            let expr = parse(&nested(open, close, 1000)).unwrap();
            assert!(!expr.to_nfa(Construction::Hopcroft).unwrap().accepts("z"));
            assert!(parse(&nested(open, close, 1001)).unwrap_err().to_string().contains("limit"));
        }
        let twins = format!("{0}x|{0}y", nested("(?:b|a", ")*", 1000));
        assert!(Expr::regex(&twins).is_ok());
        assert!(
            Expr::textbook_over(&nested("~(", ")", 1000), "a")
                .unwrap()
                .compile()
                .unwrap()
                .accepts("a")
        );
        for text in [nested("", "*", 50_000), nested("~", "", 50_000), nested("[", "]", 50_000)] {
            assert!(Expr::textbook_over(&text, "a").unwrap_err().to_string().contains("limit"));
            assert!(
                text.starts_with('~')
                    || Expr::regex(&text).unwrap_err().to_string().contains("limit")
            );
        }
        assert!(
            Nfa::parse(&nested("<a>", "</a>", 50_000)).unwrap_err().to_string().contains("limit")
        );
        assert!(Nfa::parse(&format!("{{\"x\":{}}}", nested("[", "]", 50_000))).is_err());
    });
}

#[test]
fn length_is_not_nesting() {
    on_a_small_stack(|| {
        for text in ["ab".repeat(10_000), "ab+".repeat(10_000) + "c", "a*&".repeat(2_000) + "a"] {
            let dfa = Expr::textbook(&text)
                .unwrap()
                .to_nfa(Construction::Sipser)
                .unwrap()
                .determinize()
                .unwrap();
            assert!(dfa.minimize().to_table(Format::Csv).unwrap().contains('*'));
        }
        let names: String =
            (0..10_000).map(|n| format!("let n{n} = n{} \"a\";\n", n + 1)).collect();
        let sandbox =
            Sandbox::new().with("p.kleene", format!("pattern p = n0;\n{names}let n10000 = \"\";"));
        Build::new().file(sandbox.path("p.kleene")).out_dir(sandbox.path("out")).try_run().unwrap();
    });
}

#[test]
fn every_route_is_refused_with_its_flag_and_place() {
    const LARGE: &str = "(a+b)*a(a+b)^{39}";
    let nfa = kleene(&["table", LARGE, "--stage", "nfa"]).ok();
    let lexer = "lexer t {\n A = /[ab]*a[ab]{39}/; }";
    let sandbox = Sandbox::new()
        .with("m.fa", nfa)
        .with("t.kleene", lexer)
        .with("p.kleene", format!("pattern p = ~`{LARGE}`;"));
    let routes: [(&[&str], &str); 8] = [
        (&["table", LARGE], "<expression>:1:1"),
        (&["table", "m.fa"], "m.fa:1:1"),
        (&["check", "t.kleene"], "t.kleene:1:1"),
        (&["check", "p.kleene"], "p.kleene:1:13"),
        (&["steps", LARGE], "<expression>"),
        (&["words", LARGE], "<expression>"),
        (&["equiv", LARGE, "m.fa"], "<expression>"),
        (&["combine", "complement", "m.fa"], "m.fa"),
    ];
    for (route, place) in routes {
        for [flag, value] in [["--max-states", "500"], ["--max-memory", "200K"]] {
            sandbox.run(&[route, &[flag, value]].concat()).fails_with(&["limit", flag, place]);
        }
    }
    let word = format!("a{}", "b".repeat(39));
    sandbox.run(&["match", "m.fa", &word]).ok();
    sandbox.pipe(&["match", LARGE], &word).ok();
    sandbox.run(&["trace", LARGE, &word]).ok();
}

#[test]
fn expansion_is_refused_before_anything_is_built() {
    let doubling: String = (0..60).map(|n| format!("let n{} = n{n} n{n};\n", n + 1)).collect();
    let sandbox = Sandbox::new()
        .with("p.kleene", format!("let n0 = \"a\";\n{doubling}pattern p = n60;"))
        .with(
            "m.jff",
            "<!DOCTYPE s [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><structure>&b;</structure>",
        );
    sandbox.run(&["check", "p.kleene"]).fails_with(&["limit", "p.kleene:25:11"]);
    for operand in [
        "a^{4000000000}",
        "a^{99999999999999999999}",
        "/((a{1000}){1000}){1000}/",
        "/a{99999999999}/",
        "m.jff",
    ] {
        sandbox.run(&["table", operand]).fails_with(&["limit"]);
    }
    sandbox.run(&["table", &nested("(", ")^+", 40), "--stage", "nfa"]).fails_with(&["limit"]);
}

#[test]
fn huge_patterns_are_refused_before_they_are_parsed() {
    for pattern in [
        "a".repeat(9 << 20),
        ".".repeat(3 << 20),
        r"\w".repeat(50_000),
        r"(?i)[\s\S]".repeat(1_000),
    ] {
        assert!(Expr::regex(&pattern).unwrap_err().to_string().contains("limit"));
    }
    for pattern in [r"(?i)\d[\d\s]".repeat(900), r"(?-u)\w".repeat(50_000)] {
        assert!(Expr::regex(&pattern).is_ok());
    }
    assert!(Expr::textbook(&"a".repeat(9 << 20)).unwrap_err().to_string().contains("limit"));
}

#[test]
fn long_answers_are_refused() {
    kleene(&["trace", "(a+a+aa)*", &"a".repeat(30), "--tree"]).fails_with(&["limit"]);
    kleene(&["steps", "abcdef", "--all-subsets"]).fails_with(&["limit"]);
    kleene(&["words", "a*", "--limit", "1000000", "--max-memory", "1M"]).fails_with(&["limit"]);
    let row = |n: usize| {
        format!(
            "{} q{n} q{} q{} q{}\n",
            if n == 0 { "->*" } else { "" },
            (n + 1) % 97,
            n * 5 % 97,
            (n * n + 3) % 97
        )
    };
    Sandbox::new()
        .pipe(&["regex", "-"], format!("a b c\n{}", (0..97).map(row).collect::<String>()))
        .fails_with(&["limit"]);
}

#[test]
fn a_long_token_needs_no_deep_stack() {
    on_a_small_stack(|| {
        let long = |piece: &str| piece.repeat(20_000);
        let quoted = format!("\"{}\"", long("é\\\""));
        assert!(Expr::textbook(&quoted).unwrap().compile().unwrap().accepts(&long("é\"")));
        let spaced = format!("a{}b{}", long("\u{1680} "), long("⁰"));
        assert!(Expr::textbook(&spaced).unwrap().compile().unwrap().accepts("a"));

        let comments = format!("/* {0} */ // {0}\n{1}", long("é*"), long("/**/ #\n"));
        let graph = format!(
            "digraph {{ {comments} s [shape=point]; s -> {0}; {0} [shape=doublecircle, label={quoted}] }}",
            long("xé")
        );
        assert!(Nfa::parse(&graph).unwrap().accepts(""));

        let file = format!("{} let p = {quoted}; # {}", long("\u{A0}\u{FEFF} "), long("é"));
        let sandbox = Sandbox::new().with("p.kleene", file);
        Build::new().file(sandbox.path("p.kleene")).out_dir(sandbox.path("out")).try_run().unwrap();
    });
}

/// Each of these stores little, so only counting its work can refuse it.
#[test]
fn what_is_read_again_and_again_counts_as_work() {
    let many =
        |piece: &str| -> String { (0..3000).map(|n| piece.replace('N', &n.to_string())).collect() };
    let (long, start) = (",".repeat(10_000), "digraph { s [shape=point]; s -> p;");
    let files = [
        format!("{start} edge [label=\"{long}a\"]; {} }}", many("p -> nN;")),
        format!("{start} edge [style=\"{long}\"]; {} }}", many("p -> nN;")),
        format!("{start} node [style=\"{long}\"]; {} }}", many("p;")),
        format!("{start} p [shape=\"{long}\"]; {} }}", many("p -> nN;")),
        format!("<structure {}/>", many("aN='' bN='' ")),
        format!("<structure {}>{}</structure>", many("xmlns:aN='u' "), many("<a/><a/>")),
        format!("δ{}\n-> p\n{}", "\ta".repeat(3000), many("qN\n")),
    ];
    for file in files {
        Sandbox::new()
            .pipe(&["table", "-", "--max-memory", "8MiB"], file)
            .fails_with(&["more work"]);
    }
}

#[test]
fn a_file_that_multiplies_spoils_only_its_own_mark() {
    let nodes: String = (0..2000).map(|n| format!("n{n} ")).collect();
    let graph = format!("digraph {{ node [label={}]; {nodes} }}", "x".repeat(100_000));
    let sandbox = Sandbox::new().with("in/big.dot", graph).with("in/ok.txt", "a");
    let marks = sandbox.run(&["grade", "a", "in", "--max-memory", "8MiB", "--format", "csv"]).out;
    assert!(marks.contains("big.dot,unreadable") && marks.contains("limit of 8 MiB"), "{marks}");
    assert!(marks.contains("ok.txt,correct"), "{marks}");
}

#[test]
fn a_long_chain_of_one_class_is_written_back() {
    assert_eq!(kleene(&["regex", r"/\w{3000}/"]).ok(), format!("/{}/\n", r"\w".repeat(3000)));
}

#[test]
fn items_that_each_fit_are_refused_once_they_fill_the_limit_together() {
    for item in ["pattern pN = word;", "lexer lN { A = word; }"] {
        let check = |count: usize| {
            let items: String = (0..count).map(|n| item.replace('N', &n.to_string())).collect();
            let file = format!("let word = \"{}\"; {items}", "ab".repeat(500));
            Sandbox::new().with("p.kleene", file).run(&[
                "check",
                "p.kleene",
                "--max-memory",
                "1MiB",
            ])
        };
        check(3).ok();
        check(300).fails_with(&["limit of 1 MiB", "the items before this one"]);
    }
}
