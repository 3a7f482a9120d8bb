fn main() -> Result<(), Box<dyn std::error::Error>> {
    kleene::Build::new().file("calc.kleene").run();
    lalrpop::Configuration::new().emit_rerun_directives(true).use_cargo_dir_conventions().process()
}
