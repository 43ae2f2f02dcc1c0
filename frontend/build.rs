//! Lists the programs of `examples/` for the gallery, so that adding one needs no code.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let folder = Path::new("../examples").canonicalize()?;
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut rows = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        // File managers leave files of their own, such as `._NAME` and `Thumbs.db`.
        let is_litter = name.starts_with('.') || name.ends_with(".db") || name.ends_with(".ini");
        if path.is_file() && path.extension().is_some() && !is_litter {
            rows.push(format!("File {{ name: {name:?}, source: include_str!({path:?}) }},\n"));
        }
    }
    rows.sort();
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("examples.rs"), format!("&[\n{}]", rows.concat()))
}
