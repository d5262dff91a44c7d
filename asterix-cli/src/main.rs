//! The `asterix` program.

fn main() -> std::process::ExitCode {
    // The shells of Windows leave wildcards to the program.
    asterix_cli::run(wild::args_os()).into()
}
