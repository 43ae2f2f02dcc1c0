//! The checker beside SPIN, as whole processes: `cargo bench --bench checker`.
//! It needs `spin`, `gcc` and GNU `time`. The variable `COBEGIN` names another binary to measure.

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::time::Instant;

static COBEGIN: LazyLock<String> =
    LazyLock::new(|| std::env::var("COBEGIN").unwrap_or(env!("CARGO_BIN_EXE_cobegin").to_owned()));
const TWINS: [&str; 4] = ["buffer", "filter-lock", "counter", "philosophers"];
const AS_SPIN: &str = "--json --safety --semaphores busy";

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

struct Bench {
    folder: tempfile::TempDir,
}

impl Bench {
    fn command(&self, tool: &str, arguments: &str) -> Command {
        let mut command = Command::new(tool);
        command
            .args(arguments.split_whitespace())
            .current_dir(self.folder.path())
            .stdin(Stdio::null());
        command
    }

    /// The median of the seconds that it takes, and what it prints.
    fn time(&self, runs: usize, tool: &str, arguments: &str) -> (f64, String) {
        let once = |_| {
            let started = Instant::now();
            let output = self
                .command(tool, arguments)
                .output()
                .unwrap_or_else(|error| panic!("cannot run {tool}: {error}"));
            (started.elapsed().as_secs_f64(), String::from_utf8_lossy(&output.stdout).into_owned())
        };
        let mut all: Vec<_> = (0..runs).map(once).collect();
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        all.swap_remove(runs / 2)
    }

    fn peak_megabytes(&self, arguments: &str) -> f64 {
        let output = self
            .command("time", "-f %M")
            .arg(&*COBEGIN)
            .args(arguments.split(' '))
            .output()
            .expect("GNU time is needed");
        let kibibytes: f64 =
            String::from_utf8_lossy(&output.stderr).lines().last().unwrap().parse().unwrap();
        kibibytes / 1024.0
    }

    /// Copies a file here, with one piece of its text replaced if need be.
    fn bring(&self, path: &str, name: &str, (old, new): (&str, &str)) {
        let text = std::fs::read_to_string(in_repository(path)).unwrap();
        assert!(text.contains(old), "{path} lacks {old}");
        std::fs::write(self.folder.path().join(name), text.replacen(old, new, 1)).unwrap();
    }

    fn load(&self, name: &str, change: (&str, &str)) {
        self.bring(&format!("bench/{name}.pas"), "a.pas", change);
    }

    /// Seconds, and the states stored.
    fn prove(&self, runs: usize, flags: &str) -> (f64, f64) {
        let (seconds, report) = self.time(runs, &COBEGIN, &format!("check a.pas {flags}"));
        let report: Value = serde_json::from_str(&report).unwrap();
        assert_eq!(report["verdict"], "ok");
        (seconds, report["states"].as_f64().unwrap())
    }

    fn build_pan(&self) -> f64 {
        self.time(1, "spin", "-a a.pml").0 + self.time(1, "gcc", "-O2 -DSAFETY -o pan pan.c").0
    }

    fn pan(&self, runs: usize, flags: &str) -> (f64, String) {
        let (seconds, said) =
            self.time(runs, self.folder.path().join("pan").to_str().unwrap(), flags);
        assert!(said.contains("errors: 0"), "{said}");
        (seconds, said)
    }

    fn cases(&self) {
        std::fs::write(self.folder.path().join("a.pml"), "init { skip }").unwrap();
        let spin = self.build_pan() + self.pan(1, "").0;
        let table =
            std::fs::read_to_string(in_repository("interpreter/tests/cases/expected.tsv")).unwrap();
        let time_row = |row: &str| {
            let row: Vec<_> = row.split('\t').collect();
            self.bring(&format!("interpreter/tests/cases/{}", row[0]), "a.pas", ("", ""));
            let command = if row[2].starts_with("outcomes") { "outcomes" } else { "check" };
            let (seconds, said) = self.time(21, &COBEGIN, &format!("{command} a.pas {}", row[1]));
            assert!(
                command == "outcomes" || said.lines().last().unwrap().starts_with(row[2]),
                "{said}"
            );
            seconds
        };
        let mut times: Vec<_> = table.lines().skip(1).map(time_row).collect();
        times.sort_by(f64::total_cmp);
        let (median, slowest) = (times[times.len() / 2], times[times.len() - 1]);
        println!(
            "Cases: median {:.1} ms, slowest {:.1} ms. spin + gcc + pan on an empty model: {spin:.2} s, {:.0} times the slowest.\n",
            1e3 * median,
            1e3 * slowest,
            spin / slowest
        );
    }

