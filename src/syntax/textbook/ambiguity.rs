//! Settles the tokens that have two readings, and never settles a doubtful one in silence.

use super::Reader;
use super::token::{Bracket, Spanned, Token, symbols};
use crate::diagnostic::{Result, Span};
use crate::expr::Count;

impl Reader<'_> {
    /// Where the given alphabet lacks them, `U` and `u` are union and `e` is ε.
    pub(super) fn read_letters(&mut self, tokens: &mut [Spanned]) {
        let Some(alphabet) = self.alphabet else {
            self.warn_of_prose(tokens);
            self.warn_of_operator_letters(tokens);
            self.warn_of_epsilon_letter(tokens);
            return self.warn_of_variables(tokens);
        };
        for Spanned { token, .. } in tokens {
            match *token {
                Token::Symbol(c @ ('U' | 'u')) if !alphabet.contains(c) => *token = Token::Union,
                Token::Symbol('e') if !alphabet.contains('e') => *token = Token::Epsilon,
                _ => {}
            }
        }
    }

    /// A `+` is union if an operand follows it, and otherwise "one or more".
    pub(super) fn read_pluses(&mut self, tokens: &mut [Spanned]) {
        let bar = tokens.iter().find(|t| t.token == Token::Union).map(|t| t.span);
        let (mut union, mut postfix) = (None, None);
        for at in 0..tokens.len() {
            if tokens[at].token == Token::Plus {
                let (token, first) = match tokens.get(at + 1) {
                    Some(next) if next.token.starts_operand() => (Token::Union, &mut union),
                    _ => (Token::Repeat(Count::PLUS), &mut postfix),
                };
                tokens[at].token = token;
                first.get_or_insert(tokens[at].span);
            }
        }
        let warning = match (union, postfix, bar) {
            (Some(union), Some(postfix), _) => self
                .source
                .warning(postfix, "`+` is used in two senses")
                .label("read as \"one or more\"")
                .also(union, "read as union"),
            (Some(union), None, Some(bar)) => {
                let message = format!("`+` is read as union, like `{}`", self.source.slice(bar));
                self.source.warning(union, message).also(bar, "also union")
            }
            _ => return,
        };
        self.warnings.push(warning.help("write `|` for union and `^+` for one or more"));
    }

    /// Refuses what has a reading here but was surely meant for a programmer's regex engine.
    pub(super) fn refuse_programmer_syntax(&mut self, tokens: &[Spanned]) -> Result<()> {
        let mut counts = Vec::new();
        for (at, current) in tokens.iter().enumerate() {
            let follows_operand = at > 0 && tokens[at - 1].token.ends_operand();
            let rest = &tokens[at + 1..];
            let next = rest.first().map(|next| next.token);
            let joins_operands = follows_operand && next.is_some_and(Token::starts_operand);
            match current.token {
                Token::Dot if !joins_operands && self.source.slice(current.span) == "." => {
                    let error = self.programmer_syntax(current.span, "`.` for any character");
                    return Err(if rest.is_empty() {
                        error.help("if it only ends a sentence, leave it out")
                    } else {
                        error
                    });
                }
                Token::Open(Bracket::Round) if next == Some(Token::Repeat(Count::OPTIONAL)) => {
                    return Err(self.programmer_syntax(current.span.to(rest[0].span), "`(?`"));
                }
                Token::Open(Bracket::Square) => self.check_class(current.span, rest)?,
                Token::Open(Bracket::Curly) if follows_operand => {
                    counts.extend(counted_repetition(rest).map(|length| at..at + length + 2));
                }
                _ => {}
            }
        }
        self.check_counts(tokens, &counts)
    }

    /// `[a-z]` is refused. `[abc]` is a fair group, but gets a warning.
    fn check_class(&mut self, open: Span, rest: &[Spanned]) -> Result<()> {
        let is_member =
            |t: &&Spanned| matches!(t.token, Token::Symbol(_) | Token::Minus | Token::Dot);
        let (inside, after) = rest.split_at(rest.iter().take_while(is_member).count());
        let is_range = |w: &[Spanned]| match [w[0].token, w[1].token, w[2].token] {
            [Token::Symbol(low), Token::Minus, Token::Symbol(high)] => {
                low < high && w[0].span.end == w[1].span.start && w[1].span.end == w[2].span.start
            }
            _ => false,
        };
        if let Some(range) = inside.windows(3).find(|window| is_range(window)) {
            return Err(self.programmer_syntax(range[0].span.to(range[2].span), "a range"));
        }
        if let [close @ Spanned { token: Token::Close(_), .. }, ..] = after
            && inside.len() > 1
            && inside.iter().all(|t| matches!(t.token, Token::Symbol(_)))
        {
            let message = "`[ ]` only groups, so these symbols are read one after another";
            let warning = self.source.warning(open.to(close.span), message);
            let warning = self.offer_slashes(warning.help("for any one of them, write `{a,b}`"));
            self.warnings.push(warning);
        }
        Ok(())
    }

    /// `{2,3}` after an operand is a set only if its digits are known to be symbols.
    fn check_counts(&self, tokens: &[Spanned], counts: &[std::ops::Range<usize>]) -> Result<()> {
        if counts.is_empty() {
            return Ok(());
        }
        let mut in_count = vec![false; tokens.len()];
        counts.iter().for_each(|count| in_count[count.clone()].fill(true));
        let elsewhere = tokens.iter().zip(in_count).filter(|(_, inside)| !inside).map(|(t, _)| t);
        let known =
            self.alphabet.cloned().unwrap_or_else(|| symbols(elsewhere).union(self.other_symbols));
        for count in counts {
            let count = &tokens[count.clone()];
            let open_ended = [count[1].token, count[count.len() - 2].token].contains(&Token::Comma);
            if open_ended || !symbols(count.iter()).difference(&known).is_empty() {
                let span = count[0].span.to(count[count.len() - 1].span);
                return Err(self
                    .programmer_syntax(span, "a counted repetition")
                    .help("for a power write `^{3}`; for a set of digits, give `--alphabet`"));
            }
        }
        Ok(())
    }
}

/// The number of tokens before the `}`, if they could be the bounds of a repetition.
fn counted_repetition(tokens: &[Spanned]) -> Option<usize> {
    let spell = |t: &Spanned| match t.token {
        Token::Symbol(digit @ '0'..='9') => Some(digit),
        Token::Comma => Some(','),
        _ => None,
    };
    let text: String = tokens.iter().map_while(spell).collect();
    let (min, max) = text.split_once(',').unwrap_or((&text, ""));
    let is_number = |digits: &str| digits.len() < 2 || !digits.starts_with('0');
    let ascending = max.is_empty() || (min.len(), min) <= (max.len(), max);
    let closed = matches!(tokens.get(text.len())?.token, Token::Close(_));
    // Nobody stars a counted repetition without brackets, but everybody writes `1{0,1}*`.
    let starred = tokens
        .get(text.len() + 1)
        .is_some_and(|t| matches!(t.token, Token::Repeat(c) if c != Count::OPTIONAL));
    let plausible = is_number(min) && is_number(max) && !max.contains(',') && ascending;
    (!text.is_empty() && closed && plausible && !starred).then_some(text.len())
}
