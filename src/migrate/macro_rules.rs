//! Finds all that a `macro_rules!` is ever given for one of its `$name`s.

use super::code::Places;
use super::program::Program;

/// The most macros that may pass a pattern on to one another.
const LONGEST_CHAIN: usize = 8;

/// Each `$name` of an arm, with some tokens that it stands for.
type Bindings<'a> = Vec<(&'a str, Places)>;

impl Program<'_> {
    /// The values of the `$name` at `place`, if every one is a literal.
    pub fn literals_of_parameter(&self, place: usize, chain: usize) -> Option<Vec<String>> {
        let code = self.code;
        let is_arm = |&body: &usize| {
            code.before(body, 1) == "=>" && code.before(code.parent(body), 3) == "macro_rules"
        };
        let body = code
            .ancestors(place)
            .find(is_arm)
            .filter(|_| chain < LONGEST_CHAIN && !self.is_in_exported_macro(place))?;
        let (rules, matcher) = (code.parent(body), code.partner(body - 2));
        let matchers: Vec<usize> =
            code.trees(code.inside(rules)).filter(|&it| code.at(code.after(it)) == "=>").collect();
        let mut literals = Vec::new();
        for call in self.calls_of_macro(rules - 1) {
            let fits = |&matcher: &usize| {
                let (mut bindings, input) = (Bindings::new(), code.inside(call));
                (self.bind(code.inside(matcher), input.clone(), &mut bindings)? == input.end)
                    .then_some((matcher, bindings))
            };
            let (chosen, bindings) = matchers.iter().find_map(fits)?;
            for (_, value) in bindings
                .into_iter()
                .filter(|&(name, _)| chosen == matcher && name == code.at(place))
            {
                match code.at(value.start).starts_with('$') && value.len() == 1 {
                    true => literals.extend(self.literals_of_parameter(value.start, chain + 1)?),
                    false => literals.push(self.literal(value)?),
                }
            }
        }
        Some(literals)
    }

    /// Whether a place is in a macro that other crates can call, where our crate may have no name.
    pub fn is_in_exported_macro(&self, place: usize) -> bool {
        let code = self.code;
        let mut definitions =
            code.ancestors(place).filter(|&open| code.before(open, 3) == "macro_rules");
        self.package.is_library()
            && definitions.any(|open| code.has_attribute(open - 3, "macro_export"))
    }

    /// The bracket of each call that may be of the macro whose name is at `name`.
    fn calls_of_macro(&self, name: usize) -> impl Iterator<Item = usize> {
        let code = self.code;
        let same_name = move |&place: &usize| code.at(place) == code.at(name);
        let definitions: Vec<usize> = code
            .all()
            .filter(same_name)
            .filter(|&it| code.before(it, 2) == "macro_rules")
            .collect();
        let is_of_another = move |&call: &usize| {
            let first = code.at(code.path_up_to(call).start);
            let in_scope = |&&definition: &&usize| {
                definition < call && call < code.partner(code.parent(definition))
            };
            self.package.can_name_crate(first) && code.before(call, 1) == "::"
                || definitions.iter().rfind(in_scope).is_some_and(|&nearest| nearest != name)
        };
        let is_call = |&place: &usize| {
            ["_ ! (", "_ ! [", "_ ! {"].iter().any(|shape| code.reads(place, shape).is_some())
        };
        code.all()
            .filter(same_name)
            .filter(is_call)
            .filter(move |call| !is_of_another(call))
            .map(|call| call + 2)
    }

    /// Matches the start of `input`, and says how far that reaches.
    fn bind<'a>(
        &'a self,
        mut matcher: Places,
        mut input: Places,
        bindings: &mut Bindings<'a>,
    ) -> Option<usize> {
        let code = self.code;
        while !matcher.is_empty() {
            let (wanted, given) = (matcher.start, input.start);
            if let Some(after) = code.reads(wanted, "$ (") {
                let separator = Some(code.at(after)).filter(|sign| !["*", "+", "?"].contains(sign));
                input.start = self.bind_repeatedly(
                    code.inside(wanted + 1),
                    separator,
                    input.clone(),
                    bindings,
                );
                matcher.start = after + 1 + usize::from(separator.is_some());
            } else if code.at(wanted).starts_with('$') && code.at(wanted + 1) == ":" {
                input.start = self.end_of_fragment(code.at(wanted + 2), input.clone())?;
                bindings.push((code.at(wanted), given..input.start));
                matcher.start += 3;
            } else {
                let is_group = code.after(wanted) > wanted + 1;
                let fits = !input.is_empty() && code.at(wanted) == code.at(given);
                if !fits
                    || is_group
                        && self.bind(code.inside(wanted), code.inside(given), bindings)?
                            != code.partner(given)
                {
                    return None;
                }
                (matcher.start, input.start) = (code.after(wanted), code.after(given));
            }
        }
        Some(input.start)
    }

    fn bind_repeatedly<'a>(
        &'a self,
        matcher: Places,
        separator: Option<&str>,
        input: Places,
        bindings: &mut Bindings<'a>,
    ) -> usize {
        let (mut end, mut next) = (input.start, input.start);
        loop {
            let mut more = Bindings::new();
            let Some(further) =
                self.bind(matcher.clone(), next..input.end, &mut more).filter(|&it| it > next)
            else {
                return end;
            };
            bindings.extend(more);
            (end, next) = (further, further + usize::from(separator.is_some()));
            if next > input.end || separator.is_some_and(|separator| self.code.at(end) != separator)
            {
                return end;
            }
        }
    }

    /// An expression or a type is taken to reach to the next sign that may follow one.
    fn end_of_fragment(&self, kind: &str, input: Places) -> Option<usize> {
        let (code, start) = (self.code, input.start);
        let end = match kind {
            "vis" => {
                return Some(
                    code.reads(start, "pub (").or(code.reads(start, "pub")).unwrap_or(start),
                );
            }
            _ if input.is_empty() => return None,
            "ident" => code.reads(start, "_")?,
            "literal"
                if code.is_name(start)
                    && !matches!(code.at(start), "true" | "false")
                    && !code.at(start).starts_with('$') =>
            {
                return None;
            }
            "block" | "lifetime" | "literal" | "tt" => code.after(start),
            _ => code
                .trees(input.clone())
                .find(|&place| matches!(code.at(place), "," | ";" | "=>"))
                .unwrap_or(input.end),
        };
        (end > start).then_some(end)
    }
}
