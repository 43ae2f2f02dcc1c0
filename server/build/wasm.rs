//! Compiles the front end to WebAssembly and generates its JavaScript bindings.

use crate::{Mode, Result, tool};
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use wasm_bindgen_cli_support::Bindgen;

const TARGET: &str = "wasm32-unknown-unknown";
/// The crates of `frontend/modules/`. They share one compilation, and link side by side.
const MODULES: [&str; 2] = ["playground", "site"];
/// The compiler recurses on nested programs, and the linker's default of 1 MiB is tight for that.
const STACK: &str = "-Clink-arg=-zstack-size=4194304";
const NO_TOOLCHAIN: &str =
    "no Rust toolchain here can build WebAssembly. Run `scripts/run`, or one of:
    rustup target add wasm32-unknown-unknown
    sudo apt-get install --no-install-recommends rustc-web rust-web-src cargo-web";

pub fn build(root: &Path, target_folder: &Path, mode: Mode, bindings: &Path) -> Result {
    let profile = if mode == Mode::Full { "web" } else { "web-quick" };
    let mut cargo = own_cargo().or_else(debian_cargo).ok_or(NO_TOOLCHAIN)?;
    cargo
        .current_dir(root)
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", STACK)
        .args(["build", "--locked"])
        .args(MODULES.map(|module| format!("--package=cobegin-{module}")))
        .args(["--target", TARGET, "--profile", profile, "--target-dir"])
        .arg(target_folder);
    tool::run(&mut cargo)?;
    for module in MODULES {
        let built = target_folder.join(TARGET).join(profile).join(format!("cobegin_{module}.wasm"));
        Bindgen::new()
            .input_path(built)
            .out_name(module)
            .web(true)?
            .remove_name_section(mode == Mode::Full)
            .remove_producers_section(true)
            .generate(bindings)?;
    }
    Ok(())
}

/// The toolchain of the outer build, if it has the target's standard library.
fn own_cargo() -> Option<Command> {
    let rustc = env::var_os("RUSTC")?;
    if !sysroot(&rustc)?.join("lib/rustlib").join(TARGET).is_dir() {
        return None;
    }
    let mut cargo = tool::command(env::var_os("CARGO")?);
    cargo.env("RUSTC", rustc);
    Some(cargo)
}

/// Debian's toolchain, which builds the standard library from source. It ships no WebAssembly
/// linker, so it borrows the outer toolchain's.
fn debian_cargo() -> Option<Command> {
    const RUSTC: &str = "/usr/bin/rustc";
    const CARGO: &str = "/usr/bin/cargo";
    let library = sysroot(RUSTC)?.join("lib/rustlib/src/rust/library");
    let tools = sysroot(env::var_os("RUSTC")?)?.join("lib/rustlib").join(env::var_os("HOST")?);
    let linker = tools.join("bin/rust-lld");
    if !(library.is_dir() && linker.is_file() && Path::new(CARGO).is_file()) {
        return None;
    }
    let mut cargo = tool::command(CARGO);
    cargo
        .env("RUSTC", RUSTC)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker)
        .arg("-Zbuild-std=std,panic_abort");
    Some(cargo)
}

fn sysroot(rustc: impl Into<PathBuf>) -> Option<PathBuf> {
    tool::answer(tool::command(rustc.into()).args(["--print", "sysroot"])).map(PathBuf::from)
}
