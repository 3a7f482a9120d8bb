//! What is said of a faulty lexer, and that following the advice mends it.

use insta::assert_snapshot;

use crate::sandbox::Sandbox;

fn problems(file: &str) -> String {
    Sandbox::new().with("p.kleene", file).run(&["check", "p.kleene"]).err
}

fn lexer(rules: &str) -> String {
    format!("lexer l {{ {rules} }}")
}

#[test]
fn advice_works_if_it_is_followed() {
    let cases = [
        (
            r#"Call = /[a-z!]+/ before "("; Id = /[a-z_]+/;"#,
            "#[allow(overlap)]",
            r#"Call = /[a-z!]+/ before "("; #[allow(overlap)] Id = /[a-z_]+/;"#,
        ),
        (r#"Id = /[a-z]+/; If = "if";"#, "move `If` up", r#"If = "if"; Id = /[a-z]+/;"#),
        (r#"A = "a"; B = "b"; C = /[ab]/;"#, "remove one of the two", r#"A = "a"; B = "b";"#),
        (r#"skip /\s+/; skip " ";"#, "remove this rule", r"skip /\s+/;"),
        ("A = /a*/;", "`+` in place of `*`", "A = /a+/;"),
        ("A = /a*b?/;", r#"`(…) - ""`"#, r#"A = (/a*b?/) - "";"#),
        (r#"A = "a"? trailing "b";"#, r#"`(…) - ""`"#, r#"A = ("a"?) - "" trailing "b";"#),
        (r"Eof = /\z/;", "`Eof at end;`", "Eof at end;"),
        (r#"A = "a" before "bc";"#, "`trailing`", r#"A = "a" trailing "bc";"#),
        ("A = /^a/;", "`(?m)^`", "A = /(?m)^a/;"),
        ("A = /(?m:a)$/;", r"`\z`", r"A = /a\z/;"),
        (r#"A = /"+"[0-9]/;"#, r#"`"+" /…/`"#, r#"A = "+" /[0-9]/;"#),
        (r#"A = /[0-9]"."/;"#, r#"`"." /…/`"#, r#"A = /[0-9]/ ".";"#),
        (r#"A = /"("/;"#, r#"`"(" /…/`"#, r#"A = "(";"#),
        (r#"A = /"id"/;"#, r#"write `\"`"#, r#"A = /\"id\"/;"#),
        (r"A = /\0/;", r"`\x00`", r"A = /\x00/;"),
        (r"A = /[\033]/;", r"`\x1B`", r"A = /[\x1B]/;"),
        (r#"A = "\\\033";"#, r"`\x1B`", r#"A = "\\033\x1B";"#),
        (r#"A = "\200";"#, r"`\u{80}`", r#"A = "\u{80}";"#),
        ("A = /[a-z]{-}[aeiou]/;", "/[[a-z]--[aeiou0]]/", "A = /[[a-z]--[aeiou0]]/;"),
        (r#"Plus "+"; A = "a";"#, r#"`Plus = "+";`"#, r#"Plus = "+"; A = "a";"#),
        (
            r#"A = "a"; mode m { B = "b"; }"#,
            "#[allow(unreachable)]",
            r#"A = "a"; #[allow(unreachable)] mode m { B = "b"; }"#,
        ),
    ];
    for (faulty, advice, mended) in cases {
        let said = problems(&lexer(faulty));
        assert!(
            said.lines().any(|it| it.contains("help:") && it.contains(advice)),
            "{faulty}\n{said}"
        );
        assert_eq!(problems(&lexer(mended)), "", "{mended}");
    }
}

#[test]
fn a_keyword_in_any_case_is_as_silent_as_any_other() {
    let rules = lexer("Select = /(?i)select/; Break = /(?i)break/; Id = /[a-zA-Z_]+/;");
    assert_eq!(problems(&rules) + &problems(&format!("bytes {rules}")), "");
    assert!(problems(&lexer("Go = /(?i)go-?to/; Id = /[a-zA-Z_]+/;")).contains("both match"));
}

#[test]
fn problems_that_are_not_listed_are_counted() {
    let letters: String = ('a'..='g').map(|c| format!("K{c} = /{c}!?/; ")).collect();
    assert!(problems(&lexer(&format!("{letters} Id = /[a-z]+/;"))).contains("3 more rules"));
    assert!(problems(&lexer(&format!("{letters} Id = /[a-g]/;"))).contains("and 3 other rules"));
}

#[test]
fn a_shared_rule_is_judged_once_and_where_it_is_used() {
    let shared = r#"mode words { If = "if"; Bin = /0b[01]+/; Dec = /[0-9]+(.[0-9])?/; }"#;
    let said = problems(&lexer(&format!(
        r#"Id = /[a-z]+/ -> push m; include words; mode m {{ include main; }} {shared}"#
    )));
    assert_eq!((said.matches("can never win").count(), said.matches("both match").count()), (1, 1));
}

#[test]
fn habits_from_flex_and_logos() {
    let flex = "%{\n#include <stdio.h>\n%}\nDIGIT [0-9]\n%%\n{DIGIT}+ { return INT; }\n";
    let habits = r#"let digit = /[0-9]/;
lexer l {
    A = /{digit}+/;
    B = /x{hex-digit}/;
    C = {digit}+;
    D = /(?&digit)+/;
    E = /[\200-\377]/;
    F = /[a-z]+/ - A;
    <<EOF>> return 0;
    <STRING>"x";
}
"#;
    assert_snapshot!(problems(flex) + &problems(habits));
}

#[test]
fn faults_in_modes_kinds_tests_and_bytes() {
    let errors = r#"lexer a { include b; mode b { include c; } mode c { include b; } }
lexer b { include blank; A "x" = "a"; A "y" = "b"; mode blanks { skip " "; } }
lexer c { If = "if"; Id = /[a-z]+/; skip " "; }
test c "if x" gives Id Id;
test c "if x" gives If;
test c "" gives If;
test c "x" gives Idd;
pattern p = "a";
test p "a" gives A;
bytes search w = /\bx/;
bytes let raw = "\xFF";
pattern q = raw | /(?-u)./;
bytes lexer d { A = "a" before /\w/; }
"#;
    let warnings = r#"#[derive(Debug)]
pattern p = "a";
lexer l { A at end; B at end; }
"#;
    assert_snapshot!(problems(errors) + &problems(warnings));
}

#[test]
fn the_quotes_of_a_string_are_not_taken_for_flex_s() {
    for string in [r#""[^"]*""#, r#"".*""#, r#""\w+""#, r#""(""|[^"])*""#, r#"["+"]"#, r#""""x""""#]
    {
        assert_eq!(problems(&lexer(&format!("A = /{string}/;"))), "", "{string}");
    }
}

#[test]
fn a_named_group_is_warned_of_unless_a_regex_item_captures_it() {
    let number = "/(?<digits>[0-9]+)(x)/";
    let by_name = lexer("A = parts;");
    for file in [lexer(&format!("A = {number};")), format!("let parts = {number}; {by_name}")] {
        let said = problems(&file);
        assert!(said.starts_with("warning: a lexer does not capture the group `digits`"), "{said}");
        assert!(said.contains("`regex parts = ") && said.contains("parts::captures"), "{said}");
    }
    assert_eq!(problems(&format!("regex parts = {number}; {by_name}")), "");
}

#[test]
fn trailing_context_is_said_to_need_a_lexer() {
    for role in ["let", "pattern", "regex"] {
        let said = problems(&format!(r#"{role} label = /[a-z]+/ trailing ":";"#));
        assert!(said.contains("`trailing` can stand only in a rule of a lexer"), "{said}");
    }
}
