//! Settles the signs that have two readings, and refuses one that nothing settles.

use kleene_core::diagnostic::{Result, Setting, Span, shortened};
use kleene_core::expr::Count;

use super::Reader;
use super::token::{Bracket, Spanned, Token, symbols};
use crate::syntax::Options;

impl Reader<'_> {
    /// A `+` is union if an operand follows it, and otherwise "one or more". Each is replaced, even
    /// if this returns the error for one that is in doubt.
    pub(super) fn read_pluses(&self, tokens: &mut [Spanned]) -> Result<()> {
        let is_infix = Vec::from_iter((0..tokens.len()).map(|at| {
            tokens[at].token == Token::Plus
                && tokens.get(at + 1).is_some_and(|next| next.token.starts_operand())
        }));
        let verdict = self.check_pluses(tokens, &is_infix);
        for (Spanned { token, .. }, is_infix) in tokens.iter_mut().zip(is_infix) {
            if *token == Token::Plus {
                *token = if is_infix { Token::Union } else { Token::Repeat(Count::PLUS) };
            }
        }
        verdict
    }

    /// The first `+` in `(a|b)+c` or `a+b+` could be "one or more", since the writer has another sign for
    /// union, or uses this one so elsewhere. Brackets around the union, as in `(a+b)+`, settle the latter.
    fn check_pluses(&self, tokens: &[Spanned], is_infix: &[bool]) -> Result<()> {
        /// The first `+` of each kind directly inside one pair of brackets.
        #[derive(Default)]
        struct Group {
            infix: Option<Span>,
            postfix: Option<Span>,
        }
        if tokens.iter().any(|t| t.token == Token::Repeat(Count::PLUS)) {
            return Ok(());
        }
        let bar = tokens.iter().find(|t| t.token == Token::Union).map(|t| t.span);
        let (mut group, mut outer, mut any_postfix) = (Group::default(), Vec::new(), None);
        for (at, &Spanned { token, span }) in tokens.iter().enumerate() {
            match (token, tokens[..at].last()) {
                (Token::Open(_), _) => outer.push(std::mem::take(&mut group)),
                (Token::Close(_), _) => group = outer.pop().unwrap_or_default(),
                (Token::Plus, _) if !is_infix[at] => {
                    (group.postfix, any_postfix) = (Some(span), Some(span));
                }
                // Nobody repeats a repetition or ε, or puts a space before a repetition's sign.
                (Token::Plus, Some(before))
                    if !matches!(before.token, Token::Repeat(_) | Token::Plus | Token::Epsilon)
                        && (bar.is_some() || before.span.end == span.start) =>
                {
                    group.infix.get_or_insert(span);
                }
                _ => {}
            }
            let postfix = if outer.is_empty() { any_postfix } else { group.postfix };
            let evidence = bar.map(|bar| (bar, "union")).or(postfix.map(|it| (it, "one or more")));
            if let Some((infix, (other, meaning))) = group.infix.zip(evidence) {
                let error = self.error(infix, "this `+` could be union, or \"one or more\"");
                let error = error.also(other, format!("this is {meaning}"));
                return Err(error.help("write `|` for union, and `^+` for one or more"));
            }
        }
        Ok(())
    }

    /// Refuses what has a reading here but was surely meant for a programmer's regex engine.
    pub(super) fn refuse_programmer_syntax(&self, tokens: &[Spanned]) -> Result<()> {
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

    /// `[a-z]` is a class, and `[abc]` could be one. In `[aab]` the brackets can only group.
    fn check_class(&self, open: Span, rest: &[Spanned]) -> Result<()> {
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
            && symbols(inside.iter()).len() == inside.len()
        {
            let message = "this could be any one of these symbols, or one after another";
            let members = Vec::from_iter(inside.iter().map(|t| self.source.slice(t.span)));
            let [any, all] = [",", ""].map(|between| shortened(&members.join(between)));
            let help = format!("for any one, write `{{{any}}}`; for one after another, `({all})`");
            return Err(self.offer_slashes(self.error(open.to(close.span), message).help(help)));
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
        let Options { alphabet, other_symbols, .. } = self.options;
        let known = alphabet.clone().unwrap_or_else(|| symbols(elsewhere).union(other_symbols));
        for count in counts {
            let count = &tokens[count.clone()];
            let open_ended = [count[1].token, count[count.len() - 2].token].contains(&Token::Comma);
            if open_ended || !symbols(count.iter()).difference(&known).is_empty() {
                let span = count[0].span.to(count[count.len() - 1].span);
                return Err(self
                    .programmer_syntax(span, "a counted repetition")
                    .help("for a power write `^{3}`; for a set of digits, give `--alphabet`")
                    .about(Setting::Alphabet));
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
