fn main() -> std::process::ExitCode {
    cobegin::cli::main()
}
