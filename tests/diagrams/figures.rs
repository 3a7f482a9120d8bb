//! Automata that books draw in a particular way are drawn that way.

use std::collections::BTreeSet;
use std::path::Path;

use crate::tools::{attempt, kleene, write};

/// The centre of each state, in the order of the table's rows.
fn centres(arguments: &[&str]) -> Vec<[f64; 2]> {
    let svg = kleene(arguments);
    let document = roxmltree::Document::parse(&svg).unwrap();
    let states = document.descendants().filter(|node| node.attribute("class") == Some("state"));
    let rings = states.map(|state| state.first_element_child().unwrap());
    rings.map(|ring| ["cx", "cy"].map(|it| ring.attribute(it).unwrap().parse().unwrap())).collect()
}

fn columns_and_rows(centres: &[[f64; 2]]) -> [usize; 2] {
    [0, 1].map(|axis| BTreeSet::from_iter(centres.iter().map(|at| at[axis] as i64)).len())
}

fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

#[test]
fn a_product_is_a_grid() {
    let folder = tempfile::tempdir().unwrap();
    let table = folder.path().join("product.fa");
    let [two_a, three_a, three_b] = ["(b*ab*a)*b*", "(b*ab*ab*a)*b*", "a*(ba*ba*ba*)*"];
    for (first, stage, shape) in
        [(two_a, "dfa", [3, 2]), (two_a, "min", [3, 2]), (three_a, "dfa", [3, 3])]
    {
        write(&["combine", "intersection", first, three_b, "--stage", stage], &table);
        let centres = centres(&["draw", table.to_str().unwrap(), "--stage", "nfa"]);
        assert_eq!(columns_and_rows(&centres), shape, "{first} at stage {stage}");
        assert!(centres.iter().all(|at| at[0] >= centres[0][0] && at[1] >= centres[0][1]));
    }
}

#[test]
fn the_third_symbol_from_the_end_is_two_rows() {
    assert_eq!(columns_and_rows(&centres(&["draw", "(0+1)*1(0+1)(0+1)"])), [4, 2]);
}

#[test]
fn a_counter_is_a_ring() {
    for counter in ["(a^{12})*", "b*((ab*)^{12})*"] {
        let ring = centres(&["draw", counter]);
        for state in 0..12 {
            let [next, opposite] = [1, 6].map(|on| distance(ring[state], ring[(state + on) % 12]));
            assert!((opposite / next - 3.86).abs() < 0.02, "{counter}: {ring:?}");
        }
    }
    assert_eq!(columns_and_rows(&centres(&["draw", "(aaa)*"])), [3, 1], "a short cycle is a row");
}

#[test]
fn dead_states_are_dashed() {
    let dashed = |arguments: &[&str]| -> Vec<String> {
        let dot = kleene(&[&["dot"], arguments].concat());
        let lines = dot.lines().filter(|line| line.contains("style=dashed"));
        lines.map(|line| line.split('"').nth(1).unwrap().to_owned()).collect()
    };
    assert_eq!(dashed(&["ab"]), ["q2"]);
    assert_eq!(dashed(&["∅"]), ["q0"]);
    assert_eq!(dashed(&["ab", "--partial"]), [""; 0]);
    assert_eq!(dashed(&["(0+1)*01"]), [""; 0]);
    let svg = kleene(&["draw", "ab"]);
    assert!(svg.contains("stroke-dasharray") && svg.contains("A dashed state is dead"));
}

