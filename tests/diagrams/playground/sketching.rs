//! The stops of the tour that arrange and draw automata.

use serde_json::{Value, json};
use tempfile::tempdir;

use super::Page;
use crate::browser::{Phase, Pixel, Pointer};

pub fn hides_no_state(page: &mut Page) {
    for expression in ["0(0+1)*0+1(0+1)*1+0+1", "(a+b)*abaababaab(a+b)*", "if+int+in+for"] {
        page.open(&format!("#expr={expression}"));
        for [width, height] in [[1366, 650], [360, 700]] {
            page.browser.resize(width, height);
            assert_eq!(page.browser.cut_off(), json!([]), "{expression} at {width}");
        }
    }
}

/// Where a state stands, in the units of its picture.
fn centre(page: &mut Page, state: &str) -> [f64; 2] {
    let ring = format!("document.querySelector('{state} circle')");
    let centre = page.browser.eval(&format!("['cx', 'cy'].map(it => +{ring}.getAttribute(it))"));
    serde_json::from_value(centre).unwrap()
}

/// Takes hold of an element, and moves it without letting go.
fn pull(page: &mut Page, pointer: Pointer, selector: &str, [across, down]: [f64; 2]) -> Pixel {
    let [x, y] = page.browser.middle(selector);
    page.browser.point(pointer, Phase::Down, [x, y]);
    for share in [0.5, 1.0] {
        page.browser.point(pointer, Phase::Move, [x + share * across, y + share * down]);
    }
    page.browser.eval("new Promise(requestAnimationFrame)");
    [x + across, y + down]
}

