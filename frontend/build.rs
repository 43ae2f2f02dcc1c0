//! Lists the programs of `examples/` for the gallery, so that adding one needs no code.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let folder = Path::new("../examples").canonicalize()?;
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut rows = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if let Some(name) =
            path.file_name().filter(|_| path.is_file() && path.extension().is_some())
        {
            rows.push(format!("File {{ name: {name:?}, source: include_str!({path:?}) }},\n"));
        }
    }
    rows.sort();
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("examples.rs"), format!("&[\n{}]", rows.concat()))
}
