//! Letters that may be typed for something else: `U` for union, `e` for ε, and `r1` for an expression.
//!
//! An alphabet or a key settles each, and so does a use that only a symbol could have. Otherwise it is refused.

use std::collections::{BTreeMap, BTreeSet};

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Result, Setting, Span};

use super::Reader;
use super::prose::is_usual_symbol;
use super::token::{Bracket, Spanned, Token, symbols};

/// Letters that look like an operator: which one, and how to write it.
const OPERATOR_LETTERS: [(char, &str, &str); 6] = [
    ('U', "union", "`∪`, `+` or `|`"),
    ('u', "union", "`∪`, `+` or `|`"),
    ('v', "union", "`∪`, `+` or `|`"),
    ('V', "union", "`∪`, `+` or `|`"),
    ('o', "concatenation", "`∘` or nothing"),
    ('n', "intersection", "`∩` or `&`"),
];

/// Whether an `e` or an `E` is a letter like the others: the one after `d`, or one of those that spell words.
pub(crate) fn is_plainly_a_letter(letter: char, symbols: &CharSet) -> bool {
    let (previous, later) = if letter == 'e' { ('d', 'f'..='w') } else { ('D', 'F'..='W') };
    symbols.contains(previous) || later.filter(|&other| symbols.contains(other)).count() > 1
}

impl Reader<'_> {
    /// Where the alphabet or the key lacks them, `U` and `u` between operands are union, and `e` is ε.
    pub(super) fn read_settled_letters(&self, tokens: &mut [Spanned]) {
        let has_alphabet = self.options.alphabet.is_some();
        for letter in ['U', 'u', 'e'] {
            let (meaning, doubt) = match letter {
                _ if self.options.is_symbol(letter) != Some(false) => continue,
                'e' => (Token::Epsilon, epsilon_letter(letter, tokens)),
                _ => (Token::Union, operator_letter(letter, tokens)),
            };
            // Beside a key, a letter that is plainly a symbol only makes the answer wrong.
            if has_alphabet || doubt.is_some() {
                let uses = tokens.iter_mut().filter(|it| it.token == Token::Symbol(letter));
                uses.for_each(|it| it.token = meaning);
            }
        }
    }

    pub(super) fn refuse_operator_letters(&self, tokens: &[Spanned]) -> Result<()> {
        for (letter, operator, spellings) in OPERATOR_LETTERS {
            if let Some(span) = operator_letter(letter, tokens).filter(|_| self.is_open(letter)) {
                return Err(self.two_readings(span, letter, operator, spellings));
            }
        }
        Ok(())
    }

    pub(super) fn refuse_epsilon_letters(&self, tokens: &[Spanned]) -> Result<()> {
        for letter in ['e', 'E'] {
            if let Some(span) = epsilon_letter(letter, tokens).filter(|_| self.is_open(letter)) {
                return Err(self.two_readings(span, letter, "the empty string", "`ε` or `eps`"));
            }
        }
        Ok(())
    }

    /// Whether nothing outside the expression says that `letter` is a symbol.
    fn is_open(&self, letter: char) -> bool {
        self.options.is_symbol(letter) != Some(true)
    }

    fn two_readings(&self, span: Span, letter: char, meaning: &str, spellings: &str) -> Diagnostic {
        self.error(span, format!("`{letter}` could be {meaning}, or a symbol"))
            .help(format!("for {meaning}, write {spellings}"))
            .help(format!("for the symbol, write \"{letter}\", or list it in `--alphabet`"))
            .about(Setting::Alphabet)
    }

    /// `r_1` looks like the name of an expression. So does `r1`, if `r` never stands without a digit,
    /// and either has several or is one of the letters that books use.
    pub(super) fn refuse_names(&self, tokens: &[Spanned]) -> Result<()> {
        let touches =
            |at: usize| tokens.get(at + 1).filter(|next| next.span.start == tokens[at].span.end);
        // For each letter, where it first stands and the digit after each use, if it has one.
        let mut uses: BTreeMap<char, (usize, BTreeSet<Option<u32>>)> = BTreeMap::new();
        let mut name = None;
        for (at, current) in tokens.iter().enumerate() {
            let Token::Symbol(letter) = current.token else { continue };
            if !letter.is_alphabetic() || !self.is_open(letter) {
                continue;
            }
            let next = touches(at).map(|next| next.token);
            uses.entry(letter)
                .or_insert((at, BTreeSet::new()))
                .1
                .insert(next.and_then(Token::digit));
            let is_index = |it: &&Spanned| {
                it.token.digit().is_some() || it.token == Token::Open(Bracket::Curly)
            };
            if next == Some(Token::Symbol('_'))
                && let Some(index) = touches(at + 1).filter(is_index)
            {
                name = name.or(Some(current.span.to(index.span)));
            }
        }
        for (letter, (at, digits)) in uses {
            if !digits.contains(&None) && (digits.len() > 1 || "rRL".contains(letter)) {
                name = name.or(Some(tokens[at].span.to(tokens[at + 1].span)));
            }
        }
        let Some(span) = name else { return Ok(()) };
        Err(self
            .error(span, "this could be one name, or separate symbols")
            .help("write one letter for each expression")
            .help("for separate symbols, put them in quotes, or list them in `--alphabet`")
            .about(Setting::Alphabet))
    }

    /// A last line such as `a b` or `{a,b}`, which no operator joins to the rest, may be the alphabet.
    pub(super) fn refuse_alphabet_line(&self, tokens: &[Spanned]) -> Result<()> {
        let has_break = |pair: &[Spanned]| {
            let gap = self.source.text().get(pair[0].span.end..pair[1].span.start);
            gap.is_some_and(|gap| gap.contains('\n'))
        };
        let Some(end) = tokens.windows(2).rposition(has_break) else { return Ok(()) };
        let line = &tokens[end + 1..];
        let members = match line {
            [first, inside @ .., _] if first.token == Token::Open(Bracket::Curly) => inside,
            _ => line,
        };
        let is_symbol = |it: &Spanned| matches!(it.token, Token::Symbol(_));
        let is_word =
            |pair: &[Spanned]| pair.iter().all(is_symbol) && pair[0].span.end == pair[1].span.start;
        let is_list = members.len() > 1
            && members.iter().all(|it| is_symbol(it) || it.token == Token::Comma)
            && !members.windows(2).any(is_word);
        if !is_list || !tokens[end].token.ends_operand() {
            return Ok(());
        }
        Err(self
            .error(line[0].span, "this line could be the alphabet, or more of the expression")
            .help("give an alphabet with `--alphabet`; to join the lines, write `·` between them")
            .about(Setting::Alphabet))
    }
}

