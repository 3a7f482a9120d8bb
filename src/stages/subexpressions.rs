//! The steps of Thompson's construction, each with the subexpression that it builds.

use kleene_core::diagnostic::{Result, shortened};
use kleene_core::expr::Expr;

use super::Language;
use crate::constructions::thompson;
use crate::constructions::thompson::{Fragment, Operator};
use crate::view::notation::{Binding, Writer};

pub(crate) struct Subexpression {
    pub fragment: Fragment,
    /// The name of the rule that builds it.
    pub rule: &'static str,
    pub text: String,
    /// The offset in `text` of each operand's own text.
    pub operand_offsets: Vec<usize>,
    binding: Binding,
}

/// Whether a long subexpression is cut short, which leaves the offsets in it meaningless.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Length {
    Shortened,
    Whole,
}

impl Language {
    /// Operands come first. `expr` is this language's, and has no assertions.
    pub fn subexpressions(&self, expr: &Expr, length: Length) -> Result<Vec<Subexpression>> {
        const LONGEST_SPLICE: usize = 200;
        let (dialect, mut all) = (self.dialect(), Vec::<Subexpression>::new());
        let writer = Writer::new(expr, dialect);
        for fragment in thompson::fragments(expr, self.book)? {
            let whole = |node, most| writer.text(node, Binding::Atom, most);
            // What comes before, between and after the operands, and how tightly they must bind.
            let (rule, mut text, between, after, binding) = match fragment.operator {
                Operator::Leaf(node) => ("basic", whole(node, usize::MAX), "", "", Binding::Atom),
                Operator::Epsilon => ("basic", dialect.epsilon().into(), "", "", Binding::Atom),
                Operator::Spliced(node) => {
                    ("its DFA", whole(node, LONGEST_SPLICE), "", "", Binding::Atom)
                }
                Operator::Union => ("union", String::new(), dialect.union(), "", Binding::Union),
                Operator::Concat => ("concatenation", String::new(), "", "", Binding::Concat),
                Operator::Star => ("star", String::new(), "", "*", Binding::Postfix),
            };
            let least_binding = if binding == Binding::Postfix { Binding::Atom } else { binding };
            let mut operand_offsets = Vec::new();
            for (place, operand) in fragment.operands.iter().map(|&index| &all[index]).enumerate() {
                let [open, close] =
                    if operand.binding < least_binding { ["(", ")"] } else { ["", ""] };
                text.extend([if place == 0 { "" } else { between }, open]);
                operand_offsets.push(text.len());
                text.extend([&operand.text, close]);
            }
            text += after;
            let text = if length == Length::Whole { text } else { shortened(&text) };
            all.push(Subexpression { fragment, rule, text, operand_offsets, binding });
        }
        Ok(all)
    }
}
