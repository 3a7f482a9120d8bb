//! Random lexers, and the slow, plain way to run them: every rule at every length.

use kleene_core::lexer::CompiledLexer;
use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::nfa::thompson::{self};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};

use super::modules;
use super::random::Random;
use crate::interpret::lexer::{Modes, with_lexer};
use crate::module::{Automaton, Module};

pub(super) struct Model {
    pub is_bytes: bool,
    /// The rules of `main`, and of `other`.
    rules: [Vec<Rule>; 2],
    /// Whether `other` includes `main`, after its own rules.
    includes: bool,
    /// Whether `main`, and whether `other`, has an `at end` rule.
    endings: [bool; 2],
}

struct Rule {
    name: Option<String>,
    token: Pattern,
    trailing: Option<Pattern>,
    /// Whether it is `not before`, and the characters.
    lookahead: Option<(bool, &'static str)>,
    action: &'static str,
}

struct Pattern(String, PikeVM);

impl Pattern {
    fn new(written: String) -> Self {
        let mut builder = PikeVM::builder();
        builder.configure(PikeVM::config().match_kind(MatchKind::All));
        builder.syntax(syntax::Config::new().utf8(false));
        let vm = builder.thompson(thompson::Config::new().utf8(false)).build(&written).unwrap();
        Pattern(written, vm)
    }

    /// The end of every match that starts at `start`.
    fn ends(&self, text: &[u8], start: usize) -> Vec<usize> {
        let (mut cache, mut ends, mut most) = (self.1.create_cache(), Vec::new(), Some(text.len()));
        while let Some(limit) = most.filter(|&limit| limit >= start) {
            let input = Input::new(text).range(start..limit).anchored(Anchored::Yes);
            let end = self.1.find(&mut cache, input).map(|found| found.end());
            ends.extend(end);
            most = end.and_then(|end| end.checked_sub(1));
        }
        ends
    }
}

impl Rule {
    fn random(random: &mut Random, is_bytes: bool) -> Rule {
        const COMMON: &[&str] =
            &["[a-z]+", r"\w+", r"\s+", "[0-9]+", "a+b", "-[^-]*-", "[а-яa-c]+"];
        const CONTEXTS: &[&str] = &["a", "ab", "é", "a*b", "[a ]{1,3}", " *-", r"\w?", "(?m:$)"];
        let token = match random.below(6) {
            0 | 1 => random.pick(&["ab", "aa", "abc", "ba", "cab", "é0", "a"]).into(),
            2 if is_bytes => random.pick(&[r"(?-u)\xFF+", "(?-u)-[^-]+", r"(?-u)a\xC3"]).into(),
            2 | 3 => random.pick(COMMON).into(),
            _ => random.pattern(3),
        };
        let trailing = match random.below(12) {
            0 => Some(random.pattern(2)),
            1 | 2 => Some(random.pick(CONTEXTS).into()),
            _ => None,
        };
        let actions = ["push other", "push main", "pop", "switch other"];
        let followers = ["a", " -", if is_bytes { "b0" } else { "bé" }];
        Rule {
            name: (random.below(6) > 0).then(|| format!("K{}", random.below(6))),
            token: Pattern::new(token),
            trailing: trailing.map(Pattern::new),
            lookahead: (random.below(6) == 0)
                .then(|| (random.below(2) == 0, random.pick(&followers))),
            action: if random.below(5) == 0 { random.pick(&actions) } else { "" },
        }
    }

    fn written(&self) -> String {
        let mut line = self.name.as_ref().map_or("skip".into(), |name| format!("{name} ="));
        line += &format!(" /{}/", self.token.0);
        line.extend(self.trailing.as_ref().map(|context| format!(" trailing /{}/", context.0)));
        if let Some((not, chars)) = self.lookahead {
            line += &format!("{} before /[{chars}]/", if not { " not" } else { "" });
        }
        line + if self.action.is_empty() { "" } else { " -> " } + self.action + ";\n"
    }

    /// The end of the longest match at `start`, and of the longest token in that.
    fn longest(&self, text: &[u8], start: usize) -> Option<(usize, usize)> {
        let may_end = |&(end, _): &(usize, usize)| {
            self.lookahead.is_none_or(|(not, chars)| {
                chars.chars().any(|c| text[end..].starts_with(c.to_string().as_bytes())) != not
            })
        };
        let with_context = |token_end: usize| {
            let ends =
                self.trailing.as_ref().map_or(vec![token_end], |it| it.ends(text, token_end));
            ends.into_iter().map(move |end| (end, token_end))
        };
        self.token.ends(text, start).into_iter().flat_map(with_context).filter(may_end).max()
    }
}

impl Model {
    /// Random lexers that have no error, such as a rule that matches the empty string.
    pub fn all(seed: u8, is_bytes: bool) -> impl Iterator<Item = (Model, String, Module)> {
        let mut random = Random::new(seed);
        (1..).filter_map(move |name| {
            let counts = [2 + random.below(6), 1];
            let rules = counts
                .map(|count| (0..count).map(|_| Rule::random(&mut random, is_bytes)).collect());
            let [includes, endings @ ..] = [(); 3].map(|()| random.below(3) == 0);
            let model = Model { is_bytes, rules, includes, endings };
            let written = model.written(name);
            modules(&written)?.pop().map(|module| (model, written, module))
        })
    }

