//! Checks pictures by sampling points, rather than with the predicates that laid them out.

use petgraph::graph::{DiGraph, NodeIndex};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::geometry::{Point, Rect};
use super::{Arrow, Picture};
use crate::diagram::model::{Diagram, Form, Node, Outline};
use crate::stages::Language;
use crate::syntax::Syntax;
use crate::view::Stage;
use crate::{Construction, Expr};

const BOOKS: [Construction; 3] =
    [Construction::Sipser, Construction::Hopcroft, Construction::Dragon];

fn picture_of(text: &str, stage: Stage, book: Construction) -> Picture {
    let language = Language::of_expr(Expr::textbook(text).unwrap().0, Syntax::Textbook);
    let view = Language { book, ..language }.view(stage, None).unwrap();
    Picture::of(&Diagram::from(&view)).unwrap()
}

fn picture_of_edges(
    form: Form,
    nodes: usize,
    edges: impl IntoIterator<Item = (usize, usize, String)>,
) -> Picture {
    let mut graph = DiGraph::new();
    for index in 0..nodes {
        graph.add_node(Node {
            name: format!("q{index}"),
            subset: None,
            note: None,
            outline: Outline::Single,
        });
    }
    for (from, to, label) in edges {
        graph.update_edge(NodeIndex::new(from % nodes), NodeIndex::new(to % nodes), label);
    }
    let start = NodeIndex::new(0);
    Picture::of(&Diagram { caption: Vec::new(), form, graph, start, arrangement: None }).unwrap()
}

fn samples(count: u32) -> impl Iterator<Item = f64> + Clone {
    (0..=count).map(move |step| f64::from(step) / f64::from(count))
}

fn assert_nothing_touches(picture: &Picture) {
    let labels: Vec<Rect> =
        picture.arrows.iter().filter_map(|it| Some(it.label.as_ref()?.rect)).collect();
    for (index, a) in labels.iter().enumerate() {
        for b in &labels[..index] {
            let (apart, needed) = (a.centre() - b.centre(), (a.size() + b.size()) * 0.5);
            assert!(
                apart.x.abs() > needed.x || apart.y.abs() > needed.y,
                "labels {a:?} and {b:?} touch"
            );
        }
    }
    for (index, disc) in picture.discs.iter().enumerate() {
        let clears = |point: Point, room: f64| {
            (point - disc.circle.centre).length() > disc.circle.radius + room
        };
        assert!(
            picture.discs[..index]
                .iter()
                .all(|other| clears(other.circle.centre, other.circle.radius))
        );
        for label in labels.iter().filter(|label| !clears(label.centre(), label.size().length())) {
            let at = |x, y| label.min + Point::new(x * label.size().x, y * label.size().y);
            let mut points = samples(20).flat_map(|x| samples(20).map(move |y| at(x, y)));
            assert!(points.all(|point| clears(point, 0.0)), "a label touches state {index}");
        }
        for arrow in picture.arrows.iter().filter(|it| it.from != index && it.to != index) {
            let misses = samples(150).all(|t| clears(arrow.curve.at(t), 0.0));
            assert!(misses, "the edge from {} to {} runs through {index}", arrow.from, arrow.to);
        }
    }
}

/// No edge goes through a label, and no two labels stand together where their edges cross.
fn assert_labels_are_clear(picture: &Picture) {
    const TOGETHER: f64 = 12.0;
    let points = |arrow: &Arrow| Vec::from_iter(samples(400).map(|t| arrow.curve.at(t)));
    let lines = Vec::from_iter(picture.arrows.iter().map(points));
    let labelled = || {
        picture
            .arrows
            .iter()
            .zip(&lines)
            .filter_map(|(it, line)| Some((it.label.as_ref()?.rect, line)))
    };
    for (index, (label, line)) in labelled().enumerate() {
        assert!(
            lines.iter().flatten().all(|&point| label.distance(point) > 0.0),
            "an edge crosses {label:?}"
        );
        for (other_label, other_line) in labelled().take(index) {
            let is_near_both =
                |point: Point| label.distance(point).max(other_label.distance(point)) < TOGETHER;
            let side = |point: Point, piece: &[Point]| {
                let (along, across) = (piece[1] - piece[0], point - piece[0]);
                along.x * across.y > along.y * across.x
            };
            let parts = |a: &[Point], b: &[Point]| side(a[0], b) != side(a[1], b);
            let mut pieces = line.windows(2).filter(|piece| is_near_both(piece[0]));
            let crosses = |piece: &[Point]| {
                other_line.windows(2).any(|other| parts(piece, other) && parts(other, piece))
            };
            assert!(!pieces.any(crosses), "{label:?} and {other_label:?} share a crossing");
        }
    }
}

