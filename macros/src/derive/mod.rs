//! `#[derive(Lexer)]` and `#[derive(Logos)]`: reads an enum, has its rules compiled, and joins the two.

mod dependency;
mod embedded;
mod generics;
mod glue;
mod item;
mod linked;
mod maker;
mod plain;
mod rule;
mod settings;

use generics::Generics;
use glue::Glue;
use item::Item;
use kleene_core::lexer::expansion;
use maker::Maker;
use proc_macro::TokenStream;
use rule::Rule;
use settings::Settings;
pub use settings::Way;

use crate::cache::remembered;
use crate::origins::Origins;
use crate::problems::Error;

/// After an error in the rules, the lexer is still there without them, so that no more errors follow.
pub fn expand(input: TokenStream, way: Way) -> TokenStream {
    let mut item = match Item::read(input) {
        Ok(item) => item,
        Err(error) => return error.into_tokens(),
    };
    let (mut origins, mut errors) = (Origins::default(), Vec::new());
    let mut settings = Settings::read(way, &mut item.attributes, &mut origins, &mut errors);
    let mut rules = std::mem::take(&mut settings.skips);
    for variant in &mut item.variants {
        rules.extend(Rule::read_all(variant, &mut origins, &mut errors));
    }
    let generics = match Generics::new(&item.parameters, &settings) {
        Ok(generics) => generics,
        Err(error) => return errors.into_iter().chain([error]).map(Error::into_tokens).collect(),
    };
    let (mut makers, mut lexer) = lower(&rules, &settings);
    let mut generated = None;
    if errors.is_empty() {
        let locate = |problems| errors = origins.locate(problems, item.name.span());
        generated = remembered(&lexer, || expansion::lexer(&lexer)).map_err(locate).ok();
    }
    let generated = generated.unwrap_or_else(|| {
        makers.clear();
        let expansion::Lexer { options, is_linked, .. } = lexer;
        lexer = expansion::Lexer { options, is_linked, ..Default::default() };
        expansion::lexer(&lexer).expect("a lexer without rules has nothing to go wrong")
    });
    let module = match way {
        Way::Embedded => embedded::module_name(&item, &settings),
        Way::Linked => linked::module_name(),
    };
    let glue = Glue {
        module,
        item: &item,
        settings: &settings,
        generics: &generics,
        makers: &makers,
        rules: &rules,
    };
    let mut output = match way {
        Way::Embedded => embedded::write(&glue, &generated.source),
        Way::Linked => linked::write(&glue, &generated.source),
    };
    output.extend(glue.warnings(origins.locate(generated.warnings, item.name.span())));
    output.extend(errors.into_iter().map(Error::into_tokens));
    output
}

/// What makes the token of each kind, and the lexer that finds those kinds.
fn lower<'a>(rules: &'a [Rule], settings: &Settings) -> (Vec<Maker<'a>>, expansion::Lexer) {
    let (makers, kinds) = Maker::for_rules(rules);
    let with_kind = |(rule, kind): (&Rule, _)| expansion::Rule { kind, ..rule.matching.clone() };
    let lexer = expansion::Lexer {
        options: settings.options,
        subpatterns: settings.subpatterns.clone(),
        rules: rules.iter().zip(kinds).map(with_kind).collect(),
        kinds: (0..makers.len()).map(maker::kind_name).collect(),
        is_linked: settings.way == Way::Linked,
    };
    (makers, lexer)
}
