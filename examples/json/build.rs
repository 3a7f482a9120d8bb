fn main() {
    kleene::Build::new().file("json.kleene").run();
}
