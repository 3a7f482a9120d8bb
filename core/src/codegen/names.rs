//! Which names can become Rust identifiers.

/// Keywords that even `r#` cannot make into identifiers.
const UNUSABLE: [&str; 5] = ["_", "crate", "self", "Self", "super"];

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return static struct trait true try type typeof unsafe unsized use virtual where while yield";

pub fn is_unusable(name: &str) -> bool {
    UNUSABLE.contains(&name)
}

/// Why `name` cannot name a module or a variant, if it cannot.
pub fn objection(name: &str) -> Option<String> {
    let is_word = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if !is_word || !name.starts_with(|c: char| !c.is_ascii_digit()) {
        return Some(format!(
            "{name:?} is not a name: use ASCII letters, digits and `_`, with no digit first"
        ));
    }
    is_unusable(name).then(|| format!("`{name}` is a Rust keyword that cannot be a name"))
}

/// `name` as Rust spells it: `type` is `r#type`.
pub fn identifier(name: &str) -> String {
    let is_keyword = name.starts_with(|c: char| c.is_ascii_lowercase())
        && KEYWORDS.split(' ').any(|keyword| keyword == name);
    format!("{}{name}", if is_keyword { "r#" } else { "" })
}
