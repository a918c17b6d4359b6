//! The `pcf-lcd-sim` binary, which `cargo sim` runs.

fn main() -> std::process::ExitCode {
    pcf_lcd_sim::cli::main()
}
