//! The macros that `kleene-regex` has in common with lazy-regex. Each compiles a pattern and uses it at once.

use kleene_core::codegen::names;
use proc_macro::{Ident, Span, TokenStream, TokenTree};

use super::call::{Call, Compiled};
use crate::cursor::Fragment;
use crate::problems::Result;
use crate::template::{fill, one};

pub fn expand(kind: &str, mut call: Call) -> Result<TokenStream> {
    if kind == "switch" {
        return switch(call);
    }
    let (span, pattern) = (call.input.span(), call.pattern()?);
    let Compiled { value, group_names } = call.regex(&pattern)?;
    let mut argument = |wanted: &str| {
        call.input.separator()?;
        call.input.required(Fragment::Expression, wanted)
    };
    let text =
        if kind == "lazy" { TokenStream::new() } else { argument("a text after the pattern")? };
    let last = match kind {
        "replace" | "replace_all" => argument("a replacement after the text")?,
        "if" => argument("an expression after the text")?,
        _ => TokenStream::new(),
    };
    call.input.separator()?;
    if !call.input.is_empty() {
        return Err(call.input.expected("no more arguments"));
    }

    let groups: Vec<String> =
        (0..group_names[0].len()).map(|group| format!("captures.__text({group})")).collect();
    let template = match kind {
        "lazy" => "$home::Lazy::new(|| ::core::clone::Clone::clone($regex))",
        "is_match" | "captures_iter" => "($regex).$kind($text)",
        "find" => "($regex).find($text).map(|found| found.__text())",
        "captures" => "($regex).captures($text).map(|captures| ($groups))",
        "remove" => "($regex).__remove($text, 1)",
        "remove_all" => "($regex).__remove($text, ::core::primitive::usize::MAX)",
        "if" => return Ok(if_it_matches(&Compiled { value, group_names }, span, &text, &last)),
        _ if is_closure(&last) => {
            "($regex).$kind($text, |captures: &$home::$Captures<'_>| ($last)($groups))"
        }
        _ => "($regex).$kind($text, $last)",
    };
    let holes = [
        ("home", &call.home),
        ("Captures", &call.path("Captures")),
        ("regex", &value),
        ("kind", &one(Ident::new_raw(kind, Span::call_site()))),
        ("text", &text),
        ("last", &last),
        ("groups", &fill(&groups.join(", "), &[])),
    ];
    Ok(fill(template, &holes))
}

fn is_closure(expression: &TokenStream) -> bool {
    expression
        .clone()
        .into_iter()
        .next()
        .is_some_and(|first| ["|", "move"].contains(&&first.to_string()[..]))
}

/// If `text` has a match, `Some` of an expression in which each named group is a variable. To be in the user's
/// scope, those take the `span` of the pattern.
fn if_it_matches(
    regex: &Compiled,
    span: Span,
    text: &TokenStream,
    expression: &TokenStream,
) -> TokenStream {
    const TEMPLATE: &str = "match ($regex).captures($text) {
        #[allow(unreachable_code)]
        ::core::option::Option::Some(captures) => { $variables $value }
        _ => ::core::option::Option::None,
    }";
    let variable = |(group, name): (usize, &String)| {
        let template = format!("let $name = captures.__text({group}); let _ = $name;");
        fill(&template, &[("name", &one(Ident::new_raw(name, span)))])
    };
    let names = regex.group_names[0].iter().enumerate();
    let variables = names.filter(|(_, name)| is_variable(name)).map(variable).collect();
    fill(
        TEMPLATE,
        &[
            ("regex", &regex.value),
            ("text", text),
            ("variables", &variables),
            ("value", &some(expression)),
        ],
    )
}

/// The expression may return or panic, which Clippy allows in an arm but not in an argument.
fn some(expression: &TokenStream) -> TokenStream {
    fill("::core::option::Option::Some(match () { () => $value })", &[("value", expression)])
}

fn is_variable(name: &str) -> bool {
    !name.is_empty() && !name.contains(['.', '[', ']']) && !names::is_unusable(name)
}

/// The arms are one set, which tells in one pass which is the first to match. An arm with variables also has an
/// engine of its own, which fills them in several times as fast as the set would.
fn switch(mut call: Call) -> Result<TokenStream> {
    let text =
        call.input.required(Fragment::Expression, "a text, and then arms such as `\"a+\" => 1`")?;
    call.input.separator()?;
    let (mut patterns, mut bodies) = (Vec::new(), Vec::new());
    while !call.input.is_empty() {
        let span = call.input.span();
        patterns.push(call.pattern()?);
        if !is_arrow(&call, 0) {
            return Err(call.input.expected("`=>`"));
        }
        call.input.nth(1);
        bodies.push((span, body(&mut call)?));
    }
    let Compiled { value, group_names } = call.set(&patterns, true)?;
    let mut arms = TokenStream::new();
    for (number, (pattern, (span, body))) in patterns.iter().zip(bodies).enumerate() {
        let result = match group_names[number].iter().any(|name| is_variable(name)) {
            true => if_it_matches(&call.regex(pattern)?, span, &fill("text", &[]), &body),
            false => some(&body),
        };
        arms.extend(fill(
            &format!(
                "#[allow(unreachable_code)] ::core::option::Option::Some({number}) => $result,"
            ),
            &[("result", &result)],
        ));
    }
    // The outer `match` keeps any temporary that the text borrows from.
    let template = "match ::core::convert::identity::<&$Haystack>($text) {
        text => match ($set).__first_number(text) { $arms _ => ::core::option::Option::None }
    }";
    let haystack = fill(
        if call.options.bytes { "[::core::primitive::u8]" } else { "::core::primitive::str" },
        &[],
    );
    Ok(fill(
        template,
        &[("Haystack", &haystack), ("set", &value), ("text", &text), ("arms", &arms)],
    ))
}

fn is_arrow(call: &Call, ahead: usize) -> bool {
    call.input.is(ahead, "=") && call.input.is(ahead + 1, ">")
}

/// All up to the literal before the next `=>`, which no expression has outside brackets. A block needs no comma.
fn body(call: &mut Call) -> Result<TokenStream> {
    let (missing, mut tokens) = (call.input.expected("an expression"), Vec::<TokenTree>::new());
    while !call.input.is_empty() && !is_arrow(call, 1) {
        tokens.extend(call.input.next());
    }
    tokens.pop_if(|last| crate::tokens::is(last, ","));
    if tokens.is_empty() { Err(missing) } else { Ok(tokens.into_iter().collect()) }
}
