//! Builds the site that the binary embeds: the front end's WebAssembly, its glue and its styles.
//!
//! The environment variable `COBEGIN_FRONTEND` chooses how:
//!
//! - `full` (the default): optimised, as it ships.
//! - `quick`: compiled incrementally and barely compressed, for work on the front end.
//! - `skip`: not at all, for work on the rest. The server then answers every page with a notice.

mod bundle;
mod grader;
mod tool;
mod wasm;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const SWITCH: &str = "COBEGIN_FRONTEND";
const SOURCES: &[&str] = &[
    "Cargo.lock",
    "Cargo.toml",
    "examples",
    "frontend",
    "interpreter/src",
    "lessons/src",
    "package-lock.json",
    "server/api",
    "static",
    "words",
];

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Full,
    Quick,
}

fn main() -> ExitCode {
    let Err(error) = build() else { return ExitCode::SUCCESS };
    eprintln!("\nCould not build the front end: {error}");
    eprintln!("To build the command line alone, set {SWITCH}=skip.");
    ExitCode::FAILURE
}

fn build() -> Result {
    println!("cargo::rerun-if-env-changed={SWITCH}");
    // The macros that embed these do not notice new files.
    println!("cargo::rerun-if-changed=migrations");
    println!("cargo::rerun-if-changed=../lessons/course");
    for source in grader::SOURCES {
        println!("cargo::rerun-if-changed=../{source}");
    }
    println!("cargo::rustc-env=COBEGIN_GRADER_DIGEST={:016x}", grader::digest(Path::new(".."))?);
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let site = out.join("site");
    if site.exists() {
        fs::remove_dir_all(&site)?;
    }
    fs::create_dir_all(&site)?;
    let mode = match env::var(SWITCH).unwrap_or_default().as_str() {
        "" | "full" => Mode::Full,
        "quick" => Mode::Quick,
        "skip" => return Ok(()),
        other => return Err(format!("{SWITCH} is `{other}`; use full, quick or skip.").into()),
    };

    let package = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let root = package.parent().ok_or("the server has no workspace around it")?;
    for source in SOURCES.iter().map(|source| root.join(source)).filter(|path| path.exists()) {
        println!("cargo::rerun-if-changed={}", source.display());
    }
    bundle::install_packages(root)?;
    let bindings = out.join("bindings");
    wasm::build(root, &shared_target(&out), mode, &bindings)?;
    bundle::build(root, &bindings, mode, &site)
}

/// One folder for every outer profile, so that `test`, `clippy` and `--release` share one build.
fn shared_target(out: &Path) -> PathBuf {
    // OUT_DIR is <target>/<profile>/build/<package>/out.
    out.ancestors().nth(4).unwrap_or(out).join("frontend")
}
