//! One call of a macro of `kleene-regex`: reading its patterns, and compiling them to a value.

use kleene_core::expansion::{Generated, Options, Pattern, Problem};
use kleene_core::search::expansion;
use proc_macro::{Literal, Span, TokenStream, TokenTree};

use crate::cache::remembered;
use crate::cursor::Cursor;
use crate::origins::Origins;
use crate::problems::{Error, Result};
use crate::template::{fill, parse, sealed};

/// It allows no lint, since the user may have forbidden it. rustc reports none in another crate's macro.
const VALUE: &str = "{
    mod compiled {
        use $home::{$Shared as Shared, __private::{*, runtime::{self, *}}};
        $source
    }
    $warnings
    &compiled::VALUE
}";

const ADVICE: &str = ", since a macro cannot see the value of a name or a call
help: write the literal here. To use it in several places, share the result: `static NAME: &Regex = regex!(\"…\");`
help: to build patterns from named parts, put them in a pattern file, and call `Build::regex_crate`
help: for a pattern that is made at run time, call `Regex::new`, with the feature `dynamic`";

/// The letters that may follow a literal, apart from `B`.
const FLAGS: &str = "imsxU";

pub struct Call {
    pub input: Cursor,
    /// The path of the crate.
    pub home: TokenStream,
    pub options: Options,
    origins: Origins,
}

pub struct Compiled {
    /// A `&'static Regex` or a `&'static RegexSet`.
    pub value: TokenStream,
    pub group_names: Vec<Vec<String>>,
}

impl Call {
    pub fn new(input: TokenStream) -> Result<Self> {
        let mut input = Cursor::new(input, Span::call_site());
        let home = input.next().into_iter().collect();
        let bytes = input.ident("`text` or `bytes`")?.to_string() == "bytes";
        Ok(Call {
            input,
            home,
            options: Options { bytes, simd: false },
            origins: Origins::with_advice(ADVICE),
        })
    }

    /// The next pattern, with any flags after its literal.
    pub fn pattern(&mut self) -> Result<Pattern> {
        let (span, flags) = (self.input.span(), self.take_flags());
        if let Some(unknown) = flags.chars().find(|&flag| flag != 'B' && !FLAGS.contains(flag)) {
            let message = format!(
                "`{unknown}` is not a flag\nhelp: `i`, `m`, `s`, `x`, `U` and `B` may follow a literal"
            );
            return Err(Error::new(span, message));
        }
        let mut pattern = self.origins.pattern(&mut self.input)?;
        if pattern.is_byte_string() {
            let message = "expected a string, even for a pattern over bytes";
            return Err(Error::new(span, message));
        }
        self.options.bytes |= flags.contains('B');
        pattern.flags = FLAGS.chars().filter(|&flag| flags.contains(flag)).collect();
        Ok(pattern)
    }

    /// Takes the suffix off the string literal that comes next, if there is one.
    fn take_flags(&mut self) -> String {
        let Some(TokenTree::Literal(literal)) = self.input.peek_mut() else { return String::new() };
        let (written, span) = (literal.to_string(), literal.span());
        let Some(end) = written.rfind(['"', '#']).filter(|end| end + 1 < written.len()) else {
            return String::new();
        };
        if let Ok(bare) = written[..=end].parse::<Literal>() {
            *literal = bare;
            literal.set_span(span);
        }
        written[end + 1..].into()
    }

    pub fn regex(&self, pattern: &Pattern) -> Result<Compiled> {
        let compile = || expansion::linked(pattern, self.options);
        self.value("Regex", remembered(&("linked", pattern, self.options), compile))
    }

    /// If the patterns `are_arms`, one that earlier ones hide gets a warning.
    pub fn set(&self, patterns: &[Pattern], are_arms: bool) -> Result<Compiled> {
        let compile = || expansion::linked_set(patterns, self.options, are_arms);
        self.value("RegexSet", remembered(&("set", patterns, self.options, are_arms), compile))
    }

    /// The path of a type within the crate.
    pub fn path(&self, name: &str) -> TokenStream {
        parse(&format!("{}{name}", if self.options.bytes { "bytes::" } else { "" }))
    }

    fn value(&self, kind: &str, generated: Result<Generated, Vec<Problem>>) -> Result<Compiled> {
        let Generated { source, warnings, group_names } = generated
            .map_err(|problems| self.origins.locate(problems, Span::call_site()).remove(0))?;
        let holes = [
            ("home", &self.home),
            ("Shared", &self.path(kind)),
            ("source", &sealed(&source)),
            ("warnings", &self.origins.warnings(warnings)),
        ];
        Ok(Compiled { value: fill(VALUE, &holes), group_names })
    }
}
