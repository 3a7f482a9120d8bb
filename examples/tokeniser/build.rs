fn main() {
    kleene::Build::new().file("cl100k.kleene").run();
}
