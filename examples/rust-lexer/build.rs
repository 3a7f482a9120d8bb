fn main() {
    kleene::Build::new().file("rust.kleene").run();
}
