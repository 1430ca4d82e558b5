//! The `gensokyo` command.

fn main() -> std::process::ExitCode {
    gensokyo::cli::run()
}
