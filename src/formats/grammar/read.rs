//! Reads grammars written as text, such as `S -> aS | ε`.

use std::collections::BTreeSet;

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Result, Source, Span, printable, shortened};
use kleene_core::limits::Budget;
use kleene_core::syntax::quoted::unescape;

use super::linear::{Grammar, Item, Production, Side};
use super::rules::{LONGEST_VARIABLE, Rule, Sheet, may_have_rules};
use crate::formats::attempt::{Attempt, Attempts, Claim, Page};
use crate::formats::blueprint::Blueprint;
use crate::formats::doubts::EPSILON_SIGNS;
use crate::formats::listing;
use crate::formats::notes::names::loose;
use crate::formats::notes::vocabulary::Part;
use crate::formats::notes::{filled_bytes, is_prose};
use crate::formats::spelling::{is_epsilon, resembles_epsilon, symbol};
use crate::syntax::textbook::{composed, is_name_of_symbols, is_usual_symbol};

pub(in crate::formats) fn attempts(Page { source, budget, is_named, .. }: Page) -> Attempts {
    const BYTES_PER_BYTE: usize = 100;
    if !is_named && !may_have_rules(source.text()) {
        return Ok(Vec::new());
    }
    if let Err(error) =
        budget.check_memory(filled_bytes(source.text()).saturating_mul(BYTES_PER_BYTE))
    {
        return Ok(vec![Attempt::guess(error)]);
    }
    let sheet = Sheet::of(source.text());
    if !is_named && (!sheet.is_grammar() || listing::declares_accepting(source.text(), budget)) {
        return Ok(Vec::new());
    }
    let declarations = sheet.declared.0.iter().map(|declaration| declaration.span);
    let used = sheet.rules.iter().map(|rule| rule.span).chain(declarations).chain(sheet.stray);
    let is_incidental = !is_named && sheet.may_be_remarks();
    let attempt = Attempt::new(Claim::Plausible, used, read(&sheet, source, budget));
    Ok(vec![Attempt { is_incidental, ..attempt }])
}

fn read(sheet: &Sheet, source: &Source, budget: &Budget) -> Result<Blueprint> {
    if let Some(span) = sheet.stray {
        return Err(source.error(
            span,
            "this is no production of a linear grammar: its left side must be one variable",
        ));
    }
    let names =
        |part| sheet.declared.members(part).into_iter().flatten().map(|(name, _)| loose(&name));
    let mut reader = Reader {
        source,
        variables: sheet
            .rules
            .iter()
            .map(|rule| rule.left.clone())
            .chain(names(Part::States))
            .collect(),
        longest_name: 0,
        terminals: names(Part::Alphabet).collect(),
        has_bars: sheet.rules.iter().any(|rule| rule.right.contains('|')),
        divisible: None,
        blueprint: Blueprint::default(),
    };
    reader.longest_name = reader.variables.iter().map(String::len).max().unwrap_or_default();
    let mut productions = Vec::new();
    for rule in &sheet.rules {
        if let [variable, terminal] = Vec::from_iter(rule.left.chars())[..]
            && reader.variables.contains(&variable.to_string())
            && terminal.is_lowercase()
            && is_usual_symbol(terminal)
        {
            let message = "this left side could be one name, or a variable and a terminal";
            reader.refuse(rule.span, message, "for one name, write it as `<name>`");
        }
        reader.check_words(rule);
        let choices = reader.choices(rule)?.into_iter();
        productions.extend(choices.map(|right| Production {
            left: rule.left.clone(),
            right,
            span: rule.span,
        }));
    }
    let is_about_variable = |text: &str| {
        text.split_once(['=', ':']).is_some_and(|(left, _)| reader.variables.contains(&loose(left)))
    };
    if let Some(&span) = sheet.equations.iter().find(|&&span| is_about_variable(source.slice(span)))
    {
        reader.refuse(
            span,
            "this line has no arrow",
            "write a production with `->`, or a comment with `#`",
        );
    }
    let grammar = Grammar { start: reader.start(sheet)?, productions };
    if let Some(span) = reader.divisible.filter(|_| grammar.side(source).ok() == Some(Side::Left)) {
        let message = "a name here could also be a shorter variable and a terminal";
        reader.refuse(span, message, "put a space before a terminal, or write names as `<name>`");
    }
    grammar.automaton(reader.blueprint, budget)
}

