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

    /// Replaces the word, as pasting does.
    fn enter(&mut self, word: &str) {
        self.browser.eval("document.getElementById('word').select()");
        self.browser.call("Input.insertText", json!({ "text": word }));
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
    assert!(page.text("#story").ends_with("its 5 states to 4."));
    assert_eq!(page.browser.texts(".pending").len(), 0);

    // Past the choice of mode, the word, First and Back, to Next.
    page.press(&["Home", "Tab", "Tab", "Tab", "Tab", "Tab", "Enter"]);
    assert_eq!(page.text("#count"), "1 / 12");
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
fn the_page_fits_a_phone() {
    let Some(mut page) = Page::open(&DRAGON) else { return };
    let phone = json!({ "width": 360, "height": 700, "deviceScaleFactor": 2, "mobile": true });
    page.browser.call("Emulation.setDeviceMetricsOverride", phone);
    page.enter(&"ab".repeat(60));
    assert_eq!(page.browser.eval("document.documentElement.scrollWidth"), 360);
    let controls = page.browser.eval("document.getElementById('controls').offsetHeight");
    assert!(controls.as_u64().unwrap() < 700 / 3, "the controls take {controls} pixels");
}

#[test]
fn the_page_keeps_text_as_text() {
    let folder = tempdir().unwrap();
    let Some(mut page) = Page::open(&["draw", &awkward_automaton(folder.path())]) else { return };
    assert_eq!(page.browser.texts("#nfa .state"), AWKWARD_NAMES);
    page.press(&["ArrowRight", "ArrowRight"]);
    assert!(page.text("#story").starts_with("A = {</script>} on"));
    page.enter(r#"<&"\%$#_"#);
    assert_eq!(page.browser.texts("output.accepted").len(), 3);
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
