//! Reads JSON on standard input, and prints it without white space.

use std::process::ExitCode;

include!(concat!(env!("OUT_DIR"), "/json.rs"));

fn minify(text: &str) -> Result<String, String> {
    let (mut lexer, mut out) = (json::lex(text), String::new());
    while let Some(token) = lexer.next() {
        if token.kind == json::Kind::Error {
            let (line, column) = lexer.line_column(token);
            return Err(format!("{line}:{column}: {} {:?}", token.kind, lexer.text(token)));
        }
        out += lexer.text(token);
    }
    Ok(out)
}

fn main() -> ExitCode {
    let text = std::io::read_to_string(std::io::stdin()).map_err(|error| error.to_string());
    match text.and_then(|text| minify(&text)) {
        Ok(json) => println!("{json}"),
        Err(message) => {
            eprintln!("{message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_only_the_tokens() {
        let minified = minify("{ \"a b\": [ -1.5e+3,\n true ], \"é\\u00e9\" : null }");
        assert_eq!(minified.as_deref(), Ok(r#"{"a b":[-1.5e+3,true],"é\u00e9":null}"#));
    }

    #[test]
    fn an_error_has_its_line_and_column() {
        assert_eq!(minify("[\n \"é\", ?]"), Err("2:7: unexpected character \"?\"".into()));
    }

    #[test]
    fn a_clone_looks_ahead() {
        let mut lexer = json::lex("[1]");
        let peeked = lexer.clone().nth(1).map(|token| token.kind);
        assert_eq!(peeked, Some(json::Kind::Number));
        assert_eq!(lexer.next().map(|token| token.kind.to_string()).as_deref(), Some("`[`"));
        assert_eq!(lexer.remainder(), "1]");
    }
}
