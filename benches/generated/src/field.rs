//! The other engines that a search is raced against: PCRE2's JIT, RE# and Hyperscan.

use hyperscan::{BlockDatabase, Builder, Matching, Pattern, PatternFlags};

use crate::Digest;
use crate::searching::{Contestant, digest};

/// Each engine that takes the pattern and has the model. Only PCRE2 has groups.
pub fn peers(model: &'static str, pattern: &str) -> Vec<Contestant> {
    let (pattern, is_unicode) =
        pattern.strip_prefix("(?-u)").map_or((pattern, true), |it| (it, false));
    let mut peers = Vec::from_iter(pcre2(model, pattern, is_unicode));
    if !model.ends_with("captures") {
        peers.extend(resharp(model, pattern, is_unicode));
        peers.extend(hyperscan(model, pattern, is_unicode));
    }
    peers
}

fn matching_lines(text: &str, mut is_match: impl FnMut(&str) -> bool) -> Digest {
    digest(text.lines().filter(|line| is_match(line)).map(|line| (0, line.len())))
}

fn pcre2(model: &'static str, pattern: &str, is_unicode: bool) -> Option<Contestant> {
    let mut builder = pcre2::bytes::RegexBuilder::new();
    builder.jit(true).ucp(is_unicode).max_jit_stack_size(Some(64 << 20));
    let regex = builder.build(pattern).ok()?;
    let mut slots = regex.capture_locations();
    Some(Box::new(move |text| {
        let mut groups = Digest::default();
        let mut add_groups = |text: &str| {
            let mut at = 0;
            // A match that is empty ends the search, and the results then differ.
            while let Ok(Some(found)) = regex.captures_read_at(&mut slots, text.as_bytes(), at)
                && found.end() > at
            {
                let spans = (0..slots.len()).filter_map(|group| slots.get(group));
                spans.for_each(|(start, end)| groups.add(0, start, end));
                at = found.end();
            }
        };
        match model {
            "count" => {
                let matches = regex.find_iter(text.as_bytes()).map_while(Result::ok);
                return digest(matches.map(|found| (found.start(), found.end())));
            }
            "grep" => {
                return matching_lines(text, |line| {
                    regex.is_match(line.as_bytes()).is_ok_and(|it| it)
                });
            }
            "count_captures" => add_groups(text),
            _ => text.lines().for_each(add_groups),
        }
        groups
    }))
}

fn resharp(model: &'static str, pattern: &str, is_unicode: bool) -> Option<Contestant> {
    // These three are operators to RE#.
    let (mut escaped, mut follows_backslash) = (String::new(), false);
    for c in pattern.chars() {
        escaped.extend((!follows_backslash && "_&~".contains(c)).then_some('\\'));
        escaped.push(c);
        follows_backslash = c == '\\' && !follows_backslash;
    }
    let mode = if is_unicode { resharp::UnicodeMode::Default } else { resharp::UnicodeMode::Ascii };
    let options = resharp::RegexOptions::default().unicode(mode).multiline(false);
    let regex = resharp::Regex::with_options(&escaped, options).ok()?;
    Some(Box::new(move |text| match model {
        "grep" => matching_lines(text, |line| regex.is_match(line.as_bytes()).is_ok_and(|it| it)),
        _ => {
            let matches = regex.find_all(text.as_bytes()).unwrap_or_default();
            digest(matches.iter().map(|found| (found.start, found.end)))
        }
    }))
}

/// It reports only where matches end, which is less work, so only its count can be checked.
fn hyperscan(model: &'static str, pattern: &str, is_unicode: bool) -> Option<Contestant> {
    let mut flags = PatternFlags::ALLOWEMPTY;
    flags.set(PatternFlags::UTF8 | PatternFlags::UCP, is_unicode);
    let database: BlockDatabase = Pattern::with_flags(pattern, flags).ok()?.build().ok()?;
    let scratch = database.alloc_scratch().ok()?;
    Some(Box::new(move |text| {
        let count = |text: &str, then: Matching| {
            let mut count = 0;
            // Stopping early is reported as an error.
            _ = database.scan(text, &scratch, |_, _, _, _| {
                count += 1;
                then
            });
            count
        };
        match model {
            "grep" => matching_lines(text, |line| count(line, Matching::Terminate) > 0),
            _ => Digest { count: count(text, Matching::Continue), sum: Digest::UNKNOWN_SPANS },
        }
    }))
}
