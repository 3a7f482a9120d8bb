//! A self-contained web page that steps through the construction of a minimal DFA, and runs words.
//!
//! The pictures, tables and rounds are made here. The script only lights up parts of them. The
//! playground shows the same sections with the same script.

mod stages;
mod thompson;

use kleene_core::diagnostic::{Diagnostic, Result, counted};
use kleene_core::limits::Budget;
pub(crate) use stages::Stages;

use super::draw::{Drawing, Figure};
use crate::formats::escape::xml;
use crate::formats::table::grid;
use crate::stages::Language;
use crate::view::{Stage, View};

const SCRIPTS: [&str; 5] = [
    include_str!("frames.js"),
    include_str!("lights.js"),
    include_str!("stepper.js"),
    include_str!("viewport.js"),
    include_str!("walk.js"),
];

/// The page for a language. `complete` overrides whether its DFAs show their dead states.
pub(crate) fn page(
    language: &Language,
    complete: Option<bool>,
    drawing: Drawing,
    warnings: &mut Vec<Diagnostic>,
) -> Result<String> {
    let stages = Stages::of(language, complete)?;
    let mut sections = String::new();
    for view in &stages.views {
        sections += &section(view, Some(drawing.figure(view, warnings)?), &stages.budget)?;
    }
    let slots = [
        ("title", &*xml(&language.title)),
        ("style", include_str!("page.css")),
        ("sections", &sections),
        // Inside a script element, even a string must not hold `</script>` or `<!--`.
        ("lesson", &stages.lesson(language)?.to_string().replace('<', r"\u003c")),
        ("script", &SCRIPTS.join("\n")),
    ];
    Ok(fill(include_str!("page.html"), &slots))
}

/// Replaces each `{{slot}}` in one pass, so that a user's text is never taken for a slot.
fn fill(template: &str, slots: &[(&str, &str)]) -> String {
    let mut page = String::new();
    for piece in template.split("{{") {
        let (name, rest) = piece.split_once("}}").unwrap_or(("", piece));
        page.extend(slots.iter().filter(|slot| slot.0 == name).map(|slot| slot.1));
        page.push_str(rest);
    }
    page
}

/// One stage: a heading, its picture if it has one, and its table.
pub(crate) fn section(view: &View, figure: Option<Figure>, budget: &Budget) -> Result<String> {
    let (id, kind, table) = (view.stage.name(), view.kind(), table(view, budget)?);
    // The title of Thompson's construction also says whose it is.
    let title = view.caption.first().and_then(|title| title.split_once(" for "));
    let heading = xml(title.filter(|_| view.stage == Stage::Nfa).map_or(kind, |(kind, _)| kind));
    let remarks = view.caption.iter().skip(1).map(|line| format!(". {line}"));
    let answer = xml(&(counted(view.states.len(), "state") + &remarks.collect::<String>()));
    let picture = figure.map_or(String::new(), |Figure { svg, width, height }| {
        format!(
            r#"<div class="scroll picture" tabindex="0" role="group" aria-label="{kind} diagram" style="--width: {width:.0}; --height: {height:.0}">
{svg}</div>
"#
        )
    });
    Ok(format!(
        r#"<section id="{id}">
<div class="heading"><h2>{heading}<span class="answer">, {answer}</span> <output aria-live="off"></output></h2><div class="tools"></div></div>
{picture}<div class="scroll table" tabindex="0" role="group" aria-label="{kind} table">
{table}</div>
</section>
"#
    ))
}

fn table(view: &View, budget: &Budget) -> Result<String> {
    let mut html = String::from("<table>\n<thead>\n");
    for (index, row) in grid(view, budget)?.rows().enumerate() {
        let cell = |(column, text)| match (index, column) {
            (0, _) => format!(r#"<th scope="col">{}</th>"#, xml(text)),
            (_, 0) => format!(r#"<th scope="row">{}</th>"#, xml(text)),
            _ => format!("<td>{}</td>", xml(text)),
        };
        html += &format!("<tr>{}</tr>\n", row.enumerate().map(cell).collect::<String>());
        if index == 0 {
            html += "</thead>\n<tbody>\n";
        }
    }
    Ok(html + "</tbody>\n</table>\n")
}
