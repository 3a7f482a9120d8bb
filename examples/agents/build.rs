fn main() {
    kleene::Build::new().file("agents.kleene").run();
}
