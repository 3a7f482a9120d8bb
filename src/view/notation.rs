//! Expressions written back as text.

use kleene_core::charset::CharSet;
use kleene_core::expr::{Assertion, Count, Encoding, Expr, Node, NodeId, Side};
use kleene_core::syntax::quoted::quote;

use super::label::{self, Labeller};
use crate::syntax::textbook::{EPSILON_WORDS, is_plain_symbol};

/// How tightly an operator binds, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Binding {
    Union,
    Intersection,
    Concat,
    Complement,
    Postfix,
    Atom,
}

enum Piece {
    /// A node, in brackets unless it binds at least this tightly.
    Node(NodeId, Binding),
    Text(String),
}

/// The most symbols that a book's notation, which has no classes, writes as a union.
pub(crate) const MOST_SYMBOLS_SPELT: usize = 256;

/// A book's signs. Each book has only union, concatenation and star.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Notation {
    /// ∪ and ε
    Sipser,
    /// + and ε
    Hopcroft,
    /// + and λ
    Linz,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Dialect {
    /// Union is `∪`, which nobody can take for "one or more".
    Textbook,
    /// Union is `+`, which is shorter and easy to type.
    Compact,
    /// The `regex` crate's syntax, for expressions that use only what it has.
    Programmer,
    Book(Notation),
}

impl Dialect {
    pub fn union(self) -> &'static str {
        match self {
            Dialect::Textbook | Dialect::Book(Notation::Sipser) => " ∪ ",
            Dialect::Compact | Dialect::Book(_) => "+",
            Dialect::Programmer => "|",
        }
    }

    pub fn epsilon(self) -> &'static str {
        match self {
            Dialect::Programmer => "()",
            Dialect::Book(Notation::Linz) => "λ",
            _ => "ε",
        }
    }
}

/// Writes the nodes of one expression.
pub(crate) struct Writer<'a> {
    expr: &'a Expr,
    labeller: Labeller,
    dialect: Dialect,
    /// Whether every letter goes in quotes, so that none is taken for ε, an operator or a word.
    pub quotes_letters: bool,
}

impl<'a> Writer<'a> {
    pub fn new(expr: &'a Expr, dialect: Dialect) -> Self {
        let labeller = Labeller::new(&expr.class_names).over(expr.encoding);
        Writer { expr, labeller, dialect, quotes_letters: false }
    }

    /// The text of a node, cut off with `…` after about `most` bytes.
    pub fn text(&self, id: NodeId, context: Binding, most: usize) -> String {
        let (mut out, mut pending) = (String::new(), vec![Piece::Node(id, context)]);
        while let Some(piece) = pending.pop() {
            if out.len() > most {
                return out + "…";
            }
            match piece {
                Piece::Text(text) if self.dialect == Dialect::Programmer => out.push_str(&text),
                Piece::Text(text) => append(&mut out, &text),
                Piece::Node(id, context) => {
                    let (binding, pieces) = self.pieces(self.expr.node(id));
                    if binding < context {
                        out.push('(');
                        pending.push(Piece::Text(")".into()));
                    }
                    pending.extend(pieces.into_iter().rev());
                }
            }
        }
        out
    }

    /// What stands at a node in a syntax tree: its operator, or the whole of a leaf.
    pub fn operator(&self, node: &Node) -> String {
        match node {
            Node::Repeat(_, Count::PLUS) if self.dialect == Dialect::Programmer => "+".into(),
            Node::Epsilon => self.dialect.epsilon().into(),
            Node::Symbol(chars) => self.symbol(chars),
            Node::Assert(assertion) => self.assertion(assertion),
            Node::Look(look) => look.opener().into(),
            Node::Concat(_) => "·".into(),
            Node::Union(_) => "∪".into(),
            Node::Repeat(_, count) => suffix(*count),
            Node::Intersection(_) => "∩".into(),
            Node::Difference(_) => "−".into(),
            Node::Complement(_) => "¬".into(),
        }
    }

