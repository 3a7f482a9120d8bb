//! From the syntax of a `test` to what it claims of each word.

use hashbrown::HashMap;
use kleene_core::diagnostic::{Result, Span};
use kleene_core::expr::Encoding;

use super::terms::Lowering;
use crate::pattern_file::{Body, Claim, Item, Test};
use crate::syntax::file::ast;

impl Lowering<'_> {
    /// `indices` has the place of each of `items` by its name.
    pub(super) fn tests(
        &mut self,
        test: &ast::Test,
        items: &[Item],
        indices: &HashMap<&str, usize>,
    ) -> Vec<Test> {
        let name = self.source.slice(test.name);
        if !self.names.contains_key(name) {
            self.diagnostics.push(self.unknown(test.name));
        }
        let index = indices.get(name).copied();
        let item = index.map(|index| &items[index]);
        let Some(claim) = self.report(self.claim(test, item)) else { return Vec::new() };
        // An item with an error has no encoding, and bytes allow every escape.
        self.builder.encoding = item.map_or(Encoding::Bytes, Item::encoding);
        let test_of = |&span: &Span| {
            let word = self.literal(span);
            let word = self.report(word)?;
            Some(Test { item: index?, claim: claim.clone(), word, span })
        };
        test.words.iter().filter_map(test_of).collect()
    }

    fn claim(&self, test: &ast::Test, item: Option<&Item>) -> Result<Claim> {
        match test.claim {
            ast::Claim::Verdict(span) => match self.source.slice(span) {
                "accepts" => Ok(Claim::Accepts),
                "rejects" => Ok(Claim::Rejects),
                word => {
                    let message = format!("expected `accepts` or `rejects`, found `{word}`");
                    let help = "a lexer's tokens are tested as `test name \"text\" gives A B;`";
                    Err(self.source.error(span, message).help(help))
                }
            },
            ast::Claim::Gives(ref kinds) => {
                item.map_or(Ok(()), |item| self.check_kinds(item, test.name, kinds))?;
                Ok(Claim::Gives(kinds.iter().map(|&it| self.source.slice(it).into()).collect()))
            }
        }
    }

    fn check_kinds(&self, item: &Item, named_at: Span, kinds: &[Span]) -> Result<()> {
        let (noun, known) = match &item.body {
            Body::Lexer(lexer) => {
                ("token", lexer.kinds.iter().map(|kind| &kind.name[..]).collect::<Vec<_>>())
            }
            Body::Set(set) => {
                ("member", set.members.iter().filter_map(|it| it.name.as_deref()).collect())
            }
            Body::Pattern(_) => {
                let message = format!("`{}` is not a lexer, so it gives no tokens", item.name);
                let help = format!("write `test {} accepts \"text\";`", item.name);
                return Err(self.source.error(named_at, message).help(help));
            }
        };
        let known = || known.iter().copied();
        let is_unknown = |span: &&Span| known().all(|name| name != self.source.slice(**span));
        kinds.iter().find(is_unknown).map_or(Ok(()), |&span| {
            let name = self.source.slice(span);
            let message = format!("`{}` has no {noun} named `{name}`", item.name);
            Err(self.suggest(self.source.error(span, message), name, known()))
        })
    }
}
