//! Diagrams of automata and trees.
