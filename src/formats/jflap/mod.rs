//! JFLAP's files: `.jff` up to version 7, and `.jflap` from version 8.

mod eight;
mod labels;
mod machine;
mod seven;
mod write;
mod xml;

#[cfg(feature = "cli")]
pub(super) use write::caveats;
pub(super) use write::write;

use super::attempt::{Attempt, Claim, Page};
use super::blueprint::Document;
use super::notes::{extension, fenced_blocks};
use crate::diagnostic::{Result, Source, shortened};
use crate::limits::Budget;
use crate::syntax::Options;
use xml::{Xml, text};

/// Our own element, for a transition on characters that JFLAP cannot hold.
const HIDDEN_RANGE: &str = "kleene-range";

pub(super) fn attempts(page: Page) -> Vec<Attempt> {
    let Page { source, options, budget, .. } = page;
    let is_xml = |text: &str| text.trim_start().starts_with('<');
    let is_jflap = |text: &str| is_xml(text) && text.contains("<structure");
    let whole = || Attempt::new(Claim::Certain, [source.trimmed()], read(source, options, budget));
    if is_jflap(source.text()) {
        return vec![whole()];
    }
    let is_called_jflap = page.is_named || matches!(&extension(source)[..], "jff" | "jflap");
    match fenced_blocks(source.text()).find(|&block| is_jflap(source.slice(block))) {
        Some(block) => vec![Attempt::on_block(block, read(&source.only(block), options, budget))],
        None if is_called_jflap || is_xml(source.text()) => {
            Vec::from_iter(whole().outcome.err().map(Attempt::guess))
        }
        None => Vec::new(),
    }
}

fn read(source: &Source, options: &Options, budget: &Budget) -> Result<Document> {
    let xml = Xml::parse(source, budget)?;
    let root = xml.root();
    if !root.has_tag_name("structure") {
        let name = shortened(root.tag_name().name());
        return Err(
            xml.error(root, format!("this looks like XML of the kind <{name}>, not a JFLAP file"))
        );
    }
    if root.has_attribute("type") {
        return eight::read(&xml, budget).map(Document::from);
    }
    let kind = xml.required(root, "type")?;
    match text(kind).trim() {
        "fa" => seven::automaton(&xml, budget).map(Document::from),
        "grammar" => seven::grammar(&xml, budget).map(Document::from),
        "re" => seven::expression(&xml, options).map(|expr| Document::Expression(Box::new(expr))),
        other => Err(machine::refusal(&xml, kind, other)),
    }
}
