//! Textbook expressions as they are pasted.

use kleene::{Expr, Format};

fn table(expr: &Expr) -> String {
    expr.compile().unwrap().to_table(Format::Csv).unwrap()
}

#[test]
fn every_spelling_reads_silently_as_the_plain_one() {
    let spellings: &[(&str, &[&str])] = &[
        (
            "(a|b)*a",
            &[
                "(a ∪ b)∗a",
                "(a∣b)^*a",
                r"$(a \cup b)^{*} a$",
                r"\(\left(a\mid b\right)^\ast a\)",
                "{a,b}*a",
                r"\{a, b\}^{\star}a",
                "（ａ＋ｂ）＊ａ",
                "(𝑎+𝑏)∗𝑎",
                "(𝐚/𝐛)⋆·𝐚",
                r"`(a\|b)\*a`",
                "[a + b]*.a",
                "Σ*a ∩ (b+a)*",
                r"\Sigma^*\,a - b",
                r"(\mathtt{a}\cup\texttt{b})^*\mathbf{a}",
                r"({\tt a}+{\tt b})^* \cdot {\tt a}",
                "(a\u{A0}+\u{200B}b\r\n)*a",
                r"\overline{(a+b)^*b + \epsilon}",
                "¬((a+b)*b + λ)",
                "(a\u{F0C8}b)\u{F02A}a",
                "(“a”+\"b\")^(*)a",
            ],
        ),
        (
            "a|()",
            &[
                "a+ε",
                "a+ϵ",
                "a+Λ",
                "a+∈",
                "a + eps",
                "a+epsilon",
                "a+lambda",
                r"a+\e",
                r"a+\varepsilon",
                "a?",
                "a+𝜀",
                "a+∅*",
            ],
        ),
        (
            "a",
            &[
                "a+∅",
                "a+Ø",
                "a+φ",
                "a+{}",
                r"a+\emptyset",
                r"a\cup\varnothing",
                r"a+\{\}",
                "a^1",
                "a*–(ε+aaa*)",
            ],
        ),
        ("aa*", &["a+", "a⁺", "a^+", "a^{+}", r"a^* \setminus \epsilon", "a*−ε"]),
        ("aaaaaaaaaaaa", &["a^{12}", "a¹²", "(a^3)^4", "a^(12)", "a^{𝟏𝟐}"]),
        ("1(0|1)*", &["1{0,1}*", "1{0,1}^*"]),
        ("(0|1)*0(0|1)", &["{0,1}*0{0,1}"]),
        ("001", &["0^2 1", "0^{2}1", "0²1"]),
        ("fi", &["ﬁ"]),
    ];
    for (plain, others) in spellings {
        for other in *others {
            let expr = Expr::textbook(other).unwrap();
            assert_eq!(table(&expr), table(&Expr::textbook(plain).unwrap()), "{other}");
            assert_eq!(expr.warnings().next(), None, "{other}");
        }
    }
}

#[test]
fn a_given_alphabet_settles_u_and_e() {
    assert_eq!(
        table(&Expr::textbook_over("(0U1)(1Ue)", "01").unwrap()),
        table(&Expr::textbook("(0+1)1?").unwrap())
    );
}

#[test]
fn what_could_mean_two_languages_is_refused() {
    let cases = [
        ("ab U ba", "∪"),
        ("a+b+", "one or more"),
        ("a+(ba+)*", "one or more"),
        ("(a+b+)*", "one or more"),
        ("a+b|c", "one or more"),
        ("(a ∪ b) + c", "one or more"),
        (r"(a \cup b)+c", "one or more"),
        ("0+1+e", "`e` could be"),
        ("0+1+E", "`E` could be"),
        ("[ab]*", "`{a,b}`"),
        (r"\mathtt{ab}^*", "last symbol"),
        ("aepsilon", "or 7 symbols"),
        ("(a u b)*", "`u` could be"),
        ("(0u1)*1", "`u` could be"),
        ("x* v y", "`v` could be"),
        ("a o b*", "`o` could be"),
        ("(r1 + r2)*", "one name"),
        ("R1*", "one name"),
        ("x_1 + b", "one name"),
        ("s_{12}*", "one name"),
        ("(a+b)*abb\na b", "the alphabet"),
        ("(a+b)*abb\n{a,b}", "the alphabet"),
        ("~(0*)", "--alphabet"),
        ("~∅", "--alphabet"),
    ];
    for (text, part) in cases {
        assert!(Expr::textbook(text).unwrap_err().to_string().contains(part), "{text}");
    }
}

#[test]
fn what_has_one_meaning_is_read_so() {
    let cases = [
        ("cut + but", "cut|but"),
        ("u + v", "u|v"),
        ("a1 + a", "a1|a"),
        ("a_b", "a_b"),
        ("ab +\n ba", "ab|ba"),
        ("(a+b)*\nab", "[ab]*ab"),
        ("a ∪ b+", "a|b+"),
        ("a + b+", "a|b+"),
        ("(a+b)(a+b)+", "[ab][ab]+"),
        ("a^+ + b|c", "a+|b|c"),
        ("[aab]*", "(aab)*"),
        ("(a+e+i+o+u)*", "[aeiou]*"),
        ("e + ε", "e?"),
        ("TRUE + steps", "TRUE|steps"),
        ("AUG(A+U)*", "AUG[AU]*"),
        (r#"a "U" b + "e""#, "aUb|e"),
    ];
    for (text, pattern) in cases {
        crate::sandbox::kleene(&["table", text]).ok();
        crate::sandbox::kleene(&["equiv", text, &format!("/{pattern}/")]).ok();
    }
    assert!(Expr::textbook_over("r1 + r2", "r12").unwrap().compile().unwrap().accepts("r2"));
}

#[test]
fn a_letter_with_a_combining_accent_is_that_letter() {
    let dfa = Expr::textbook("e\u{301}*(u\u{308}\u{301}+a)").unwrap().compile().unwrap();
    assert!(dfa.accepts("ééǘ") && dfa.accepts("a") && !dfa.accepts("ea"));
    let sandbox = crate::sandbox::Sandbox::new().with("m.fa", "e\u{301} b\n->* p p -");
    sandbox.run(&["equiv", "m.fa", "é*", "--alphabet", "be\u{301}"]).ok();
    sandbox.run(&["match", "m.fa", "e\u{301}é"]).ok();
}

#[test]
fn programmer_syntax_is_refused_with_its_slashed_form() {
    let patterns = [
        "[a-z]+",
        "[^a]",
        r"\d+",
        r"\w+@\w+",
        r"\bcat\b",
        "^ab$",
        "ab$",
        "a.*b",
        ".+",
        "a.?",
        "a{2,3}",
        "(ab){3}",
        "a{2,}",
        "(?i)ab",
        "(?:a|b)",
        r"a\.b",
        r"\p{L}",
        "[0-9A-F]{2}",
        "[A-Za-z_][A-Za-z0-9_]*",
        r"[\w-]+",
        r"\(a\)b",
        r#"[^"]*"#,
        "(?!a)",
        "[a-z]+=[0-9]",
    ];
    for pattern in patterns {
        let error = Expr::textbook(pattern).unwrap_err().to_string();
        assert!(error.contains(&format!("/{pattern}/")), "{error}");
    }
}

#[test]
fn a_place_is_right_after_folding() {
    let error = Expr::textbook("𝑎ﬁ\u{200B}（𝑏）\\cup@").unwrap_err().to_string();
    assert!(error.contains("<expression>:1:11"), "{error}");
}