struct Reader<'a> {
    source: &'a Source,
    variables: BTreeSet<String>,
    longest_name: usize,
    terminals: BTreeSet<String>,
    has_bars: bool,
    /// Where a variable such as `A1` could also be `A` and a terminal.
    divisible: Option<Span>,
    blueprint: Blueprint,
}

impl Reader<'_> {
    fn start(&self, sheet: &Sheet) -> Result<String> {
        let Some(first) = sheet.rules.first() else {
            return Err(self.source.error(self.source.trimmed(), "this grammar has no production"));
        };
        if let Some((name, span)) = sheet.declared.members(Part::Start).into_iter().flatten().next()
        {
            let missing =
                || self.source.error(span, format!("`{}` has no production", shortened(&name)));
            return self.variables.get(&loose(&name)).cloned().ok_or_else(missing);
        }
        let has_s = sheet.rules.iter().any(|rule| rule.left == "S");
        Ok(if has_s && !first.left.starts_with('S') { "S".into() } else { first.left.clone() })
    }

    /// `null`, `digit` and a remark would be strings of terminals like any other.
    fn check_words(&mut self, rule: &Rule) {
        for choice in rule.right.split('|').filter(|_| !rule.right.contains(['"', '\'', '<'])) {
            let words = Vec::from_iter(
                choice.split_whitespace().filter(|word| !self.variables.contains(*word)),
            );
            if words.iter().any(|word| is_name_of_symbols(word)) || is_prose(&words.join(" ")) {
                self.blueprint.doubts.refuse_unless_symbols(&words.concat(), || {
                    let text = shortened(&words.join(" "));
                    let message =
                        format!("`{text}` could be a word, or one terminal after another");
                    let help =
                        "for the empty string, write `ε`; for those terminals, put them in quotes";
                    self.source.error(rule.span, message).help(help)
                });
            }
        }
    }

    fn choices(&mut self, rule: &Rule) -> Result<Vec<Vec<Item>>> {
        let right = composed(&rule.right);
        let (mut choices, mut items, mut rest) = (Vec::new(), Vec::new(), &right[..]);
        let mut is_fresh = true;
        loop {
            rest = rest.trim_start();
            // Without bars, a `/` between two alternatives is "or".
            let is_slash = rest.starts_with('/')
                && rest.len() > 1
                && !is_fresh
                && !self.has_bars
                && !self.terminals.contains("/");
            match rest.strip_prefix(['|', '∣']).or(rest.get(1..).filter(|_| is_slash)) {
                None if !rest.is_empty() => {
                    (rest, is_fresh) = (&rest[self.item(rest, &mut items, rule.span)?..], false);
                }
                None => break,
                Some(after) => {
                    choices.push(std::mem::take(&mut items));
                    (rest, is_fresh) = (after, true);
                }
            }
        }
        choices.push(items);
        Ok(choices)
    }

    /// Reads what `text` starts with, and returns its length.
    fn item(&mut self, text: &str, items: &mut Vec<Item>, span: Span) -> Result<usize> {
        let first = text.chars().next().unwrap_or_default();
        let head =
            &text[..text.char_indices().nth(LONGEST_VARIABLE).map_or(text.len(), |(at, _)| at)];
        let word = head.split([' ', '\t', '|', '/']).next().unwrap_or_default();
        if matches!(first, '[' | '"' | '\'') {
            let unclosed = || {
                self.source
                    .error(span, format!("a `{first}` here opens no class or string"))
                    .help("for the terminal, put it in quotes")
            };
            let (terminals, length) = enclosed(text).ok_or_else(unclosed)?;
            if first == '[' && self.variables.contains(&text[1..length - 1]) {
                let message = "`[ ]` could be a class of terminals, or an optional part";
                self.refuse(
                    span,
                    message,
                    "put a terminal in quotes, and write an optional part as two alternatives",
                );
            }
            items.extend(terminals.into_iter().map(Item::Terminal));
            return Ok(length);
        }
        if let Some(name) = self.variable(head, word, span) {
            items.push(Item::Variable(loose(name)));
            return Ok(name.len());
        }
        if let Some(empty) = [word, &text[..first.len_utf8()]].into_iter().find(|it| is_epsilon(it))
        {
            self.blueprint.doubts.notice_label(empty, || self.source.place(span));
            return Ok(empty.len());
        }
        let is_declared = self.terminals.contains(&first.to_string());
        // A capital with no production derives nothing, but alone it is more likely ε or a terminal.
        let is_alone = items.is_empty()
            && word.len() == first.len_utf8()
            && !text[word.len()..].trim_start().starts_with(char::is_alphanumeric);
        let may_be_epsilon = resembles_epsilon(word) || is_alone && first == 'E';
        if first.is_uppercase() && !is_declared && !may_be_epsilon {
            if is_alone {
                let message = "a capital here has no production, so it could be a terminal";
                self.refuse(
                    span,
                    message,
                    "put a terminal in quotes, or give the variable a production",
                );
            }
            items.push(Item::Variable(first.into()));
            return Ok(first.len_utf8());
        }
        if first == '∅' {
            return Err(self
                .source
                .error(span, "`∅` is no terminal")
                .help("for the empty string, write `ε`"));
        }
        // A sign that opens an alternative has nothing to be the operator of.
        if !first.is_alphanumeric() && !is_declared && !items.is_empty() {
            let sign = &text[..first.len_utf8()];
            self.blueprint.doubts.refuse_unless_symbols(sign, || {
                let message = format!("`{}` could be an operator, or a terminal", printable(sign));
                let help = "put a terminal in quotes; the only operator in a grammar is `|`";
                self.source.error(span, message).help(help)
            });
        }
        if is_alone && !is_declared {
            let place = || self.source.place(span);
            match EPSILON_SIGNS.contains(first) {
                true => self.blueprint.doubts.notice_letter(first, place),
                false => self.blueprint.doubts.notice_label(word, place),
            }
        }
        items.push(Item::Terminal(CharSet::single(first)));
        Ok(first.len_utf8())
    }

    /// The longest variable that `word` starts with, or the `<name>` that `head` does.
    fn variable<'t>(&mut self, head: &'t str, word: &'t str, span: Span) -> Option<&'t str> {
        if head.starts_with('<') {
            return head.find('>').map(|end| &head[..=end]);
        }
        // A name may be written with an underscore, and with subscripts of three bytes.
        let ends = word.char_indices().rev().filter(|&(at, _)| at <= 3 * self.longest_name);
        let prefixes = ends.map(|(at, c)| &word[..at + c.len_utf8()]);
        let mut names = prefixes
            .filter(|prefix| !prefix.ends_with('_') && self.variables.contains(&loose(prefix)));
        let longest = names.next()?;
        if names.next().is_some()
            && longest.ends_with(|c: char| c.is_ascii_digit())
            && !head[word.len()..].trim_start().starts_with(char::is_alphanumeric)
        {
            self.divisible = self.divisible.or(Some(span));
        }
        Some(longest)
    }

    fn refuse(&mut self, span: Span, message: &str, help: &str) {
        self.blueprint.doubts.refuse(|| self.source.error(span, message).help(help));
    }
}

/// The terminals in the quotes or the class that `text` starts with, and the length of that.
fn enclosed(text: &str) -> Option<(Vec<CharSet>, usize)> {
    let close = match text.chars().next()? {
        '[' => ']',
        quote @ ('"' | '\'') => quote,
        _ => return None,
    };
    let mut is_escaped = false;
    let length = 2 + text[1..].find(|c| {
        let closes = c == close && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        closes
    })?;
    let terminals = match close {
        ']' => vec![symbol(&text[..length])?],
        _ => unescape(&text[1..length - 1]).ok()?.chars().map(CharSet::single).collect(),
    };
    Some((terminals, length))
}
