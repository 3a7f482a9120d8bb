//! Finds each call that makes a pattern at run time, and says what `regex!` could take in its place.

use kleene_core::expansion::{Options, Pattern};
use kleene_core::search::expansion;

use super::code::Places;
use super::constants::{Text, Uses};
use super::names::Meaning;
use super::program::Program;
use super::tables::Column;
use super::workspace::{RegexType, TYPES};

/// The methods of a builder that a flag in the pattern can stand for.
const FLAGS: [(&str, char); 7] = [
    ("case_insensitive", 'i'),
    ("multi_line", 'm'),
    ("dot_matches_new_line", 's'),
    ("ignore_whitespace", 'x'),
    ("swap_greed", 'U'),
    ("crlf", 'R'),
    ("unicode", 'u'),
];
/// The macros whose argument is not run here, but written out.
const QUOTING: [&str; 4] = ["parse_quote", "quote", "quote_spanned", "stringify"];
const NOT_CONSTANT: &str = "its pattern is not a literal or a constant";

/// Why a call is left as it is.
pub(super) type Reason = String;

pub(super) struct Call {
    pub kind: RegexType,
    /// From the type's path to the end of `.unwrap()`.
    pub places: Places,
    /// The `(` of `new`.
    pub open: usize,
    pub patterns: Patterns,
    /// How many there are.
    pub count: usize,
    pub uses: Uses,
}

pub(super) enum Patterns {
    /// The bracket around them, and each with what it is to be.
    InPlace(usize, Vec<(Places, Text)>),
    /// The members of a set, from a constant.
    Moved(Vec<Text>),
    /// Those in a table, with the place of the variable that goes through them.
    InTable(Column, Vec<Text>, usize),
}

