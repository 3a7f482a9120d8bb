//! The `kleene` command.

fn main() -> std::process::ExitCode {
    kleene::run_command()
}
