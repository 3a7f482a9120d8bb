//! Counts the crossings in our pictures and in Graphviz's, from the SVG that each writes.

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::tempdir;

use crate::tools::{find, kleene, run};

type Point = [f64; 2];

fn parse(svg: &str) -> roxmltree::Document<'_> {
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    roxmltree::Document::parse_with_options(svg, options).unwrap()
}

/// `0->1` for an edge between the first two states, in our picture or in Graphviz's.
fn ends(edge: roxmltree::Node) -> String {
    let title = edge.children().find(|node| node.has_tag_name("title")).and_then(|it| it.text());
    let [from, to] = ["data-from", "data-to"].map(|name| edge.attribute(name).unwrap_or_default());
    title.map_or_else(|| format!("{from}->{to}"), String::from)
}

/// The edges that we draw in grey, and let cross others so as to keep a dead state out of the way.
fn faint_edges(svg: &str) -> Vec<String> {
    parse(svg)
        .descendants()
        .filter(|node| node.has_attribute("data-to") && node.has_attribute("opacity"))
        .map(ends)
        .collect()
}

/// Each edge of a picture but those `left_out`, as a chain of short straight pieces.
fn edges(svg: &str, left_out: &[String]) -> Vec<Vec<Point>> {
    const PIECES: u32 = 37;
    let document = parse(svg);
    let groups = document.descendants().filter(|node| node.attribute("class") == Some("edge"));
    let groups = groups.filter(|&group| !left_out.contains(&ends(group)));
    let paths = groups.flat_map(|group| group.children().filter_map(|node| node.attribute("d")));
    let flatten = |path: &str| {
        let numbers = path.split(['M', 'C', ',', ' ']).filter(|it| !it.is_empty());
        let numbers: Vec<f64> = numbers.map(|it| it.parse().unwrap()).collect();
        let mut points = vec![[numbers[0], numbers[1]]];
        for curve in numbers.windows(8).step_by(6) {
            for t in (1..=PIECES).map(|step| f64::from(step) / f64::from(PIECES)) {
                let u = 1.0 - t;
                let weights = [u * u * u, 3.0 * u * u * t, 3.0 * u * t * t, t * t * t];
                let blend = |axis| (0..4).map(|at| weights[at] * curve[2 * at + axis]).sum();
                points.push([blend(0), blend(1)]);
            }
        }
        points
    };
    paths.map(flatten).collect()
}

fn crossings(svg: &str, left_out: &[String]) -> usize {
    let side = |line: &[Point], [x, y]: Point| {
        let ([ax, ay], [bx, by]) = (line[0], line[1]);
        (bx - ax) * (y - ay) > (by - ay) * (x - ax)
    };
    let parts = |a: &[Point], b: &[Point]| side(a, b[0]) != side(a, b[1]);
    // Without this, rounding makes two distant pieces of one straight line seem to cross.
    let reaches = |a: &[Point], b: &[Point]| {
        (0..2).all(|axis| a[0][axis].max(a[1][axis]) >= b[0][axis].min(b[1][axis]))
    };
    let cross =
        |a: &[Point], b: &[Point]| reaches(a, b) && reaches(b, a) && parts(a, b) && parts(b, a);
    let (edges, mut count) = (edges(svg, left_out), 0);
    for (index, edge) in edges.iter().enumerate() {
        for piece in edges[..index].iter().flat_map(|other| other.windows(2)) {
            count += edge.windows(2).filter(|own| cross(own, piece)).count();
        }
    }
    count
}

#[test]
fn the_count_sees_a_crossing() {
    let edge = |path| format!(r#"<g class="edge"><path d="{path}"/></g>"#);
    let [level, wave] = ["M0,1 C30,1 60,1 90,1", "M10,-9 C20,40 60,40 70,-9"].map(edge);
    assert_eq!(crossings(&format!("<svg>{level}{wave}</svg>"), &[]), 2);
}

/// `KLEENE_AUTOMATA` names a folder of files to count in place of the fixtures. Each must be drawn.
#[test]
fn no_more_edges_cross_than_in_graphviz() {
    let Some(dot) = find(&["dot"]) else { return };
    let fixtures = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/automata");
    let source = std::env::var_os("KLEENE_AUTOMATA").unwrap_or(fixtures.into());
    let mut files: Vec<PathBuf> =
        fs::read_dir(source).unwrap().map(|entry| entry.unwrap().path()).collect();
    files.sort();
    let folder = tempdir().unwrap();
    let (mut pictures, mut totals) = (0, [0; 4]);
    for file in &files {
        for stage in ["nfa", "min"] {
            let subject = [file.to_str().unwrap(), "--stage", stage];
            let by_us = &kleene(&[&["draw", "--relayout"], &subject[..]].concat())[..];
            let graph = kleene(&[&["dot"], &subject[..]].concat());
            fs::write(folder.path().join("a.dot"), graph).unwrap();
            let by_dot = run(dot, folder.path(), &[Path::new("-Tsvg"), Path::new("a.dot")]);
            let faint = faint_edges(by_us);
            let counts = [(by_us, &faint[..]), (&by_dot, &faint), (by_us, &[]), (&by_dot, &[])];
            let counts = counts.map(|(svg, left_out)| crossings(svg, left_out));
            println!("{counts:?} {} at stage {stage}", file.display());
            pictures += 1;
            totals = std::array::from_fn(|index| totals[index] + counts[index]);
        }
    }
    let [ours, theirs, all_ours, all_theirs] = totals;
    println!("{pictures} pictures: {ours} crossings, and {theirs} in Graphviz's");
    println!("with the grey edges: {all_ours}, and {all_theirs} in Graphviz's");
    assert!(pictures > 0 && ours <= theirs);
}
