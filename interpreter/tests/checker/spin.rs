//! The checker against SPIN, which must be installed along with a C compiler.

use crate::promela::{Twins, generate};
use crate::support::*;
use cobegin_interpreter::*;
use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

fn run(folder: &Path, line: &str) -> String {
    let mut words = line.split(' ');
    let name = words.next().unwrap();
    let tool = if name == "pan" { folder.join(name) } else { name.into() };
    let output = Command::new(tool).args(words).current_dir(folder).output();
    let output = output.unwrap_or_else(|error| {
        panic!("cannot run `{line}` (scripts/install --tests gets it): {error}")
    });
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success(), "`{line}` in {}: {text}", folder.display());
    text
}

fn finds(folder: &Path, flags: &str, error: &str) -> bool {
    let text = run(folder, &format!("pan -m200000 -w16 -n {flags}"));
    assert!(!text.contains("max search depth too small") && text.contains("errors: "), "{text}");
    assert_eq!(text.contains("errors: 0"), !text.contains(&format!("pan:1: {error}")), "{text}");
    !text.contains("errors: 0")
}

/// Whether an assertion fails; and if none does, whether everyone can block, and whether a fair run goes on for ever.
fn spins_answer(twins: &Twins, folder: &Path) -> [bool; 3] {
    std::fs::write(folder.join("twin.pml"), &twins.promela).unwrap();
    run(folder, "spin -a twin.pml");
    run(folder, "cc -w -DSAFETY -o pan pan.c");
    let fails = finds(folder, "-E", "assertion violated");
    let blocks = !fails && finds(folder, "-A", "invalid end state");
    let cycles = twins.must_end && !fails && !blocks && {
        run(folder, "cc -w -DNP -DNFAIR=3 -DNOREDUCE -o pan pan.c");
        finds(folder, "-l -f", "non-progress cycle")
    };
    [fails, blocks, cycles]
}

fn our_answer(twins: &Twins) -> [bool; 3] {
    let (program, options) = (program(&twins.pascal), CheckOptions::default());
    let found = listed(&program, &options);
    let safe = checked(&program, &CheckOptions { scope: Scope::Safety, ..options.clone() }).verdict
        == Verdict::Ok;
    assert_eq!(safe, !found.can_fail && !found.can_deadlock, "{}", twins.pascal);
    let cycles = twins.must_end && safe && checked(&program, &options).verdict != Verdict::Ok;
    [found.can_fail, !found.can_fail && found.can_deadlock, cycles]
}

#[test]
fn spin_agrees() {
    let folder =
        Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("spin-{}", std::process::id()));
    std::fs::create_dir_all(&folder).unwrap();
    let mut answers = BTreeMap::new();
    for seed in seeds(0..24) {
        let twins = generate(seed);
        let answer = our_answer(&twins);
        assert_eq!(
            answer,
            spins_answer(&twins, &folder),
            "seed {seed}\n{}\n{}",
            twins.pascal,
            twins.promela
        );
        *answers.entry(answer).or_insert(0) += 1;
    }
    std::fs::remove_dir_all(folder).unwrap();
    println!("[fails, blocks, cycles]: {answers:?}");
    assert!(answers.len() >= 3, "the programs are too much alike: {answers:?}");
}
