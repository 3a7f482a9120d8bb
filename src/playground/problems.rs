//! Diagnostics as the page shows them: rendered, and with the place to mark.

use kleene_core::diagnostic::{Diagnostic, Setting};
use serde_json::{Value, json};

use crate::report;

const MOST_SHOWN: usize = 50;

/// Each is `{isError, text, place}`, and a place is `{input, start, end}`. Errors come first.
pub(super) fn to_json(diagnostics: &[Diagnostic]) -> Value {
    let mut shown: Vec<&Diagnostic> = diagnostics.iter().collect();
    shown.sort_by_key(|diagnostic| !diagnostic.is_error());
    shown.into_iter().take(MOST_SHOWN).map(problem).collect()
}

fn problem(diagnostic: &Diagnostic) -> Value {
    let place = diagnostic.place().map(|place| {
        // JavaScript counts in UTF-16.
        let units = |offset: usize| {
            place.source.whole_text().get(..offset).map_or(0, |text| text.encode_utf16().count())
        };
        let (start, end) = (units(place.span.start), units(place.span.end));
        json!({ "input": place.source.name(), "start": start, "end": end })
    });
    let text = report::plain(&diagnostic.clone().reworded(for_the_page));
    json!({ "isError": diagnostic.is_error(), "text": text, "place": place })
}

/// A note in terms of the page, which has a box for the alphabet and no other flags.
fn for_the_page(setting: Setting, note: String) -> Option<String> {
    Some(match setting {
        Setting::Flag => return None,
        Setting::PatternFile | Setting::Slashes => note,
        Setting::Limits => {
            "the playground's limits are fixed, and far lower than the command's".into()
        }
        Setting::Bytes => "help: to match bytes, write `bytes` before the item".into(),
        Setting::Alphabet => note
            .replace("give `--alphabet`", "fill in the Alphabet box")
            .replace("with `--alphabet 01`", "in the Alphabet box")
            .replace("with `--alphabet`", "in the Alphabet box")
            .replace("`--alphabet`", "the Alphabet box"),
    })
}
