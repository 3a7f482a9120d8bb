//! Text as it would print, without its LaTeX, Markdown or HTML.

use std::borrow::Cow;

use crate::formats::escape::latex_sign;

/// LaTeX commands and HTML entities, by what they print.
const SIGNS: &[(&str, &str)] = &[
    ("→", "rightarrow to longrightarrow Rightarrow Longrightarrow mapsto rarr rArr textrightarrow"),
    ("←", "leftarrow gets larr"),
    ("↔", "leftrightarrow harr"),
    ("∅", "emptyset varnothing empty phi varphi Phi Oslash oslash"),
    ("ε", "epsilon varepsilon eps epsi"),
    ("λ", "lambda Lambda"),
    ("δ", "delta Delta"),
    ("Σ", "Sigma sum"),
    ("Γ", "Gamma"),
    ("*", "ast star bigstar lowast"),
    ("|", "mid vert"),
    ("{", "lbrace"),
    ("}", "rbrace"),
    ("(", "langle"),
    (")", "rangle"),
    ("'", "prime apos"),
    ("\"", "quot"),
    ("&", "amp"),
    ("<", "lt"),
    (">", "gt"),
    ("-", "ndash mdash minus"),
    ("\\", "backslash setminus"),
    ("✓", "checkmark check"),
    (" ", "quad qquad nbsp ensp emsp item"),
    ("", "left right hline toprule midrule bottomrule centering displaystyle bf it tt rm"),
];
/// Commands that only change how their argument looks.
const FONTS: &str = "text textbf textit texttt textrm textsf emph mathbf mathit mathtt mathrm mathsf \
    mathcal boldsymbol bm mbox underline boxed operatorname";
const TAGS: &str = "sub sup b i u em strong code span font p div center table tr td";

fn sign(name: &str) -> Option<&'static str> {
    SIGNS.iter().find(|(_, names)| names.split(' ').any(|it| it == name)).map(|(sign, _)| *sign)
}

/// `$\rightarrow q_{0}$` as `→ q0`. One character is never markup.
pub(in crate::formats) fn plain(text: &str) -> Cow<'_, str> {
    let has_markup = text.contains(['$', '\\', '`', '<', '&', '^'])
        || text.contains("**")
        || text.contains("_{");
    if !has_markup || text.chars().nth(1).is_none() {
        return text.into();
    }
    let text = without_html(text);
    let text = if text.matches("**").count() > 1 { text.replace("**", "") } else { text };
    let mut printer =
        Printer { rest: &text, out: String::new(), closers: Vec::new(), in_maths: false };
    while let Some(c) = printer.rest.chars().next() {
        printer.rest = &printer.rest[c.len_utf8()..];
        printer.print(c);
    }
    printer.out.trim().to_owned().into()
}

/// `text` without its tags, and with its entities spelt out. A line break becomes `\n`.
pub(in crate::formats) fn without_html(text: &str) -> String {
    let (mut out, mut rest) = (String::new(), text);
    while let Some(at) = rest.find('<') {
        out += &without_entities(&rest[..at]);
        rest = &rest[at + 1..];
        let end = rest.find(['<', '>']).filter(|&end| rest[end..].starts_with('>'));
        let tag = &rest[..end.unwrap_or(0)];
        let name = tag.trim_matches('/').split(' ').next().unwrap_or_default().to_lowercase();
        // `<B>` may be a nonterminal, so a tag of one letter must be small or be closed.
        let is_tag = TAGS.split(' ').any(|it| it == name)
            && (name.len() > 1
                || tag.starts_with('/')
                || rest[tag.len()..].split('<').nth(1).is_some_and(|it| it.starts_with('/')));
        if name == "br" || is_tag {
            out.extend((name == "br").then_some('\n'));
            rest = &rest[tag.len() + 1..];
        } else {
            out.push('<');
        }
    }
    out + &without_entities(rest)
}

/// `&epsilon;` and `&#949;` as `ε`.
pub(in crate::formats) fn without_entities(text: &str) -> String {
    let meaning = |name: &str| match name.strip_prefix('#') {
        Some(number) => {
            let hex = number.strip_prefix(['x', 'X']).map(|digits| u32::from_str_radix(digits, 16));
            char::from_u32(hex.unwrap_or_else(|| number.parse()).ok()?).map(String::from)
        }
        None => sign(name).map(String::from),
    };
    let mut pieces = text.split('&');
    let mut out = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        match piece.split_once(';').and_then(|(name, rest)| Some((meaning(name)?, rest))) {
            Some((sign, rest)) => out.extend([&sign, rest]),
            None => out.extend(["&", piece]),
        }
    }
    out
}

struct Printer<'a> {
    rest: &'a str,
    out: String,
    /// What each open brace prints when it closes.
    closers: Vec<&'static str>,
    in_maths: bool,
}

impl Printer<'_> {
    fn print(&mut self, c: char) {
        match c {
            '$' if self.is_lone_dollar() => self.out.push(c),
            '$' => {
                self.take("$");
                self.in_maths = !self.in_maths;
            }
            '`' => {}
            '\\' => self.command(),
            '_' | '^' if self.take("{") => self.closers.push(""),
            '_' if self.in_maths => {}
            '^' if self.rest.starts_with(['*', '\\']) => {}
            '{' => {
                self.closers.push("}");
                self.out.push(c);
            }
            '}' => self.out += self.closers.pop().unwrap_or("}"),
            _ => self.out.push(c),
        }
    }

    /// Whether the `$` just read is a symbol, with nothing to open or close.
    fn is_lone_dollar(&self) -> bool {
        let is_apart = |next: Option<char>| next.is_none_or(|c| " ,()':>-".contains(c));
        let is_spaced =
            is_apart(self.out.chars().next_back()) && is_apart(self.rest.chars().next());
        !self.in_maths && is_spaced && !self.rest.contains('$')
    }

    fn take(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn skip_argument(&mut self) {
        if self.take("{") {
            self.rest = self.rest.split_once('}').unwrap_or_default().1;
        }
    }

    /// What follows a backslash.
    fn command(&mut self) {
        let length = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let name;
        (name, self.rest) = self.rest.split_at(length);
        match name {
            "" => self.escape(),
            "begin" | "end" | "cline" | "hspace" | "multicolumn" | "multirow" => {
                (0..2).for_each(|_| self.skip_argument());
            }
            "xrightarrow" if self.take("{") => {
                self.out += " -";
                self.closers.push("→ ");
            }
            _ if FONTS.split(' ').any(|font| font == name) => {
                let has_argument = self.take("{");
                self.closers.extend(has_argument.then_some(""));
            }
            _ => match sign(name) {
                Some(sign) => self.out += sign,
                None => match latex_sign(name) {
                    Some(sign) => self.out += sign,
                    None => self.out.extend(["\\", name]),
                },
            },
        }
    }

    fn escape(&mut self) {
        let mut chars = self.rest.chars();
        match chars.next() {
            // Markdown needs LaTeX's backslashes doubled.
            Some('\\')
                if chars
                    .as_str()
                    .starts_with(|c: char| "{}".contains(c) || c.is_ascii_alphabetic()) =>
            {
                return;
            }
            Some(',' | ';' | ':' | '!' | ' ' | '\\') => self.out.push(' '),
            Some('(' | '[') => self.in_maths = true,
            Some(')' | ']') => self.in_maths = false,
            Some(c) => self.out.push(c),
            None => {}
        }
        self.rest = chars.as_str();
    }
}
