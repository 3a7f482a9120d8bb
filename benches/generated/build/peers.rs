//! The rules of a simple `.kleene` lexer, one to a line, and the same for logos.

pub struct Rule {
    /// `None` for `skip`.
    pub name: Option<String>,
    literal: Option<String>,
    pub pattern: String,
}

pub fn rules(lexer: &str) -> Vec<Rule> {
    let rule = |line: &str| {
        let line = line.trim().strip_suffix(';')?;
        let (name, body) = match line.strip_prefix("skip ") {
            Some(body) => (None, body),
            None => line.split_once(" = ").map(|(name, body)| (Some(name.into()), body))?,
        };
        let inside = &body[1..body.len() - 1];
        let literal = body.starts_with('"').then(|| inside.to_owned());
        Some(Rule {
            name,
            pattern: literal.as_deref().map_or(inside.into(), regex_syntax::escape),
            literal,
        })
    };
    lexer.lines().filter_map(rule).collect()
}

/// An enum whose variants are in the same order as kleene's kinds. It derives whatever is called `Logos`.
pub fn logos(rules: &[Rule]) -> String {
    let (mut skips, mut variants) = (String::new(), String::new());
    for (index, Rule { name, literal, pattern }) in rules.iter().enumerate() {
        let priority = rules.len() - index;
        let regex = format!("({pattern:?}, priority = {priority}, allow_greedy = true)");
        match (name, literal) {
            (None, _) => skips += &format!("#[logos(skip{regex})]\n"),
            (Some(name), None) => variants += &format!("    #[regex{regex}]\n    {name},\n"),
            (Some(name), Some(text)) => {
                variants += &format!("    #[token({text:?}, priority = {priority})]\n    {name},\n")
            }
        }
    }
    format!("#[derive(Logos)]\n{skips}pub enum Kind {{\n{variants}}}\n")
}