impl Program<'_> {
    /// The type of the `regex` crate that the path which ends at `last` names.
    pub fn regex_type(&self, last: usize) -> Option<RegexType> {
        let Meaning::Foreign(path) = self.names.meaning(last) else { return None };
        self.package.regex_type(&path)
    }

    /// Each `Regex::new` or the like, by the place of its type's name.
    pub fn calls(&self) -> Vec<(usize, Result<Call, Reason>)> {
        let code = self.code;
        let call = |name: usize| match self.regex_type(name) {
            Some(kind) => Some((name, self.call(name, kind))),
            None => self
                .may_be_regex(name)
                .then(|| (name, Err(format!("it is not plain which `{}` this is", code.at(name))))),
        };
        let quotes =
            |open: usize| code.before(open, 1) == "!" && QUOTING.contains(&code.before(open, 2));
        code.all()
            .filter(|&place| {
                code.reads(place, "_ :: new").is_some() && !code.ancestors(place).any(quotes)
            })
            .filter_map(call)
            .collect()
    }

    /// Whether a type is named as one of `regex`'s is, and is not known to be another.
    fn may_be_regex(&self, name: usize) -> bool {
        TYPES.contains(&self.code.at(name))
            && match self.names.meaning(name) {
                Meaning::Foreign(path) => !self.package.can_name_crate(&path[0]),
                Meaning::Item(_) | Meaning::Module(_) => false,
                Meaning::Ambiguous => true,
            }
    }

    fn call(&self, name: usize, kind: RegexType) -> Result<Call, Reason> {
        let (code, open) = (self.code, name + 3);
        if self.is_in_exported_macro(name) {
            return Err("it is in a macro that other crates may call".into());
        }
        let after =
            code.reads(open, "(").ok_or("the function is passed on, and not called here")?;
        let [argument] = code.elements(code.inside(open)).try_into().map_err(|_| NOT_CONSTANT)?;
        let (flags, built) =
            if kind.is_builder { self.flags(after) } else { Ok((String::new(), after)) }?;
        let mut uses = Uses::new();
        let (patterns, values) =
            self.patterns(kind, open, argument, &flags, &mut uses).ok_or(NOT_CONSTANT)?;
        check(&values, kind)?;
        let end = self
            .unwrapped(built)
            .ok_or("its `Result` is not unwrapped by `unwrap`, `expect` or `?`")?;
        Ok(Call {
            kind,
            places: code.path_up_to(name).start..end,
            open,
            patterns,
            count: values.len(),
            uses,
        })
    }

    /// The flags that a builder is given, such as `(?i)`, and the place after its `.build()`.
    fn flags(&self, mut place: usize) -> Result<(String, usize), Reason> {
        let (code, mut on) = (self.code, String::from("u"));
        while code.reads(place, ". build (").is_none() {
            let end = code
                .reads(place, ". _ (")
                .ok_or("the builder is not built in the same expression")?;
            let method = code.at(place + 1);
            let &(_, flag) = (FLAGS.iter().find(|(name, _)| *name == method))
                .ok_or(format!("no flag stands for `{method}`"))?;
            let is_on = match (code.at(place + 3), end == place + 5) {
                (value @ ("true" | "false"), true) => value == "true",
                _ => return Err(format!("`{method}` is not given `true` or `false`")),
            };
            on.retain(|other| other != flag);
            on.extend(is_on.then_some(flag));
            place = end;
        }
        let flags = if on.contains('u') { on.replace('u', "") } else { on + "-u" };
        Ok((if flags.is_empty() { flags } else { format!("(?{flags})") }, place + 4))
    }

    /// The place after what takes a `Result` apart. The message of an `expect` may be the only use of a variable.
    fn unwrapped(&self, place: usize) -> Option<usize> {
        let code = self.code;
        let end = ["?", ". unwrap (", ". expect (", ". ok ( ?"]
            .iter()
            .find_map(|shape| code.reads(place, shape))?;
        let is_variable =
            |it: usize| code.is_name(it) && !code.at(it).starts_with('$') && code.at(it + 1) != "!";
        (!(place + 3..end).any(is_variable)).then_some(end)
    }

    /// The patterns that an argument stands for, and their values.
    fn patterns(
        &self,
        kind: RegexType,
        open: usize,
        argument: Places,
        flags: &str,
        uses: &mut Uses,
    ) -> Option<(Patterns, Vec<String>)> {
        let (code, bare) = (self.code, self.unborrowed(argument.clone()));
        let texts = |all: &[Places], uses: &mut Uses| {
            let texts: Vec<Text> = all
                .iter()
                .map(|it| Some(self.text(it.clone(), uses)?.after(flags)))
                .collect::<Option<_>>()?;
            let values: Vec<String> = texts.iter().map(|text| text.value.clone()).collect();
            Some((texts, values))
        };
        if kind.is_set {
            if let Some(array) = self.array(argument) {
                let members = code.elements(code.inside(array));
                let (texts, values) = texts(&members, uses)?;
                return Some((
                    Patterns::InPlace(array, members.into_iter().zip(texts).collect()),
                    values,
                ));
            }
            let name = bare.clone().last().filter(|&last| code.path_up_to(last) == bare)?;
            let constant = self.constant(name)?;
            uses.push((constant.clone(), name));
            let (texts, values) =
                texts(&code.elements(code.inside(self.array(constant.value)?)), uses)?;
            return Some((Patterns::Moved(texts), values));
        }
        if code.at(bare.start).starts_with('$') && bare.len() == 1 {
            let values = self
                .literals_of_parameter(bare.start, 0)?
                .into_iter()
                .map(|value| flags.to_owned() + &value);
            let parameter =
                Text { value: String::new(), pieces: vec![code.source(&bare).into()] }.after(flags);
            return Some((Patterns::InPlace(open, vec![(argument, parameter)]), values.collect()));
        }
        if let Some(column) = (bare.len() == 1).then(|| self.column(bare.start)).flatten() {
            let (texts, values) = texts(&column.cells, uses)?;
            return Some((Patterns::InTable(column, texts, bare.start), values));
        }
        let (mut texts, values) = texts(std::slice::from_ref(&argument), uses)?;
        Some((Patterns::InPlace(open, vec![(argument, texts.pop()?)]), values))
    }
}

/// A pattern moves only if the `regex` crate takes it, and our macro takes it without a word.
fn check(values: &[String], kind: RegexType) -> Result<(), Reason> {
    let last_line = |error: String| {
        error.lines().last().unwrap_or_default().trim_start_matches("error: ").to_owned()
    };
    for value in values {
        let parsed =
            regex_syntax::ParserBuilder::new().utf8(!kind.is_over_bytes).build().parse(value);
        parsed.map_err(|error| {
            format!("its pattern is not valid: {}", last_line(error.to_string()))
        })?;
    }
    let patterns: Vec<Pattern> = values.iter().map(|value| Pattern::from_text(value, 0)).collect();
    let options = Options { bytes: kind.is_over_bytes, simd: false };
    let outcomes: Vec<_> = match kind.is_set {
        true => vec![expansion::linked_set(&patterns, options, false).map(|it| it.warnings)],
        false => patterns
            .iter()
            .map(|pattern| expansion::linked(pattern, options).map(|it| it.warnings))
            .collect(),
    };
    match outcomes.into_iter().flat_map(|outcome| outcome.unwrap_or_else(|errors| errors)).next() {
        Some(problem) => Err(format!(
            "`regex!` would object: {}",
            problem.message.lines().next().unwrap_or_default()
        )),
        None => Ok(()),
    }
}
