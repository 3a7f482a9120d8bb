//! Writes the calls of `regex_switch!` that are raced, since lazy-regex takes only literals.

use std::fmt::Write;

const VERBS: [&str; 10] =
    ["open", "close", "move", "copy", "scroll", "select", "rename", "filter", "sort", "toggle"];
const NOUNS: [&str; 5] = ["file", "panel", "line", "tree", "preview"];

/// Each workload's name, and a pattern and a text in which `VERB` and `NOUN` differ from arm to arm.
const SHAPES: [(&str, &str, &str); 3] = [
    ("Commands", r"^VERB-NOUN\((?<value>[+-]?\d{1,4})\)$", "VERB-NOUN(-42)"),
    (
        "Log lines",
        r"cannot VERB NOUN (?<value>\w+)",
        "2027-01-04T09:15:02Z worker 7 of 12: cannot VERB NOUN alpha_9, will retry",
    ),
    ("Routes", r"^/(?:api/)?(?<value>[a-z0-9]+)/NOUNs/\d+/VERB/?$", "/api/team42/NOUNs/1234/VERB"),
];

/// An array of workloads: a name, a text for each arm, and the function with each macro.
pub fn source() -> String {
    let mut source = String::from("[");
    for ((name, pattern, text), count) in
        SHAPES.into_iter().flat_map(|shape| [(shape, 5), (shape, 50)])
    {
        let fill = |shape: &str, arm: usize| {
            shape.replace("VERB", VERBS[arm % 10]).replace("NOUN", NOUNS[arm / 10])
        };
        let texts: Vec<String> = (0..count).map(|arm| fill(text, arm)).collect();
        let arms: String = (0..count)
            .map(|arm| format!("{:?} => {arm} + value.len(),", fill(pattern, arm)))
            .collect();
        let [theirs, ours] = ["lazy_regex", "kleene_regex"]
            .map(|home| format!("|text| {home}::regex_switch!(text, {arms})"));
        writeln!(source, "({name:?}, &{texts:?}, [{theirs}, {ours}]),").unwrap();
    }
    source + "]"
}
