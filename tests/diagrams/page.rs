//! The HTML page and the SVG files, in a real browser.

use serde_json::json;
use tempfile::{TempDir, tempdir};

use crate::browser::Browser;
use crate::samples::{AWKWARD_NAMES, awkward_automaton, draw_all};
use crate::tools::{attempt, write};

const DRAGON: [&str; 4] = ["draw", "(a|b)*abb", "--construction", "dragon"];

struct Page {
    browser: Browser,
    _folder: TempDir,
}

impl Page {
    fn open(arguments: &[&str]) -> Option<Self> {
        let (mut browser, folder) = (Browser::start()?, tempdir().unwrap());
        let file = folder.path().join("page.html");
        write(arguments, &file);
        browser.open(&file);
        Some(Page { browser, _folder: folder })
    }

    fn press(&mut self, keys: &[&str]) {
        keys.iter().for_each(|key| self.browser.press(key));
    }

    fn text(&mut self, selector: &str) -> String {
        self.browser.texts(selector).join(" ")
    }

    fn enter(&mut self, word: &str) {
        self.browser.paste("word", word);
    }

    fn assert_ran_alone_and_without_error(&self) {
        assert_eq!(self.browser.count("Network.requestWillBeSent"), 1, "only the page is loaded");
        assert_eq!(self.browser.count("Runtime.exceptionThrown"), 0);
    }
}

#[test]
fn the_keyboard_steps_through_the_subset_construction() {
    let Some(mut page) = Page::open(&DRAGON) else { return };
    assert_eq!(page.text("h1"), "(a ∪ b)*abb");
    assert_eq!(page.browser.texts("section svg").len(), 3);
    assert_eq!(page.browser.texts("tbody tr").len(), 11 + 5 + 4);

    let visible = "[...document.querySelectorAll('.state, .edge, .start, tbody tr, .answer')]
        .filter(it => it.checkVisibility({ visibilityProperty: true })).map(it => it.closest('section').id)";
    let shown = page.browser.eval(&format!("[...new Set({visible})]"));
    assert_eq!(shown, json!(["nfa"]), "the answer is hidden at first");

    page.press(&["ArrowRight"]);
    assert_eq!(page.text("#nfa .state.current"), "0 1 2 4 7");
    assert_eq!(page.browser.texts("#dfa .state.pending").len(), 4);

    page.press(&["ArrowRight"; 4]);
    assert_eq!(
        page.text("#story"),
        "B = {1, 2, 3, 4, 6, 7, 8} on b moves to {5, 9}, whose ε-closure is D = {1, 2, 4, 5, 6, 7, 9}, a new state."
    );
    assert_eq!(page.text("#nfa .state.current"), "1 2 3 4 6 7 8");
    assert_eq!(page.text("#nfa .state.reached"), "1 2 4 5 6 7 9");
    assert_eq!(page.text("#dfa td.reached"), "D");
    let fill =
        |state| format!("getComputedStyle(document.querySelector('#nfa {state} circle')).fill");
    assert_ne!(
        page.browser.eval(&fill(".state.current")),
        page.browser.eval(&fill(".state:not(.current)"))
    );

    page.press(&["ArrowLeft"]);
    assert!(page.text("#story").ends_with("seen before."));
    page.press(&["End"]);
    assert!(page.text("#story").ends_with("its 5 states to 4. {A, C} becomes q0."));
    assert_eq!(page.browser.texts(".pending").len(), 0);
    page.press(&["ArrowLeft"]);
    assert_eq!(page.text("#story"), "In round 2, reading bb tells B from A: {A, C} {B} {D} {E}");
    assert_eq!(page.browser.texts("#min .state.pending").len(), 4);

    // Past the choice of mode, the word, First and Back, to Next.
    page.press(&["Home", "Tab", "Tab", "Tab", "Tab", "Tab", "Enter"]);
    assert_eq!(page.text("#count"), "1 / 15");
    page.assert_ran_alone_and_without_error();
}