fn expression() -> impl Strategy<Value = String> {
    "[abε]".prop_recursive(4, 8, 2, |inner| {
        prop_oneof![
            (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("({a}|{b})")),
            (inner.clone(), inner.clone()).prop_map(|(a, b)| a + &b),
            inner.prop_map(|a| format!("({a})*")),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn nothing_touches_in_any_graph(
        nodes in 1..9usize,
        edges in prop::collection::vec((0..9usize, 0..9usize, "[01]|0,1|[!-~]{1,20}"), 0..18),
    ) {
        let picture = picture_of_edges(Form::Automaton, nodes, edges.clone());
        assert_nothing_touches(&picture);
        assert_labels_are_clear(&picture);
        // dagre names its own nodes from a counter that the whole process shares.
        let again = picture_of_edges(Form::Automaton, nodes, edges);
        assert_eq!(format!("{picture:?}"), format!("{again:?}"));
    }

    #[test]
    fn labels_are_clear_in_any_dfa_of_up_to_twenty_states(targets in prop::collection::vec(0..20usize, 8..=40)) {
        let edges = targets.iter().enumerate().map(|(edge, &to)| (edge / 2, to, (edge % 2).to_string()));
        assert_labels_are_clear(&picture_of_edges(Form::Automaton, targets.len().div_ceil(2), edges));
    }

    #[test]
    fn nothing_touches_at_any_stage(text in expression(), book in prop::sample::select(&BOOKS[..])) {
        for stage in [Stage::Nfa, Stage::Dfa, Stage::Min] {
            assert_nothing_touches(&picture_of(&text, stage, book));
        }
    }

    #[test]
    fn children_are_in_order_below_their_parent(climbs in prop::collection::vec(0..3usize, 1..30)) {
        let mut path = vec![0];
        let in_pre_order = climbs.iter().zip(1..).map(|(&climb, child)| {
            path.truncate(path.len().saturating_sub(climb).max(1));
            path.push(child);
            (path[path.len() - 2], child, "a".into())
        });
        let picture = picture_of_edges(Form::SyntaxTree, climbs.len() + 1, in_pre_order);
        assert_nothing_touches(&picture);
        let centre = |node: usize| picture.discs[node].circle.centre;
        for (index, arrow) in picture.arrows.iter().enumerate() {
            assert!(centre(arrow.from).y < centre(arrow.to).y);
            let mut elders = picture.arrows[..index].iter().filter(|it| it.from == arrow.from);
            assert!(elders.all(|elder| centre(elder.to).x < centre(arrow.to).x));
        }
    }
}

#[test]
fn labels_are_clear_in_textbook_automata() {
    for text in ["if+int+in+for+float", "(a+b)*abaababaab(a+b)*", "(a+b)*a(a+b)^{3}", "a*b*c*d*e*"]
    {
        assert_labels_are_clear(&picture_of(text, Stage::Min, Construction::Sipser));
    }
}

#[test]
fn nothing_touches_in_large_automata() {
    assert_nothing_touches(&picture_of("(a+b)*a(a+b)^{3}", Stage::Dfa, Construction::Sipser));
    let halves = (0..200).map(|edge| (edge / 2, edge, (edge % 2).to_string()));
    assert_nothing_touches(&picture_of_edges(Form::Automaton, 100, halves));
}

#[test]
fn thompsons_construction_is_drawn_as_the_dragon_book_draws_it() {
    let picture = picture_of("(a|b)*abb", Stage::Nfa, Construction::Dragon);
    let at: Vec<Point> = picture.discs.iter().map(|disc| disc.circle.centre).collect();
    let middle_of =
        |ends| picture.arrows.iter().find(|it| (it.from, it.to) == ends).unwrap().curve.at(0.5);
    assert!([0, 1, 6, 7, 8, 9, 10].is_sorted_by(|&a, &b| at[a].x < at[b].x && at[a].y == at[b].y));
    assert!(at[2].x == at[4].x && at[3].x == at[5].x, "the branches are parallel");
    let top_down = [middle_of((6, 1)), at[2], at[1], at[4], middle_of((0, 7))];
    assert!(top_down.is_sorted_by(|a, b| a.y < b.y), "the star's arcs are above and below");
}

#[test]
fn opposite_edges_curve_apart() {
    let picture = picture_of_edges(Form::Automaton, 2, [(0, 1, "a".into()), (1, 0, "b".into())]);
    let heights = [
        picture.arrows[0].curve.at(0.5),
        picture.discs[0].circle.centre,
        picture.arrows[1].curve.at(0.5),
    ];
    assert!(heights.is_sorted_by(|a, b| a.y + 8.0 < b.y));
}

#[test]
fn a_long_path_needs_little_stack() {
    let lay_out =
        || picture_of_edges(Form::Automaton, 300, (0..299).map(|at| (at, at + 1, "a".into())));
    let picture =
        std::thread::Builder::new().stack_size(256 << 10).spawn(lay_out).unwrap().join().unwrap();
    assert!(picture.discs.is_sorted_by(|a, b| a.circle.centre.x < b.circle.centre.x));
}
