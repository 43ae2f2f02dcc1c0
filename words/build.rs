//! Lists the translation files, so that a new language or file needs no change to the code.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    // The page fetches only the language that it needs, so its WebAssembly holds none.
    if env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        println!("cargo::rerun-if-changed=build.rs");
        return ["common.rs", "page.rs"].iter().try_for_each(|it| fs::write(out.join(it), "&[]"));
    }
    let locales = Path::new("../static/locales").canonicalize()?;
    println!("cargo::rerun-if-changed={}", locales.display());
    fs::write(out.join("common.rs"), table(&locales, "")?)?;
    fs::write(out.join("page.rs"), table(&locales, "page")?)
}

/// A Rust slice of `(language, text)`, for each `.ftl` file in that folder of every language.
fn table(locales: &Path, folder: &str) -> io::Result<String> {
    let mut rows = String::new();
    for language in entries(locales)? {
        let name = language.file_name().unwrap_or_default().to_string_lossy();
        for file in entries(&language.join(folder))? {
            if file.extension().is_some_and(|extension| extension == "ftl") {
                writeln!(rows, "({name:?}, include_str!({file:?})),").map_err(io::Error::other)?;
            }
        }
    }
    Ok(format!("&[\n{rows}]"))
}

fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    if !folder.is_dir() {
        return Ok(Vec::new());
    }
    let mut paths =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    // macOS leaves `.DS_Store`, and a `._NAME` beside each file on some disks.
    paths.retain(|path| !path.file_name().unwrap_or_default().as_encoded_bytes().starts_with(b"."));
    paths.sort();
    Ok(paths)
}
