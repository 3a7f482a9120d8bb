use super::lexer_model::{Model, input, interpret};
use super::random::Random;
use super::{Case, check, modules};
use crate::module::Module;

/// A lexer with every shortcut, every way of skipping, keywords in two modes, and a text for it.
pub(super) const ORDINARY: (&str, &str) = (
    r#"skip /[ \t\r\n]+/; skip "/*" until "*/"; Comment = /#.*/;
    If = "if"; In = "in"; Int = "int"; Long = "a_sixteen_letter"; Same = "if" before "?"; While = "while";
    Name = /[\p{XID_Start}_]\p{XID_Continue}*/; Real = /[0-9]+\./ not before /[.a-z]/; Number = /[0-9]+(,[0-9]+)?/;
    Text = /"([^"\\]|\\.)*"/; Dash = "-"; Arrow = /-+>/; Dots = ".."; Eq = "="; EqEq = "=="; Semi = ";";
    Open = "{" -> push inner; Rest = /@[\s\S]*/;
    Key = /\$[a-z]+/ trailing / *:/; Call = /%[a-z]+/ trailing "("; Eof at end;
    mode inner { Close = "}" -> pop; Else = "else"; Other = "int"; Word = /[a-z]+/; Head = /(?m)^!/; skip /\s/; Out = "<" -> switch main; }"#,
    "if int in a_sixteen_letter a_sixteen_letters while? 1234567890123456789012,12345678901234567890 3. 4..5 -->- == = ;\n\
     \x20                  \t # a comment of more than sixteen bytes, é\n\"a \\\" string that is long enough, 変\" \
     /* c */ /** a*b *é **/ /* fifteen bytes*/ /* and sixteen  *x*/ { else int intx\n! } переменная αβ×γ 変数䷀ $a  : %f( {<} /* never closed /* at all @ the rest",
);

/// Lexes a text whole, and then in pieces of several sizes, which must give the same tokens.
const REPORT: &str = r#"macro_rules! report { ($l:ident, $text:ident) => {{
    let text = INPUT;
    let show = |token: $l::Token, at: usize| format!("{:?} {:?}, ", token.kind, at + token.start..at + token.end);
    let whole: String = $l::lex(text).map(|token| show(token, 0)).collect();
    for size in [1, 7, 40] {
        let (mut state, mut at, mut tokens) = ($l::LexerState::default(), 0, String::new());
        for cut in (0..=text.len()).step_by(size).take(150).filter(|&cut| text.get(..cut).is_some()) {
            let mut lexer = $l::resume(state, &text[at..cut]).partial();
            tokens.extend(lexer.by_ref().map(|token| show(token, at)));
            (at, state) = (cut - lexer.remainder().len(), lexer.state());
        }
        tokens.extend($l::resume(state, &text[at..]).map(|token| show(token, at)));
        assert_eq!(tokens, whole, "{} on {text:?} in pieces of {size}", stringify!($l));
    }
    whole
}} }"#;

/// Words that go on in characters at both ends of those with each first byte, and some between.
fn every_first_byte() -> String {
    let steps = [(0x80..0x800, 0x40), (0x800..0x1_0000, 0x400), (0x1_0000..0x11_0001, 0x1_0000)];
    let edges = steps.into_iter().flat_map(|(codes, step)| codes.step_by(step));
    let chars = edges.flat_map(|code| [code - 1, code]).filter_map(char::from_u32);
    chars.map(|c| format!("{c}я{c}a{c} ")).collect()
}

fn check_against_the_interpreter(is_bytes: bool, random_lexers: usize) {
    let mut random = Random::new(5);
    let ordinary = format!("{}lexer l0 {{ {} }}", if is_bytes { "bytes " } else { "" }, ORDINARY.0);
    let chosen = (modules(&ordinary).unwrap().remove(0), ordinary, ORDINARY.1);
    let others = Model::all(4, is_bytes).take(random_lexers).map(|it| (it.2, it.1, ""));
    let case = |(module, written, text): (Module, String, &str)| {
        let lines: Vec<&str> = text.split_inclusive('\n').chain([text]).collect();
        let expect = |text: String| {
            let tokens = interpret(&module, &input(&text, is_bytes));
            (text, tokens)
        };
        let texts =
            random.texts(&lines).into_iter().chain([every_first_byte()]).map(expect).collect();
        Case { module, written, texts }
    };
    let spoilt = "&$text.bytes().map(|b| match b { b'z' => 0xFF, 13 => 0xC3, _ => b }).collect::<Box<[u8]>>()[..]";
    let report = REPORT.replace("INPUT", if is_bytes { spoilt } else { "$text" });
    check([chosen].into_iter().chain(others).map(case).collect(), &report);
}

#[test]
fn generated_lexers_agree_with_the_interpreter() {
    check_against_the_interpreter(false, 14);
}

#[test]
fn generated_lexers_over_bytes_agree_with_the_interpreter() {
    check_against_the_interpreter(true, 4);
}

/// On texts this long, quadratic time would never finish and recursion would overflow.
#[test]
fn generated_lexers_take_linear_time_and_constant_stack() {
    const LENGTH: usize = 120_000;
    let ordinary = format!("lexer l0 {{ {} }}", ORDINARY.0);
    let gives_back =
        r#"lexer l1 { A = "a" trailing /a{1,3}/; B = /a+b/; C = /c+/ trailing /c?d/; }"#;
    let cases = [
        (
            &ordinary[..],
            &[
                ("-", LENGTH + 1),
                ("/* ", LENGTH / 3 * 2 + 1),
                ("/**/", 1),
                ("\"\\\\\"", LENGTH / 4 + 1),
            ][..],
        ),
        (gives_back, &[("a", LENGTH), ("c", LENGTH)]),
        (r#"lexer l2 { A = "a"; B = /(a{60})+b/; }"#, &[("a", LENGTH)]),
    ];
    let case = |(written, units): (&str, &[(&str, usize)])| {
        let module = modules(written).unwrap().remove(0);
        let text = |&(unit, count): &(&str, usize)| {
            let text = unit.repeat(LENGTH / unit.len());
            assert_eq!(
                interpret(&module, text.as_bytes()).matches(", ").count(),
                count,
                "{unit:?}"
            );
            (text, count.to_string())
        };
        let texts = units.iter().map(text).collect();
        Case { module, written: written.into(), texts }
    };
    // It reads through a window that doubles whenever that holds no token.
    let report = r#"macro_rules! report { ($l:ident, $text:ident) => {{
        let (mut state, mut rest, mut window, mut count) = ($l::LexerState::default(), $text, 4, 0);
        while window < rest.len() {
            let mut lexer = $l::resume(state, &rest[..window]).partial();
            count += lexer.by_ref().count();
            let decided = window - lexer.remainder().len();
            (rest, state, window) = (&rest[decided..], lexer.into_state(), 4 + 2 * (window - decided));
        }
        count += $l::resume(state, rest).count();
        assert_eq!($l::lex($text).count(), count);
        count.to_string()
    }} }"#;
    check(cases.map(case).into(), report);
}
