//! Our reading of random graphs, against what `dot` makes of them.

use std::collections::BTreeSet;

use kleene::{Format, Nfa};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use serde_json::Value;

use crate::tools::{find, run};

const GRAPHS: usize = 150;

/// A graph with no double circle or no label at all may be refused as ambiguous, so each begins with both.
const OPENING: &str = "s [shape=point]; p [shape=doublecircle]; s -> p; p -> p [label=0]";

/// The accepting states, and each transition as `from`, `on` and `to`.
type Automaton = (BTreeSet<String>, BTreeSet<[String; 3]>);

fn one_of(choices: &'static [&'static str]) -> impl Strategy<Value = &'static str> + Clone {
    prop::sample::select(choices)
}

/// Statements, with subgraphs that may be opened again and may stand at either end of an edge.
fn statements() -> impl Strategy<Value = String> {
    let node = one_of(&["a", "b", "\"c\"", "d:n", "a, d", "<b>"]);
    let edge_attributes = one_of(&[
        "",
        "[label=0]",
        "[label=\"1\"]",
        "[label=2, key=k]",
        "[key=k][label=3]",
        "[key=j; label=4]",
        "[key=k]",
        "[style=invis]",
        "[style=\"bold,invis\", key=k]",
        "[style=solid label=5]",
        "[dir=back, label=6]",
        "[dir=both]",
    ]);
    let simple = prop_oneof![
        (node.clone(), one_of(&["", "[shape=doublecircle]", "[shape=circle]", "[peripheries=2]"]))
            .prop_map(|(node, attributes)| format!("{node} {attributes};")),
        (node.clone(), node.clone(), edge_attributes.clone())
            .prop_map(|(from, to, attributes)| format!("{from} -> {to} {attributes}")),
        one_of(&[
            "node [shape=doublecircle]",
            "NODE [shape=circle];",
            "edge [label=7]",
            "edge [label=8, style=invis]",
            "edge [style=\"\"]",
            "edge [key=k]",
            "rankdir = LR",
            "/* a -> b [label=9] */",
            "// digraph { a -> d }",
        ])
        .prop_map(String::from),
    ];
    let list = |one: BoxedStrategy<String>| {
        prop::collection::vec(one, 0..5).prop_map(|all| all.join("\n"))
    };
    let nested = simple.prop_recursive(3, 24, 4, move |inner| {
        let opener = one_of(&["", "subgraph", "subgraph x", "subgraph x", "subgraph y"]);
        let subgraph =
            (opener, list(inner)).prop_map(|(opener, body)| format!("{opener} {{\n{body}\n}}"));
        let end = prop_oneof![subgraph.clone(), node.clone().prop_map(String::from)];
        let chain = (prop::collection::vec(end, 2..4), edge_attributes.clone());
        prop_oneof![
            subgraph,
            chain.prop_map(|(ends, attributes)| format!("{} {attributes}", ends.join(" -> ")))
        ]
    });
    list(nested.boxed())
}

fn graphs() -> impl Strategy<Value = String> {
    let header =
        one_of(&["digraph {", "strict digraph G {", "/* digraph { } */ DiGraph // x\n\"G\"\n{"]);
    (header, statements()).prop_map(|(header, body)| {
        // What a key means in a strict graph depends on the subgraph that the edge is in.
        let body = if header.starts_with("strict") { body.replace("key=", "id=") } else { body };
        format!("{header}\n{OPENING}\n{body}\n}}\n")
    })
}

fn ours(graph: &str) -> Automaton {
    let nfa = Nfa::parse(graph).unwrap_or_else(|error| panic!("{graph}{error}"));
    let file: Value = serde_json::from_str(&nfa.to_table(Format::Json).unwrap()).unwrap();
    let accepting = items(&file, "states").filter(|state| state["accepting"] == true);
    let transitions =
        items(&file, "transitions").map(|it| ["from", "on", "to"].map(|key| text(it, key)));
    (accepting.map(|state| text(state, "name")).collect(), transitions.collect())
}

/// What a graph shows, from the JSON that `dot` makes of it.
fn theirs(graph: &Value) -> Automaton {
    let name = |index: &Value| text(&graph["objects"][index.as_u64().unwrap() as usize], "name");
    let subgraphs = graph["_subgraph_cnt"].as_u64().unwrap() as usize;
    let is_double = |node: &&Value| node["shape"] == "doublecircle" || node["peripheries"] == "2";
    let accepting = items(graph, "objects").skip(subgraphs).filter(is_double);
    let mut transitions = BTreeSet::new();
    for edge in items(graph, "edges").filter(|edge| !text(edge, "style").contains("invis")) {
        let (from, on, to) = (name(&edge["tail"]), text(edge, "label"), name(&edge["head"]));
        if edge["dir"] == "back" || edge["dir"] == "both" {
            transitions.insert([to.clone(), on.clone(), from.clone()]);
        }
        if edge["dir"] != "back" && from != "s" {
            transitions.insert([from, on, to]);
        }
    }
    (accepting.map(|node| text(node, "name")).collect(), transitions)
}

fn items<'a>(object: &'a Value, key: &str) -> impl Iterator<Item = &'a Value> {
    object[key].as_array().into_iter().flatten()
}

fn text(object: &Value, key: &str) -> String {
    object[key].as_str().unwrap_or_default().into()
}

#[test]
fn a_graph_means_what_graphviz_makes_of_it() {
    let Some(dot) = find(&["dot"]) else { return };
    let (mut runner, strategy) = (TestRunner::deterministic(), graphs());
    let folder = tempfile::tempdir().unwrap();
    for _ in 0..GRAPHS {
        let graph = strategy.new_tree(&mut runner).unwrap().current();
        std::fs::write(folder.path().join("m.dot"), &graph).unwrap();
        let drawn =
            serde_json::from_str(&run(dot, folder.path(), &["-Tdot_json", "m.dot"])).unwrap();
        assert_eq!(ours(&graph), theirs(&drawn), "{graph}");
    }
}
