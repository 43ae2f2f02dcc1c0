//! Installs the npm packages and runs `scripts/bundle.ts`, which lays out the site.

use crate::{Mode, Result, tool};
use std::fs;
use std::path::Path;

const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };
const NO_NODE: &str = "Node.js and npm are missing. Run `scripts/run`, or:
    sudo apt-get install nodejs npm";

pub fn install_packages(root: &Path) -> Result {
    tool::answer(tool::command(NPM).arg("--version")).ok_or(NO_NODE)?;
    let lock = fs::read(root.join("package-lock.json"))?;
    let installed = root.join("node_modules/.installed-lock.json");
    if fs::read(&installed).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    let options = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
    tool::run(tool::command(NPM).current_dir(root).arg("ci").args(options))?;
    Ok(fs::write(installed, lock)?)
}

pub fn build(root: &Path, bindings: &Path, mode: Mode, site: &Path) -> Result {
    let mut npm = tool::command(NPM);
    npm.current_dir(root).args(["run", "--silent", "bundle", "--"]).arg(bindings).arg(site);
    tool::run(npm.args((mode == Mode::Quick).then_some("--quick")))
}
