fn main() {
    kleene::Build::new().file("logs.kleene").run();
}
