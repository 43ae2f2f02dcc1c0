//! Building from a checkout, on systems that are imitated by stand-ins for their tools.

#[path = "../../build/grader.rs"]
mod grader;

use crate::support::cobegin;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::Command;

fn write(root: &Path, path: &str, text: &str) {
    fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
    fs::write(root.join(path), text).unwrap();
}

/// Whether `scripts/install` succeeds, and what it says, where these are the only tools beside Rust.
fn install(host: &str, tools: &[(&str, &str)]) -> (bool, String) {
    let folder = tempfile::tempdir().unwrap();
    let rustc = format!("case $2 in host-tuple) echo {host};; *) echo /nowhere;; esac");
    let rust = [("cargo", ""), ("rustc", rustc.as_str()), ("rustup", "echo rustup \"$@\"")];
    for (name, script) in rust.iter().chain(tools) {
        write(folder.path(), name, &format!("#!/bin/sh\n{script}\n"));
        fs::set_permissions(folder.path().join(name), PermissionsExt::from_mode(0o755)).unwrap();
    }
    let mut command = Command::new("/bin/bash");
    command.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/../scripts/install"));
    let output = command.env_clear().env("PATH", folder.path()).output().unwrap();
    (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn the_installer_asks_each_system_for_what_it_needs() {
    let (node, npm, cc) = (("node", "echo v22.1.0"), ("npm", ""), ("cc", ""));
    // Windows has a `timeout` too, which does something else.
    let (is_done, said) = install("x86_64-pc-windows-msvc", &[node, npm, ("timeout", "exit 1")]);
    assert!(is_done && said.contains("rustup target add wasm32-unknown-unknown"), "{said}");

    let (is_done, said) = install("aarch64-apple-darwin", &[node, npm, ("cc", "exit 1")]);
    assert!(!is_done && said.contains("xcode-select --install"), "{said}");

    for (tools, reason) in [
        (&[("node", "echo v18.19.0"), npm, cc][..], "v18.19.0"),
        (&[cc], "https://nodejs.org"),
        (&[node, npm], "gcc"),
    ] {
        let (is_done, said) = install("x86_64-unknown-linux-gnu", tools);
        assert!(!is_done && said.contains(reason) && !said.contains("rustc-web"), "{said}");
    }
}

#[test]
fn the_graders_digest_follows_what_can_change_a_grade_and_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path();
    let sources =
        ["Cargo.lock", "interpreter/src/stock/a.pm", "interpreter/src/a.rs", "lessons/src/a.rs"];
    sources.iter().for_each(|source| write(root, source, "one\n"));
    let mut digest = grader::digest(root).unwrap();
    write(root, "lessons/src/a.rs", "one\r\n");
    for added in [".DS_Store", "._a.rs", "Thumbs.db", "a.rs~"] {
        write(root, &format!("interpreter/src/{added}"), "");
    }
    assert_eq!(grader::digest(root).unwrap(), digest);
    for source in sources {
        write(root, source, "two\n");
        let before = std::mem::replace(&mut digest, grader::digest(root).unwrap());
        assert_ne!(digest, before, "{source}");
    }
}

#[test]
fn what_file_managers_leave_in_a_lesson_is_no_part_of_it() {
    let folder = tempfile::tempdir().unwrap();
    let trial = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/lessons/trial/.");
    assert!(Command::new("cp").args(["-R", trial]).arg(folder.path()).status().unwrap().success());
    let files = || cobegin::course::folders(Some(folder.path())).unwrap().remove(0).files;
    let before = files();
    for added in [".DS_Store", "._reference.pas", "Thumbs.db", "Desktop.ini", "__MACOSX/a.pas"] {
        write(folder.path(), &format!("count/right/{added}"), "\0");
    }
    assert_eq!(files(), before);
    let verified = cobegin(&["lessons", "verify", "--no-mutants"]).arg(folder.path()).output();
    assert!(verified.unwrap().status.success());
}