pub fn keeps_a_dragged_state_in_every_download(page: &mut Page) {
    const STATE: &str = "#min [data-state=\"1\"]";
    const HEAD: &str =
        "document.querySelector('#min [data-from=\"0\"][data-to=\"1\"] polygon').points[0]";
    page.open("#expr=(0+1)*01");
    let [_, old_y] = centre(page, STATE);
    let pixel = pull(page, Pointer::Mouse, STATE, [0.0, -60.0]);
    let [x, y] = centre(page, STATE);
    assert!(y < old_y - 30.0);
    let reach = page.browser.eval(&format!("Math.hypot({HEAD}.x - {x}, {HEAD}.y - {y})"));
    assert!(reach.as_f64().unwrap() < 30.0, "the arrow follows before the state is dropped");
    page.browser.point(Pointer::Mouse, Phase::Up, pixel);
    page.until("location.hash.includes('at=min~')");

    let link = page.browser.eval("location.hash");
    page.open(link.as_str().unwrap());
    assert_eq!(centre(page, STATE), [x, y]);
    let [start_x, start_y] = centre(page, "#min .state");
    let folder = tempdir().unwrap();
    let place = json!({ "behavior": "allow", "downloadPath": folder.path() });
    page.browser.call("Page.setDownloadBehavior", place);
    let [svg, tikz, json] = ["min.svg", "min.tex", "min-table.json"].map(|name| {
        page.browser.eval(&format!("document.querySelector('[data-file=\"{name}\"]').click()"));
        String::from_utf8(page.saved(folder.path(), name).unwrap()).unwrap()
    });
    assert!(svg.contains(&format!(r#"<circle cx="{x}" cy="{y}""#)), "{svg}");
    let state = &serde_json::from_str::<Value>(&json).unwrap()["states"][1];
    assert_eq!([&state["x"], &state["y"]], [x, y]);
    let written = tikz.split_once("(s1) at (").unwrap().1.split_once(')').unwrap().0;
    for (centimetres, pixels) in written.split(", ").zip([x - start_x, start_y - y]) {
        assert!((centimetres.parse::<f64>().unwrap() - 0.024 * pixels).abs() < 0.01, "{tikz}");
    }

    page.browser.eval("document.querySelector('#min .picture').focus()");
    page.press(&["Enter", "Enter", "ArrowDown"]);
    assert_eq!(centre(page, STATE), [x, y + 15.0]);
    page.click("#dfa [aria-pressed]");
    page.until("!document.querySelector('#dfa .state').textContent.includes('{')");
}

fn drawn_state(number: usize) -> String {
    format!("#draw [data-state=\"{number}\"]")
}

fn tap(page: &mut Page, pointer: Pointer, selector: &str) {
    let middle = page.browser.middle(selector);
    page.browser.tap(pointer, middle);
    page.settle();
}

/// Draws two states side by side, the second of which accepts.
fn draw_two_states(page: &mut Page, pointer: Pointer) {
    for across in [-80.0, 80.0] {
        let [x, y] = page.browser.middle("#draw .picture");
        page.browser.tap(pointer, [x + across, y]);
        page.settle();
    }
    page.click("[data-act=toggle]");
}

fn connect(page: &mut Page, pointer: Pointer, from: usize, label: &str, to: usize) {
    tap(page, pointer, &drawn_state(from));
    page.click("[data-act=connect]");
    tap(page, pointer, &drawn_state(to));
    page.press(&[label, "Enter"]);
}

/// The names of the arrows, as a screen reader says them.
fn arrows(page: &mut Page) -> Value {
    page.browser.eval("[...document.querySelectorAll('#draw .edge')].map(it => it.ariaLabel)")
}

pub fn draws_by_mouse_and_compares(page: &mut Page) {
    page.open("#expr=(0+1)*1&view=draw");
    draw_two_states(page, Pointer::Mouse);
    for (from, label, to) in [(0, "0", 0), (0, "1", 1), (1, "1", 1)] {
        connect(page, Pointer::Mouse, from, label, to);
    }
    page.click("#tab-compare");
    assert_eq!(page.text("#verdict .rejected, #verdict code"), "Not equivalent 101");
    page.click("#tab-draw");
    connect(page, Pointer::Mouse, 1, "0", 0);
    page.click("#undo");
    assert_eq!(arrows(page).as_array().unwrap().len(), 3);
    page.click("#redo");
    page.click("#tab-compare");
    assert_eq!(page.text("#verdict .accepted"), "Equivalent");
}

pub fn draws_by_keyboard(page: &mut Page) {
    page.open("#expr=&view=draw");
    page.browser.eval("document.querySelector('#draw .picture').focus()");
    let type_in = |page: &mut Page, keys: &[&str]| keys.iter().for_each(|key| page.press(&[key]));
    type_in(page, &["n", "n", "n", "a", "s", "r", "z", "Enter", "t", "Enter", "a", "b", "Enter"]);
    assert!(page.text("#problems").contains("`ab` is not a list of symbols"));
    type_in(page, &["Escape", "t", "Enter", "a", ",", "b", "Enter"]);
    page.browser.eval(&format!("document.querySelector('{}').focus()", drawn_state(0)));
    type_in(page, &["t", "Tab", "Tab", "Enter", "Enter"]);
    assert_eq!(arrows(page), json!(["q0 → z on ε", "z → z on a,b"]));
    page.browser.eval(&format!("document.querySelector('{}').focus()", drawn_state(0)));
    type_in(page, &["Delete"]);
    let drawing: Value = serde_json::from_str(page.source().as_str().unwrap()).unwrap();
    assert_eq!([&drawing["start"], &drawing["states"][0]["name"]], ["z", "q1"]);
    assert_eq!(
        (&drawing["states"][1]["accepting"], arrows(page)),
        (&json!(true), json!(["z → z on a,b"]))
    );
}

pub fn draws_by_touch(page: &mut Page) {
    page.browser.resize(360, 700);
    page.open("#expr=&view=draw");
    draw_two_states(page, Pointer::Finger);
    connect(page, Pointer::Finger, 0, "a", 1);
    assert_eq!(arrows(page), json!(["q0 → q1 on a"]));
    let [_, old_y] = centre(page, &drawn_state(1));
    let pixel = pull(page, Pointer::Finger, &drawn_state(1), [0.0, -70.0]);
    page.browser.point(Pointer::Finger, Phase::Up, pixel);
    page.until(&format!("JSON.parse(input('expr').value).states[1].y < {old_y} - 40"));
}