#[test]
fn a_typed_word_runs_on_all_three() {
    let Some(mut page) = Page::open(&DRAGON) else { return };
    page.press(&["Tab", "Tab", "a", "b"]);
    let expected = ["in {1, 2, 4, 5, 6, 7, 9}: rejected", "in D: rejected", "in q2: rejected"];
    assert_eq!(page.browser.texts("output"), expected);
    page.press(&["b"]);
    assert_eq!(page.browser.texts("output.accepted").len(), 3);
    assert_eq!(page.text("#min .state.current"), "q3");

    page.press(&["Tab", "ArrowLeft"]);
    assert_eq!(page.text("#story"), "Read ab, with b to come.");
    page.press(&["Tab", "Tab", "Tab", "Tab", "Enter"]);
    let stopped = "new Promise(done => setInterval(() => document.getElementById('play').textContent == 'Play' && done(), 50))";
    page.browser.eval(stopped);
    assert_eq!(page.text("#story"), "Read abb: accepted.");
    page.assert_ran_alone_and_without_error();
}

#[test]
fn the_page_agrees_with_match() {
    let pattern = r"/\w+\b[-😀]?(\d|x$)*/";
    let Some(mut page) = Page::open(&["draw", pattern]) else { return };
    for word in ["é", "é😀٣", "a-1x", "a-x1", "😀", "a b", "a--"] {
        page.enter(word);
        let verdict = if attempt(&["match", pattern, word]).status.success() {
            "accepted"
        } else {
            "rejected"
        };
        assert_eq!(page.browser.texts(&format!("output.{verdict}")).len(), 3, "{word}");
    }
}

#[test]
fn a_dfa_is_minimised_in_its_own_names() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("given.fa");
    std::fs::write(&file, "δ a b\n→C B A\n*B B -\n*A A -\nZ C C\n").unwrap();
    let Some(mut page) = Page::open(&["draw", file.to_str().unwrap()]) else { return };
    assert_eq!(
        page.browser.eval("[...document.querySelectorAll('section')].map(it => it.id)"),
        json!(["dfa", "min"])
    );
    assert_eq!(page.text("#dfa .state"), "C B A Z");
    page.press(&["ArrowRight"]);
    assert_eq!(
        page.text("#story"),
        "Nothing leads to {Z}, so leave that out. Missing transitions go to a state named dead. \
         Round 0 groups the states by whether they accept: {C, dead} {B, A}"
    );
    page.press(&["End"]);
    assert!(page.text("#story").ends_with("{B, A} becomes B."), "{}", page.text("#story"));
    assert_eq!(page.text("#min .state"), "C B dead");
    page.enter("ba");
    assert_eq!(page.browser.texts("output"), ["in A: accepted", "in B: accepted"]);
    page.assert_ran_alone_and_without_error();
}

#[test]
fn no_name_of_the_authors_goes_to_another_state() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("given.fa");
    std::fs::write(&file, "δ a\n→B {B,q0}\n*q0 -\n").unwrap();
    let Some(mut page) = Page::open(&["draw", file.to_str().unwrap()]) else { return };
    assert_eq!(page.text("#dfa .state"), "D0{B} D1{B,q0}");
    assert_eq!(page.text("#min .state"), "D0 D1");
}

#[test]
fn every_stage_fits_a_projector() {
    for book in ["sipser", "hopcroft", "dragon"] {
        let Some(mut page) = Page::open(&["draw", "(a+b)*abb", "--construction", book]) else {
            return;
        };
        page.press(&["End"]);
        // The whole screen, and what a browser's own bars leave of it.
        for height in [768, 650] {
            page.browser.resize(1366, height);
            assert_eq!(page.browser.cut_off(), json!([]), "{book} at {height}");
        }
    }
}