    fn pieces(&self, node: &Node) -> (Binding, Vec<Piece>) {
        let operator = Piece::Text(self.operator(node));
        let union = self.dialect.union();
        if let Some(basic) = self.in_basic_operators(node) {
            return basic;
        }
        match node {
            Node::Epsilon | Node::Symbol(_) | Node::Assert(_) => (Binding::Atom, vec![operator]),
            Node::Look(look) => {
                let body = Piece::Node(look.body, Binding::Union);
                let [open, close] = ["(", ")"].map(|bracket| Piece::Text(bracket.into()));
                (Binding::Atom, vec![open, operator, body, close])
            }
            Node::Concat(parts) => infix(parts, "", Binding::Concat, Binding::Concat),
            Node::Union(parts) => infix(parts, union, Binding::Union, Binding::Union),
            Node::Intersection(pair) => infix(pair, " ∩ ", Binding::Intersection, Binding::Concat),
            Node::Difference(pair) => infix(pair, " − ", Binding::Intersection, Binding::Concat),
            Node::Repeat(body, _) => {
                (Binding::Postfix, vec![Piece::Node(*body, Binding::Atom), operator])
            }
            // `¬a*` is right without brackets, but few readers are sure of it.
            Node::Complement([_, body]) => {
                (Binding::Complement, vec![operator, Piece::Node(*body, Binding::Atom)])
            }
        }
    }

    /// `r⁺` as `rr*`, `r?` as `r ∪ ε` and a class as a union, in a book's notation.
    fn in_basic_operators(&self, node: &Node) -> Option<(Binding, Vec<Piece>)> {
        let text = |text: &str| Piece::Text(text.into());
        match *node {
            _ if !matches!(self.dialect, Dialect::Book(_)) => None,
            Node::Repeat(body, Count::PLUS) => {
                let [once, more] = [Binding::Concat, Binding::Atom].map(|it| Piece::Node(body, it));
                Some((Binding::Concat, vec![once, more, text("*")]))
            }
            Node::Repeat(body, Count::OPTIONAL) => {
                let [union, epsilon] = [self.dialect.union(), self.dialect.epsilon()].map(text);
                Some((Binding::Union, vec![Piece::Node(body, Binding::Union), union, epsilon]))
            }
            Node::Symbol(ref chars) if (2..=MOST_SYMBOLS_SPELT).contains(&chars.len()) => {
                let symbols =
                    Vec::from_iter(chars.chars().map(|c| self.symbol(&CharSet::single(c))));
                Some((Binding::Union, vec![text(&symbols.join(self.dialect.union()))]))
            }
            _ => None,
        }
    }

    fn symbol(&self, chars: &CharSet) -> String {
        match chars.only() {
            Some(c) if self.dialect == Dialect::Programmer => match c {
                '/' => r"\/".into(),
                '!'..='~' => regex_syntax::escape(&c.to_string()),
                _ if !c.is_ascii() && self.expr.encoding == Encoding::Bytes => {
                    self.labeller.class(chars)
                }
                _ => label::escape(c),
            },
            None if self.dialect == Dialect::Programmer => {
                self.labeller.class(chars).replace('/', r"\/")
            }
            Some(c) if self.quotes_letters && c.is_alphabetic() => quote(&c.to_string()),
            Some(c) if is_plain_symbol(c) && c != 'U' => c.to_string(),
            Some(c) => quote(&c.to_string()),
            None if chars.is_empty() => "∅".into(),
            None if self.expr.symbols.as_ref() == Some(chars) => "Σ".into(),
            None => self.labeller.label(chars),
        }
    }

    fn assertion(&self, Assertion { side, chars, at_edge }: &Assertion) -> String {
        let (direction, anchor) = match side {
            Side::Behind => ("<", "^"),
            Side::Ahead => ("", "$"),
        };
        match at_edge {
            true if chars.is_empty() => anchor.into(),
            true => format!("(?{direction}!{})", self.labeller.class(&chars.complement())),
            false => format!("(?{direction}={})", self.labeller.class(chars)),
        }
    }
}

fn infix(parts: &[NodeId], sign: &str, own: Binding, right: Binding) -> (Binding, Vec<Piece>) {
    let mut pieces = vec![Piece::Node(parts[0], own)];
    for &part in &parts[1..] {
        pieces.extend([Piece::Text(sign.into()), Piece::Node(part, right)]);
    }
    (own, pieces)
}

fn suffix(count: Count) -> String {
    match count {
        Count::STAR => "*".into(),
        Count::PLUS => "⁺".into(),
        Count::OPTIONAL => "?".into(),
        Count { min, max: None } => format!("^{{{min},}}"),
        Count { min, max: Some(max) } if min == max => format!("^{{{min}}}"),
        Count { min, max: Some(max) } => format!("^{{{min},{max}}}"),
    }
}

/// Appends `text`, with a space if the letters would otherwise spell a word for ε.
fn append(out: &mut String, text: &str) {
    let completes = |word: &&str| word.strip_suffix(text).is_some_and(|head| out.ends_with(head));
    if !text.is_empty() && EPSILON_WORDS.iter().any(completes) {
        out.push(' ');
    }
    out.push_str(text);
}