    fn twins(&self) {
        println!(
            "| Program | `pan` | Cobegin | Ratio | States, `pan` | States | `pan`'s memory for states | Whole process |"
        );
        println!("| --- | --- | --- | --- | --- | --- | --- | --- |");
        let mut product = 1.0;
        for name in TWINS {
            self.bring(&format!("bench/{name}.pml"), "a.pml", ("", ""));
            self.load(name, ("", ""));
            self.build_pan();
            let (theirs, said) = self.pan(1, "-m10000000 -w24 -n");
            let figure = |label| {
                said.lines()
                    .find(|line| line.contains(label))
                    .unwrap()
                    .split_whitespace()
                    .next()
                    .unwrap()
                    .parse::<f64>()
                    .unwrap()
            };
            let (ours, states) = self.prove(7, &format!("{AS_SPIN} --threads 1"));
            println!(
                "| {name} | {theirs:.2} s | {ours:.3} s | {:.0} | {} | {states} | {:.0} MB | {:.0} MB |",
                theirs / ours,
                figure("states, stored"),
                figure("actual memory usage for states"),
                self.peak_megabytes(&format!("check a.pas {AS_SPIN} --threads 1")),
            );
            product *= theirs / ours;
        }
        println!("\nGeometric mean: {:.0} times.\n", product.powf(1.0 / TWINS.len() as f64));
    }

    fn growth(&self) {
        println!(
            "| Program | States | One thread | Two | Ratio | Bytes a state |\n| --- | --- | --- | --- | --- | --- |"
        );
        self.load("buffer", ("", ""));
        let idle = self.peak_megabytes(&format!("check a.pas {AS_SPIN} --threads 1"));
        for (name, change) in [
            ("filter-lock", ("", "")),
            ("counter", ("", "")),
            ("counter", ("rounds = 8", "rounds = 12")),
        ] {
            self.load(name, change);
            let [(one, states), (two, _)] =
                [1, 2].map(|threads| self.prove(5, &format!("{AS_SPIN} --threads {threads}")));
            let bytes = (self.peak_megabytes(&format!("check a.pas {AS_SPIN} --threads 1")) - idle)
                * 1048576.0
                / states;
            println!(
                "| {name} {} | {states} | {one:.3} s | {two:.3} s | {:.2} | {bytes:.0} |",
                change.1,
                one / two
            );
        }
    }

    fn others(&self) {
        self.load("ten-meals", ("", ""));
        println!(
            "\nFive philosophers, ten meals each: {:.2} s.",
            self.prove(3, "--json --threads 1").0
        );
        self.load("twenty-additions", ("", ""));
        let (seconds, said) = self.time(5, &COBEGIN, "outcomes a.pas --json --threads 1");
        assert_eq!(
            serde_json::from_str::<Value>(&said).unwrap()["outputs"].as_array().unwrap().len(),
            39
        );
        println!("Two processes that add 1 twenty times: {seconds:.3} s.");
        self.load("sequential", ("", ""));
        let steps = 300_000_000;
        let seconds = self.time(3, &COBEGIN, &format!("run a.pas --seed 1 --max-steps {steps}")).0;
        println!(
            "Sequential code: {:.0} million instructions a second.",
            f64::from(steps) / seconds / 1e6
        );
    }
}

fn main() {
    let bench = Bench { folder: tempfile::tempdir().unwrap() };
    bench.cases();
    bench.twins();
    bench.growth();
    bench.others();
}
