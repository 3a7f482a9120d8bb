//! Refuses words that stand among the symbols, as in `The answer is (0 or 1)*`.
//!
//! Every letter is a symbol, so a sentence parses. Words are also what many expressions are made of,
//! as `if+int+for` is. What gives prose away is a word that only a space joins to its neighbour.

use kleene_core::diagnostic::{Result, Span, shortened};

use super::Reader;
use super::token::{Bracket, Spanned, Token, symbols};

/// Words that people write for a class of symbols, as if it were one.
const CLASS_NAMES: &str = "digit digits letter letters";
/// Words that people write for an operator or a constant.
const SIGN_NAMES: &str = "or and not star union any anything null nil none nothing empty emptyset phi sigma \
    answer ans regex solution";

/// Whether `word` is likelier to name something than to be a string of symbols.
pub(crate) fn is_name_of_symbols(word: &str) -> bool {
    is_among(CLASS_NAMES, word) || is_among(SIGN_NAMES, word)
}

/// Whether `word` is in a list of words with spaces between them, in either case.
pub(crate) fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// The symbols of nearly every exercise.
pub(crate) fn is_usual_symbol(c: char) -> bool {
    matches!(c, '0'..='9' | 'a'..='e' | 'x'..='z' | 'A'..='E' | '#')
}

fn letter(spanned: &Spanned) -> Option<char> {
    match spanned.token {
        Token::Symbol(c) if c.is_alphabetic() => Some(c),
        _ => None,
    }
}

impl Reader<'_> {
    pub(super) fn refuse_prose(&self, tokens: &[Spanned]) -> Result<()> {
        const NO_CONDITIONS: &str =
            "a set cannot be given by a condition: write an expression for its words";
        let (span, message, help) = if let Some(span) = set_builder(tokens) {
            (span, "the `|` here looks like \"such that\", not union".into(), NO_CONDITIONS)
        } else if let Some(span) = self.membership(tokens) {
            (span, "the `∈` here looks like \"is in\", not ε".into(), NO_CONDITIONS)
        } else if let Some(span) = self.stray_word(tokens) {
            let word = shortened(self.source.slice(span));
            let help = "give only the expression, with `+` for \"or\" and `ε` for the empty string; \
                if these are symbols, put them in quotes";
            (span, format!("`{word}` could be a word, or one symbol after another"), help)
        } else if let Some(span) = self.item_number(tokens) {
            let help =
                "if it numbers the answer, leave it out; if not, take out the dot or the space";
            (span, "this could be a number, or part of the expression".into(), help)
        } else {
            return Ok(());
        };
        Err(self.error(span, message).help(help))
    }

    /// The `∈` of `x ∈ Σ*`. Those who write it for ε have no reason to put it between two operands.
    fn membership(&self, tokens: &[Spanned]) -> Option<Span> {
        tokens.windows(3).find_map(|window| {
            let [member, sign, set] = window else { return None };
            let is_between = member.token.ends_operand() && set.token.starts_operand();
            (is_between && self.source.slice(sign.span) == "∈").then_some(sign.span)
        })
    }

    /// The first run of letters that looks meant as a word.
    fn stray_word(&self, tokens: &[Spanned]) -> Option<Span> {
        let are_joined = |left: &Spanned, right: &Spanned| {
            left.span.end == right.span.start && letter(left).and(letter(right)).is_some()
        };
        let runs = || tokens.chunk_by(are_joined);
        let lone_symbols = symbols(runs().filter(|run| run.len() == 1).flatten());
        let is_new_letter = |c: char| !is_usual_symbol(c) && !lone_symbols.contains(c);
        let mut end = 0;
        runs().find_map(|run| {
            let start = end;
            end += run.len();
            let [first, .., last] = run else { return None };
            let span = first.span.to(last.span);
            let word = self.source.slice(span);
            let is_spaced = start > 0 && self.is_spaced(&tokens[start - 1], first)
                || tokens.get(end).is_some_and(|next| self.is_spaced(last, next));
            let is_comment = matches!(&tokens[..start], [.., before, hash]
                if before.token.ends_operand() && hash.token == Token::Symbol('#'));
            let is_word = run.iter().any(|other| other.token != first.token)
                && run.iter().filter_map(letter).any(is_new_letter);
            let is_name = is_among(CLASS_NAMES, word)
                || !lone_symbols.is_empty() && is_among(SIGN_NAMES, word);
            let is_doubtful = (is_spaced || is_comment) && is_word || is_name;
            (is_doubtful && !self.options.are_symbols(word)).then_some(span)
        })
    }

    /// `1.`, `2.1`, `3a.`, `(a)` or `Q1` at the start, set apart from an expression that has no dots.
    fn item_number(&self, tokens: &[Spanned]) -> Option<Span> {
        use Token::{Close, Dot, Open, Symbol};
        let is_numeral = |pair: &&[Spanned]| {
            pair[0].span.end == pair[1].span.start
                && matches!(
                    (pair[0].token, pair[1].token),
                    (_, Symbol('0'..='9') | Dot) | (Symbol('1'..='9'), Symbol('a'..='z'))
                )
        };
        let numeral =
            &tokens[..tokens.len().min(1 + tokens.windows(2).take_while(is_numeral).count())];
        let has_dot = |tokens: &[Spanned]| tokens.iter().any(|spanned| spanned.token == Dot);
        let token = |at: usize| tokens.get(at).map(|spanned| spanned.token);
        let length = match [token(0), token(1), token(2)] {
            [Some(Open(Bracket::Round)), Some(Symbol(_)), Some(Close(_))] => 3,
            [Some(Symbol('Q')), ..] if numeral.len() > 1 => numeral.len(),
            [Some(Symbol(_)), ..] if has_dot(numeral) => numeral.len(),
            _ => return None,
        };
        let (number, rest) = tokens.split_at(length);
        let (last, next) = (number.last()?, rest.first()?);
        let span = number[0].span.to(last.span);
        let is_juxtaposed =
            |pair: &[Spanned]| pair[0].token.ends_operand() && pair[1].token.starts_operand();
        let is_apart =
            self.is_gap(span, next.span) || last.token == Dot && rest.windows(2).any(is_juxtaposed);
        let is_typed = self.source.slice(span).len() == length;
        let is_doubtful = is_typed && is_apart && next.token.starts_operand() && !has_dot(rest);
        (is_doubtful && self.options.alphabet.is_none()).then_some(span)
    }

    /// Whether only white space concatenates two operands.
    fn is_spaced(&self, left: &Spanned, right: &Spanned) -> bool {
        left.token.ends_operand()
            && right.token.starts_operand()
            && self.is_gap(left.span, right.span)
    }

    fn is_gap(&self, left: Span, right: Span) -> bool {
        let between = self.source.text().get(left.end..right.start).unwrap_or_default();
        !between.is_empty()
            && between.trim_matches(['$', '`']).trim().is_empty()
            && between.contains(char::is_whitespace)
    }
}

/// The `{w |` of a set whose condition goes on to mention `w`.
fn set_builder(tokens: &[Spanned]) -> Option<Span> {
    let is_variable = |c: char| matches!(c, 's'..='z' | 'ω');
    let start = tokens.windows(3).position(|window| {
        window[0].token == Token::Open(Bracket::Curly)
            && letter(&window[1]).is_some_and(is_variable)
            && matches!(window[2].token, Token::Union | Token::Epsilon)
    })?;
    let [open, variable, bar, condition @ ..] = &tokens[start..] else { return None };
    condition.iter().any(|later| later.token == variable.token).then(|| open.span.to(bar.span))
}