    fn written(&self, name: usize) -> String {
        let [main, other] = [0, 1].map(|mode| {
            let ending = self.endings[mode].then(|| format!("End{mode} at end;\n"));
            self.rules[mode].iter().map(Rule::written).chain(ending).collect::<String>()
        });
        let prefix = if self.is_bytes { "bytes " } else { "" };
        let include = if self.includes { "include main;" } else { "" };
        format!("{prefix}lexer l{name} {{\n{main}mode other {{\n{other}{include} }} }}")
    }

    fn tokens(&self, text: &[u8]) -> String {
        let (mut at, mut mode, mut stack, mut tokens) = (0, 0, Vec::new(), String::new());
        let ranked = |mode| [mode].into_iter().chain((mode == 1 && self.includes).then_some(0));
        while at < text.len() {
            let rules = ranked(mode).flat_map(|mode| &self.rules[mode]);
            let matches = rules.filter_map(|rule| Some((rule.longest(text, at)?, rule)));
            let best = matches.min_by_key(|&((end, _), _)| std::cmp::Reverse(end));
            let width = if self.is_bytes { 1 } else { text[at].leading_ones().max(1) as usize };
            let end = best.map_or(at + width, |((_, token_end), _)| token_end);
            if let Some(name) = best.map_or(Some("Error"), |(_, rule)| rule.name.as_deref()) {
                tokens += &format!("{name} {:?}, ", at..end);
            }
            match best.map_or("", |(_, rule)| rule.action) {
                "" => {}
                "pop" => mode = stack.pop().unwrap_or(0),
                action => {
                    stack.extend(action.starts_with("push").then_some(mode));
                    mode = usize::from(action.ends_with("other"));
                }
            }
            at = end;
        }
        let ending = ranked(mode).find(|&mode| self.endings[mode]);
        tokens + &ending.map_or(String::new(), |mode| format!("End{mode} {:?}, ", at..at))
    }
}

fn compiled(module: &Module) -> &CompiledLexer {
    let Automaton::Lexer(lexer) = &module.automaton else {
        panic!("`{}` is no lexer", module.name)
    };
    lexer
}

pub(super) fn interpret(module: &Module, text: &[u8]) -> String {
    let show = |(kind, span): (&str, _)| format!("{kind} {span:?}, ");
    with_lexer(compiled(module), |lexer| lexer.tokens(text).map(show).collect()).unwrap()
}

/// For a lexer over bytes, two letters of a random text stand for bytes that spoil its UTF-8.
pub(super) fn input(text: &str, is_bytes: bool) -> Vec<u8> {
    let spoil = |byte| match byte {
        b'z' if is_bytes => 0xFF,
        b'\r' if is_bytes => 0xC3,
        _ => byte,
    };
    text.bytes().map(spoil).collect()
}

/// Shows the interpreter more and more of `text`, up to each of `cuts` in turn.
fn interpret_in_pieces(module: &Module, text: &[u8], cuts: &[usize]) -> String {
    let (compiled, mut modes, mut at, mut tokens) =
        (compiled(module), Modes::default(), 0, String::new());
    with_lexer(compiled, |lexer| {
        for (cut, is_last) in cuts.iter().map(|&cut| (cut, false)).chain([(text.len(), true)]) {
            let mut lexemes = lexer.lexemes(modes, &text[..cut], at, is_last);
            while let Some((lexeme, start, end)) = lexemes.next_token() {
                let name = lexeme.kind.map(|kind| &compiled.lexer.kind(kind).name);
                tokens.extend(name.map(|name| format!("{name} {:?}, ", start..end)));
            }
            (modes, at) = (lexemes.modes, lexemes.at);
        }
    })
    .unwrap();
    tokens
}

#[test]
fn the_interpreter_lexes_as_brute_force_does_however_the_text_is_cut() {
    let mut random = Random::new(3);
    for (model, written, module) in
        Model::all(4, false).take(100).chain(Model::all(6, true).take(30))
    {
        for length in 1..10 {
            let text = random.text(length, if length == 3 { 30 } else { 2 });
            let bytes = input(&text, model.is_bytes);
            let expected = model.tokens(&bytes);
            assert_eq!(interpret(&module, &bytes), expected, "{written}\non {text:?}");
            let is_cut =
                |&at: &usize| (model.is_bytes || text.is_char_boundary(at)) && random.below(3) > 0;
            let cuts: Vec<usize> = (0..=text.len()).filter(is_cut).collect();
            let in_pieces = interpret_in_pieces(&module, &bytes, &cuts);
            assert_eq!(in_pieces, expected, "{written}\non {text:?} cut at {cuts:?}");
        }
    }
}
