//! The syntax of `.kleene` pattern files.

pub(crate) mod ast;
pub(crate) mod attribute;
pub(crate) mod flex;
mod statements;
pub(crate) mod token;

super::grammar!("file");

use std::convert::Infallible;

use kleene_core::diagnostic::{Diagnostic, Source, Span, listed, shortened};
use kleene_core::limits::{Budget, Limits, MAX_NESTING, too_deep};
use kleene_core::syntax::check_room;
use lalrpop_util::ParseError;
use token::Token;

/// Any statement may be an error, for which the parser lists all that it expected.
const BYTES_PER_SYNTAX_ERROR: usize = 512;

/// Parses as much of the file as it can, and adds each syntax error to `errors`.
pub(crate) fn parse(source: &Source, limits: Limits, errors: &mut Vec<Diagnostic>) -> ast::File {
    let mut file = ast::File::default();
    if let Err(error) = check_room(source, source.trimmed(), limits) {
        errors.push(error);
        return file;
    }
    let mut unreadable = Vec::new();
    let tokens = token::scan(source, &mut file.attributes, &mut unreadable);
    if let Some(error) = unreadable.first().and_then(|_| flex::flex_file(source)) {
        errors.push(error);
        return ast::File::default();
    }
    errors.append(&mut unreadable);
    let tokens = statements::delimit(source, &tokens, errors);
    if let Some(span) = too_deeply_nested(&tokens) {
        errors.push(source.error(span, too_deep()));
        return file;
    }
    let statements = tokens.iter().filter(|(token, _)| *token == Token::Semicolon).count();
    let budget = Budget { limits, place: source.place(Span::default()) };
    if let Err(error) = budget.check_memory(statements.saturating_mul(BYTES_PER_SYNTAX_ERROR)) {
        errors.push(error);
        return file;
    }
    let mut recovered = Vec::new();
    let stream = tokens.iter().map(|&(token, span)| (span.start, token, span.end));
    let fatal = grammar::ItemsParser::new().parse(&mut file, &mut recovered, stream).err();
    let failures = recovered.into_iter().map(|recovery| recovery.error).chain(fatal);
    errors.extend(failures.filter_map(|failure| explain(source, &tokens, failure)));
    file
}

fn too_deeply_nested(tokens: &[(Token, Span)]) -> Option<Span> {
    let mut depth = 0usize;
    let too_deep = |(token, _): &&(Token, Span)| {
        depth = match token {
            Token::OpenParen => depth + 1,
            Token::CloseParen => depth.saturating_sub(1),
            Token::Semicolon => 0,
            _ => depth,
        };
        depth > MAX_NESTING
    };
    tokens.iter().find(too_deep).map(|&(_, span)| span)
}

/// A parser's failure in the user's words, unless the scanner has reported its cause.
fn explain(
    source: &Source,
    tokens: &[(Token, Span)],
    failure: ParseError<usize, Token, Infallible>,
) -> Option<Diagnostic> {
    let (span, expected) = match failure {
        ParseError::UnrecognizedToken { token: (start, _, end), expected } => {
            (Span::new(start, end), expected)
        }
        ParseError::UnrecognizedEof { location, .. } => {
            let message = "the file ends inside a lexer or a set: expected `}`";
            return Some(source.error(Span::new(location, location), message));
        }
        _ => return Some(source.error(source.trimmed().after(), "unexpected end of the file")),
    };
    let at = tokens.partition_point(|(_, other)| (other.start, other.end) < (span.start, span.end));
    let statement = tokens[..=at]
        .rsplit(|(token, other)| *other != span && *token == Token::Semicolon)
        .next()?;
    if statement.iter().any(|(token, _)| *token == Token::Broken) {
        return None;
    }
    let expects = |terminal: &str| expected.iter().any(|name| name.trim_matches('"') == terminal);
    let text = source.slice(span);
    let found = match text {
        "" => String::from("the end of the statement"),
        _ => format!("`{}`", shortened(text)),
    };
    let error = |wanted: &str| source.error(span, format!("expected {wanted}, found {found}"));
    Some(if expects("let") && !expects("test") {
        error("`let`, `pattern`, `search`, `regex`, `set` or `lexer` after `bytes`")
    } else if expects("let") {
        let error = error("`let`, `pattern`, `search`, `regex`, `set`, `test` or `lexer`");
        match tokens.get(at + 1) {
            Some((Token::Equals, _)) => {
                error.help(format!("write `pattern {text} = …`, or put the rule in a lexer"))
            }
            _ => error.suggest(text, ["let", "pattern", "search", "regex", "set", "test", "lexer"]),
        }
    } else if expects("skip") {
        error("a rule such as `Name = …;` or `skip …;`")
    } else if let Some(open) = unclosed(statement).filter(|_| expects(")")) {
        error("`)`").also(open, "to close this")
    } else if expects("repeat") {
        error("an operator or `;`")
    } else if expects("slashed") {
        error("a \"literal\", a /pattern/, a `textbook` expression or a name")
    } else {
        let word = |terminal: &String| match terminal.trim_matches('"') {
            "name" => String::from("a name"),
            "string" => String::from("a \"literal\""),
            symbol => format!("`{symbol}`"),
        };
        error(&listed(&expected.iter().map(word).collect::<Vec<_>>(), "or"))
    })
}

/// The last `(` of the statement that is still open.
fn unclosed(statement: &[(Token, Span)]) -> Option<Span> {
    let mut open = Vec::new();
    for &(token, span) in statement {
        match token {
            Token::OpenParen => open.push(span),
            Token::CloseParen => drop(open.pop()),
            _ => {}
        }
    }
    open.pop()
}

/// The comment on the lines just above a statement, and above or among its `attributes`.
pub(crate) fn comment_above(source: &Source, statement: Span, attributes: &[Span]) -> Vec<String> {
    let (mut comment, mut gap_start) = (Vec::new(), 0);
    for span in attributes.iter().chain([&statement]) {
        let gap = source.text()[gap_start..span.start].trim_end_matches([' ', '\t']);
        let lines = gap.strip_suffix('\n').unwrap_or_default().rsplit('\n');
        let lines = lines.map_while(|line| line.trim().strip_prefix('#'));
        let above = comment.len();
        comment.extend(lines.map(|text| text.trim_start_matches('#').trim().to_owned()));
        comment[above..].reverse();
        gap_start = span.end;
    }
    comment
}
