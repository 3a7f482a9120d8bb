//! A pattern file as it was written. Names and atoms are spans of the source.

use std::collections::BTreeMap;

use kleene_core::diagnostic::Span;
use kleene_core::expr::{Count, Encoding};
use kleene_core::index_type;

index_type! {
    /// A term of a [`File`].
    TermId
}

#[derive(Default)]
pub(crate) struct File {
    pub definitions: Vec<Definition>,
    pub tests: Vec<Test>,
    pub lexers: Vec<Lexer>,
    pub sets: Vec<Set>,
    pub terms: Vec<Term>,
    pub attributes: Attributes,
}

/// Each run of attributes, by the offset of what follows it.
pub(crate) type Attributes = BTreeMap<usize, Vec<Span>>;

impl File {
    /// Adds a term. A list of one part is that part.
    pub fn term(&mut self, shape: Shape, span: Span) -> TermId {
        if let Shape::Concat(parts) | Shape::Union(parts) = &shape
            && let [only] = parts[..]
        {
            return only;
        }
        self.terms.push(Term { shape, span });
        TermId::new(self.terms.len() - 1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Let,
    Pattern,
    Search,
    Regex,
}

pub(crate) struct Definition {
    pub encoding: Encoding,
    pub role: Role,
    pub name: Span,
    /// `None` after a syntax error.
    pub body: Option<TermId>,
    pub span: Span,
}

pub(crate) struct Test {
    pub name: Span,
    pub words: Vec<Span>,
    pub claim: Claim,
}

pub(crate) enum Claim {
    /// The word that should be `accepts` or `rejects`.
    Verdict(Span),
    /// The names of tokens, or of members.
    Gives(Vec<Span>),
}

pub(crate) struct Set {
    pub encoding: Encoding,
    pub name: Span,
    pub members: Vec<SetMember>,
    /// The keywords and the name.
    pub span: Span,
}

pub(crate) struct SetMember {
    pub name: Option<Span>,
    /// `None` after a syntax error.
    pub body: Option<TermId>,
    pub span: Span,
}

pub(crate) struct Lexer {
    pub encoding: Encoding,
    pub name: Span,
    pub members: Vec<Member>,
    /// The keywords and the name.
    pub span: Span,
}

impl Lexer {
    /// Those of every mode, in the order they were written.
    pub fn statements(&self) -> impl Iterator<Item = &Statement> {
        self.members.iter().flat_map(Member::statements)
    }
}

pub(crate) enum Member {
    Statement(Statement),
    Mode(Mode),
}

impl Member {
    pub fn statements(&self) -> &[Statement] {
        match self {
            Member::Statement(statement) => std::slice::from_ref(statement),
            Member::Mode(mode) => &mode.statements,
        }
    }
}

pub(crate) struct Mode {
    pub name: Span,
    pub statements: Vec<Statement>,
    /// The keyword and the name.
    pub span: Span,
}

pub(crate) struct Statement {
    /// The kind of token that it names. `skip` and `include` name none.
    pub kind: Option<Kind>,
    pub body: Body,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub(crate) struct Kind {
    pub name: Span,
    pub display: Option<Span>,
}

pub(crate) enum Body {
    Rule(Rule),
    AtEnd,
    /// Nothing but the kind.
    Declaration,
    Include(Span),
    /// A syntax error, which has been reported already.
    Broken,
}

pub(crate) struct Rule {
    pub token: TermId,
    pub trailing: Option<TermId>,
    pub lookahead: Option<Lookahead>,
    pub action: Option<Action>,
}

#[derive(Clone, Copy)]
pub(crate) struct Lookahead {
    pub negated: bool,
    pub chars: TermId,
}

#[derive(Clone, Copy)]
pub(crate) struct Action {
    pub verb: Span,
    pub mode: Option<Span>,
}

pub(crate) struct Term {
    pub shape: Shape,
    pub span: Span,
}

pub(crate) enum Shape {
    Name,
    Literal,
    Programmer,
    Textbook,
    /// Text that is no token. It has been reported already.
    Broken,
    Concat(Vec<TermId>),
    Union(Vec<TermId>),
    Intersection([TermId; 2]),
    Difference([TermId; 2]),
    Complement(TermId),
    Until(TermId),
    Repeat(TermId, Count),
}

impl Shape {
    pub fn operands(&self) -> &[TermId] {
        match self {
            Shape::Name | Shape::Literal | Shape::Programmer | Shape::Textbook | Shape::Broken => {
                &[]
            }
            Shape::Concat(parts) | Shape::Union(parts) => parts,
            Shape::Intersection(pair) | Shape::Difference(pair) => pair,
            Shape::Complement(body) | Shape::Until(body) | Shape::Repeat(body, _) => {
                std::slice::from_ref(body)
            }
        }
    }
}
