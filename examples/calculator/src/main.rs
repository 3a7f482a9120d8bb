//! Evaluates the arithmetic in its arguments.

use std::process::ExitCode;

use calculator::{grammar, tokens};
use lalrpop_util::ParseError;

fn evaluate(text: &str) -> Result<f64, String> {
    grammar::SumParser::new().parse(text, tokens::lex(text).spanned()).map_err(
        |error| match error {
            ParseError::UnrecognizedToken { token: (start, kind, _), .. } => {
                format!("unexpected {kind} at offset {start}")
            }
            other => other.to_string(),
        },
    )
}

fn main() -> ExitCode {
    match evaluate(&std::env::args().skip(1).collect::<Vec<_>>().join(" ")) {
        Ok(value) => println!("{value}"),
        Err(message) => {
            eprintln!("{message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[cfg(test)]
mod tests {
    use super::evaluate;

    #[test]
    fn evaluates() {
        assert_eq!(evaluate("2 * (3.5 + -1) /* five */ - π / pi"), Ok(4.0));
    }

    #[test]
    fn errors_name_the_token() {
        assert_eq!(evaluate("1 + * 2"), Err("unexpected `*` at offset 4".into()));
        assert_eq!(evaluate("1 2"), Err("unexpected number at offset 2".into()));
        assert_eq!(evaluate("1 $"), Err("unexpected character at offset 2".into()));
    }
}
