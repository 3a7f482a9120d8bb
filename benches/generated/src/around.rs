//! How the time of a search grows with its text, when a look-around has no bound on its length.

use kleene_macros::regex;

use crate::support::{self, heading, row};
use crate::{BUDGET, ratio};

/// The texts are `ab` repeated, so a look-around for `c` reads to one end from every place.
macro_rules! measure {
    ($($pattern:literal),+) => {$(
        let mut searches = [500_000, 5_000_000].map(|pairs| {
            let text = "ab".repeat(pairs);
            move || assert_eq!(regex!($pattern).find_iter(&text).count(), pairs)
        });
        let [short, long] = &mut searches;
        let times = support::race(BUDGET, &mut [short, long]);
        let [short, long] = [times[0], times[1]].map(|seconds| format!("{:.1}", seconds * 1e3));
        row(&format!("`{}`", $pattern), &[short, long, ratio(times[1] / times[0])]);
    )+};
}

pub fn run() {
    heading("Look-around", &["All matches of", "1 MB, ms", "10 MB, ms", "Growth"]);
    measure!("a(?!.*c)", "a(?=[ab]*$)", "(?<!c.*)a", "(?<=^[ab]*)a", "a(?!.*(?<=c.*)b)");
}