/// Where `letter` looks like an operator, if it only ever stands between operands. It does so between
/// spaces. A `U` or a `u` also does where no other letter of its case spells a word, as in `(aub)*`.
fn operator_letter(letter: char, tokens: &[Spanned]) -> Option<Span> {
    let (mut first, mut is_spaced) = (None, false);
    for (at, it) in tokens.iter().enumerate().filter(|(_, it)| it.token == Token::Symbol(letter)) {
        let before = tokens[..at].last().filter(|before| before.token.ends_operand())?;
        let after = tokens.get(at + 1).filter(|after| after.token.starts_operand())?;
        is_spaced |= before.span.end < it.span.start && it.span.end < after.span.start;
        first.get_or_insert(it.span);
    }
    let spells_words = |other: char| {
        other != letter && !is_usual_symbol(other) && other.is_uppercase() == letter.is_uppercase()
    };
    let is_among_words = || symbols(tokens.iter()).chars().any(spells_words);
    first.filter(|_| is_spaced || matches!(letter, 'U' | 'u') && !is_among_words())
}

/// Where `letter` looks like ε, if it never touches another symbol, and ε is not written as well.
fn epsilon_letter(letter: char, tokens: &[Spanned]) -> Option<Span> {
    let is_symbol = |at: usize| tokens.get(at).is_some_and(|t| matches!(t.token, Token::Symbol(_)));
    let mut places = (0..tokens.len()).filter(|&at| tokens[at].token == Token::Symbol(letter));
    let first = places.clone().next().filter(|_| tokens.len() > 1)?;
    let is_doubtful = places.all(|at| !is_symbol(at.wrapping_sub(1)) && !is_symbol(at + 1))
        && tokens.iter().all(|it| it.token != Token::Epsilon)
        && !is_plainly_a_letter(letter, &symbols(tokens.iter()));
    is_doubtful.then_some(tokens[first].span)
}
