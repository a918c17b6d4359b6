//! The `pcf-lcd-codegen` binary.

fn main() -> std::process::ExitCode {
    pcf_lcd_codegen::cli::main()
}
