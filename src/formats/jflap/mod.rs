//! JFLAP's files: `.jff` up to version 7, and `.jflap` from version 8.

mod eight;
mod labels;
mod machine;
mod seven;
mod write;
mod xml;

use kleene_core::diagnostic::{Result, Source, shortened};
use kleene_core::limits::Budget;
pub(super) use write::{caveats, write};
use xml::{Xml, text};

use super::attempt::{Attempt, Attempts, Page};
use super::blueprint::Document;
use super::notes::{extension, fenced_blocks};
use crate::syntax::{Options, Syntax};

/// Our own element, for a transition on characters that JFLAP cannot hold.
const HIDDEN_RANGE: &str = "kleene-range";

pub(super) fn attempts(page: Page) -> Attempts {
    let Page { source, options, budget, .. } = page;
    let is_xml = |text: &str| text.trim_start().starts_with('<');
    let is_jflap = |text: &str| is_xml(text) && text.contains("<structure");
    if is_jflap(source.text()) {
        return Ok(vec![Attempt::on_block(source.trimmed(), read(source, options, budget))]);
    }
    let is_called_jflap = page.is_named || matches!(&extension(source)[..], "jff" | "jflap");
    let blocks =
        Vec::from_iter(fenced_blocks(source.text()).filter(|&it| is_jflap(source.slice(it))));
    if blocks.is_empty() && (is_called_jflap || is_xml(source.text())) {
        return Ok(Vec::from_iter(read(source, options, budget).err().map(Attempt::guess)));
    }
    page.each_block(blocks, |block, alone| Attempt::on_block(block, read(alone, options, budget)))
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
        "re" => seven::expression(&xml, options)
            .map(|expr| Document::Expression(Box::new(expr), Syntax::Jflap)),
        other => Err(machine::refusal(&xml, kind, other)),
    }
}