/// A JFLAP file with a state at each position, each leading to the next by `read`.
fn jflap(folder: &Path, positions: &[[i32; 2]], read: &str) -> String {
    let mut xml = String::from("<structure><type>fa</type><automaton>");
    for (id, [x, y]) in positions.iter().enumerate() {
        let (mark, next) = (if id == 0 { "initial" } else { "final" }, (id + 1) % positions.len());
        xml += &format!(r#"<state id="{id}" name="q{id}"><x>{x}</x><y>{y}</y><{mark}/></state>"#);
        xml += &format!(
            "<transition><from>{id}</from><to>{next}</to><read>{read}</read></transition>"
        );
    }
    let file = folder.join("given.jff");
    std::fs::write(&file, xml + "</automaton></structure>").unwrap();
    file.display().to_string()
}

#[test]
fn a_jflap_file_keeps_its_positions() {
    let folder = tempfile::tempdir().unwrap();
    let given = [[400, 300], [100, 320], [250, 40]];
    // On a string, reading adds states between the author's.
    for read in ["a", "abc"] {
        let file = jflap(folder.path(), &given, read);
        let drawn = centres(&["draw", &file, "--stage", "nfa"]);
        let scale = (drawn[1][0] - drawn[0][0]) / -300.0;
        assert!((1.0..2.0).contains(&scale), "{drawn:?}");
        for (at, given) in drawn.iter().zip(given) {
            let expected = [f64::from(given[0] - 400) * scale, f64::from(given[1] - 300) * scale];
            assert!(
                distance([at[0] - drawn[0][0], at[1] - drawn[0][1]], expected) < 0.5,
                "{drawn:?}"
            );
        }
        let afresh = centres(&["draw", &file, "--stage", "nfa", "--relayout"]);
        assert!(afresh.iter().all(|at| at[0] >= afresh[0][0]), "the start is leftmost");
    }
}

#[test]
fn states_on_top_of_each_other_are_laid_out_afresh() {
    let folder = tempfile::tempdir().unwrap();
    let arguments = ["draw", &jflap(folder.path(), &[[5, 5], [5, 5]], "a"), "--stage", "nfa"];
    assert!(String::from_utf8(attempt(&arguments).stderr).unwrap().contains("laid out afresh"));
    let drawn = centres(&arguments);
    assert!(distance(drawn[0], drawn[1]) > 80.0);
}

fn is_row(centres: &[[f64; 2]]) -> bool {
    centres.is_sorted_by(|left, right| left[0] < right[0] && left[1] == right[1])
}

#[test]
fn a_search_for_a_substring_is_a_row() {
    for search in ["(a+b)*abaababaab(a+b)*", "(a+b)*abaabab", "(a+b+c)*abcab(a+b+c)*"] {
        assert!(is_row(&centres(&["draw", search])), "{search}");
    }
}

#[test]
fn states_that_come_in_one_order_are_a_row() {
    let drawn = centres(&["draw", "a*b*c*"]);
    assert!(is_row(&drawn[..3]), "{drawn:?}");
}

#[test]
fn a_vending_machines_amounts_run_in_order() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("vending.fa");
    // No coin leads from 20¢ to 25¢, and the last sum starts again.
    let table = "δ d q\n→0¢ 10¢ 25¢\n25¢ 35¢ 35¢\n20¢ 35¢ 35¢\n10¢ 20¢ 35¢\n*35¢ 10¢ 25¢\n";
    std::fs::write(&file, table).unwrap();
    let drawn = centres(&["draw", file.to_str().unwrap(), "--stage", "nfa"]);
    assert!(is_row(&[0, 3, 2, 1, 4].map(|row| drawn[row])), "{drawn:?}");
}

#[test]
fn a_busy_dead_state_keeps_out_of_the_way() {
    const KEYWORDS: &str = "if+int+in+for+float";
    let drawn = centres(&["draw", KEYWORDS]);
    let (start, dead, end) = (0, 1, 6);
    for (state, at) in drawn.iter().enumerate().filter(|&(state, _)| state != dead) {
        assert!(
            at[1] < drawn[dead][1] && (drawn[start][0]..=drawn[end][0]).contains(&at[0]),
            "{state}: {drawn:?}"
        );
    }
    let svg = kleene(&["draw", KEYWORDS]);
    assert_eq!(
        [">other<", ">Σ<", "opacity=\"0.55\""].map(|it| svg.matches(it).count()),
        [8, 2, 10]
    );
}

#[test]
fn subsets_can_be_hidden() {
    let arguments = ["draw", "a*b", "--stage", "dfa", "--no-subsets"];
    assert!(kleene(&arguments[..4]).contains(">{0,") && !kleene(&arguments).contains(">{0,"));
}

#[test]
fn json_keeps_its_positions_exactly() {
    let folder = tempfile::tempdir().unwrap();
    let [file, copy] = ["given.json", "copy.json"].map(|name| folder.path().join(name));
    let states = r#"[{"name": "p", "x": 300, "y": -40.5}, {"name": "q", "accepting": true, "x": 240, "y": 20}]"#;
    std::fs::write(&file, format!(r#"{{"start": "p", "states": {states}, "transitions": [{{"from": "p", "on": "a", "to": "q"}}]}}"#)).unwrap();
    write(&["table", file.to_str().unwrap(), "--stage", "nfa"], &copy);
    assert_eq!(
        centres(&["draw", copy.to_str().unwrap(), "--stage", "nfa"]),
        [[300.0, -40.5], [240.0, 20.0]]
    );
}