#[test]
fn no_state_is_hidden_until_the_reader_zooms() {
    let Some(mut page) = Page::open(&["draw", "0(0+1)*0+1(0+1)*1+0+1"]) else { return };
    page.press(&["End"]);
    for [width, height] in [[360, 700], [1366, 650]] {
        page.browser.resize(width, height);
        assert_eq!(page.browser.cut_off(), json!([]), "at {width}");
    }
    (0..3).for_each(|_| page.browser.click("#nfa [title='Zoom in']"));
    assert_ne!(page.browser.cut_off(), json!([]));
    page.browser.click("#nfa [title^='Show the whole']");
    assert_eq!(page.browser.cut_off(), json!([]));
    page.browser.click("#nfa [title='Full screen']");
    assert_eq!(
        page.browser
            .eval("document.querySelector('#nfa .picture').clientWidth > 0.95 * innerWidth"),
        true
    );
    page.assert_ran_alone_and_without_error();
}

#[test]
fn thompsons_construction_is_shown_a_subexpression_at_a_time() {
    let Some(mut page) = Page::open(&DRAGON) else { return };
    page.browser.eval("document.getElementById('thompson').click()");
    assert_eq!(page.text("#nfa .state:not(.pending)"), "");
    page.press(&["ArrowRight"; 3]);
    assert_eq!(page.text("#story .current"), "a ∪ b");
    assert_eq!(page.text("#nfa .state:not(.pending)"), "1 2 3 4 5 6");
    assert_eq!(page.text("#nfa .edge.reached"), "ε ε ε ε");
    page.press(&["ArrowRight"; 2]);
    assert_eq!([page.text("#story .current"), page.text("#nfa .state.current")], ["a", "7 8"]);
    page.press(&["End"]);
    assert_eq!(page.text("#story .current"), "(a ∪ b)*abb");
    assert_eq!(page.browser.texts("#nfa .pending").len(), 0);
    page.assert_ran_alone_and_without_error();
}

#[test]
fn the_page_fits_a_phone() {
    let Some(mut page) = Page::open(&DRAGON) else { return };
    page.browser.resize(360, 700);
    page.enter(&"ab".repeat(60));
    assert_eq!(page.browser.eval("document.documentElement.scrollWidth"), 360);
    let controls = page.browser.eval("document.getElementById('controls').offsetHeight");
    assert!(controls.as_u64().unwrap() < 700 / 3, "the controls take {controls} pixels");
}

#[test]
fn the_page_keeps_text_as_text() {
    let folder = tempdir().unwrap();
    let Some(mut page) = Page::open(&["draw", &awkward_automaton(folder.path())]) else { return };
    assert_eq!(page.browser.texts("#dfa .state"), AWKWARD_NAMES);
    page.press(&["ArrowRight"]);
    assert!(page.text("#story").contains("{</script>, <!--<b>, "));
    page.enter(r#"<&"\%$#_"#);
    assert_eq!(page.browser.texts("output.accepted").len(), 2);
    page.enter("<b>x");
    assert_eq!(page.browser.texts("b, script").len(), 2, "the page has its own two scripts");
    page.assert_ran_alone_and_without_error();
}

#[test]
fn no_text_overlaps_in_real_fonts() {
    let Some(mut browser) = Browser::start() else { return };
    let folder = tempdir().unwrap();
    for file in draw_all(folder.path(), "svg") {
        browser.open(&file);
        let faults = browser.eval(include_str!("overlaps.js"));
        assert_eq!(faults, json!([]), "{:?}", browser.texts("title"));
    }
}

#[test]
fn ink_and_paper_follow_the_colour_scheme() {
    let (Some(mut browser), folder) = (Browser::start(), tempdir().unwrap()) else { return };
    let file = folder.path().join("a.svg");
    write(&["draw", "a"], &file);
    browser.open(&file);
    let brightness = "['rect', 'text'].map(it => +getComputedStyle(document.querySelector(it)).fill.match(/\\d+/))";
    for (scheme, paper_and_ink) in [("light", [255, 31]), ("dark", [13, 230])] {
        let features = json!([{ "name": "prefers-color-scheme", "value": scheme }]);
        browser.call("Emulation.setEmulatedMedia", json!({ "features": features }));
        assert_eq!(browser.eval(brightness), json!(paper_and_ink));
    }
}
