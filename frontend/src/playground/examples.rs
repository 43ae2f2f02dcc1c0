//! The programs of `examples/`, by topic.

struct File {
    name: &'static str,
    source: &'static str,
}

const FILES: &[File] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));

pub struct Example {
    pub title: String,
    pub text: String,
    pub source: &'static str,
    pub is_c: bool,
    /// It has a fault on purpose.
    pub is_broken: bool,
}

pub fn sources() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|file| file.source)
}

pub fn source_of(stem: &str) -> Option<&'static str> {
    find(stem).map(|file| file.source)
}

fn find(stem: &str) -> Option<&'static File> {
    FILES.iter().find(|file| file.stem() == stem)
}

impl File {
    fn stem(&self) -> &'static str {
        self.name.split('.').next().unwrap_or_default()
    }

    fn example(&self, title: String, text: String) -> Example {
        let is_broken = blurb(self.source).starts_with("Broken");
        Example { title, text, source: self.source, is_c: self.name.ends_with(".c"), is_broken }
    }
}

/// The comment that a program starts with, leaving directives aside.
pub fn blurb(source: &str) -> &str {
    let line = source.lines().map(str::trim).find(|it| !it.is_empty() && !it.starts_with("{$"));
    let comment = |line| ["{", "//", "/*", "(*"].iter().find_map(|it| str::strip_prefix(line, it));
    line.and_then(comment).unwrap_or_default().trim_end_matches(['}', '*', '/', ')']).trim()
}

/// A file that [`described`] does not list comes last, under its own name and first comment.
pub fn by_topic() -> Vec<(String, Vec<Example>)> {
    let mut others: Vec<_> = FILES.iter().collect();
    let mut topics = Vec::new();
    for (topic, rows) in described() {
        others.retain(|file| rows.iter().all(|(stem, ..)| *stem != file.stem()));
        let example = |(stem, title, text)| Some(find(stem)?.example(title, text));
        topics.push((topic, rows.into_iter().filter_map(example).collect()));
    }
    let plain =
        |file: &&File| file.example(file.stem().replace('-', " "), blurb(file.source).into());
    topics.push((t!("topic-other"), others.iter().map(plain).collect()));
    topics
}

/// A file's name without its extension, its title, and what it shows.
type Row = (&'static str, String, String);

#[rustfmt::skip]
fn described() -> Vec<(String, Vec<Row>)> {
    vec![
        (t!("topic-races"), vec![
            ("lost-update", t!("example-lost-update"), t!("example-lost-update-text")),
            ("increment-in-c", t!("example-increment-in-c"), t!("example-increment-in-c-text")),
            ("parallel-sum", t!("example-parallel-sum"), t!("example-parallel-sum-text")),
            ("lock-free-counter", t!("example-lock-free-counter"), t!("example-lock-free-counter-text")),
        ]),
        (t!("topic-locks"), vec![
            ("peterson", t!("example-peterson"), t!("example-peterson-text")),
            ("dekker-in-c", t!("example-dekker-in-c"), t!("example-dekker-in-c-text")),
            ("polite-livelock", t!("example-polite-livelock"), t!("example-polite-livelock-text")),
            ("spin-lock-starvation", t!("example-spin-lock-starvation"), t!("example-spin-lock-starvation-text")),
            ("ticket-lock", t!("example-ticket-lock"), t!("example-ticket-lock-text")),
        ]),
        (t!("topic-semaphores"), vec![
            ("producer-consumer", t!("example-producer-consumer"), t!("example-producer-consumer-text")),
            ("philosophers-deadlock", t!("example-philosophers-deadlock"), t!("example-philosophers-deadlock-text")),
            ("philosophers-both-forks", t!("example-philosophers-both-forks"), t!("example-philosophers-both-forks-text")),
            ("barber-in-c", t!("example-barber-in-c"), t!("example-barber-in-c-text")),
            ("one-lane-bridge", t!("example-one-lane-bridge"), t!("example-one-lane-bridge-text")),
        ]),
        (t!("topic-monitors"), vec![
            ("monitor-buffer", t!("example-monitor-buffer"), t!("example-monitor-buffer-text")),
            ("readers-and-writers", t!("example-readers-and-writers"), t!("example-readers-and-writers-text")),
            ("philosophers-monitor-in-c", t!("example-philosophers-monitor-in-c"), t!("example-philosophers-monitor-in-c-text")),
            ("alarm-clock", t!("example-alarm-clock"), t!("example-alarm-clock-text")),
            ("mesa-allocator", t!("example-mesa-allocator"), t!("example-mesa-allocator-text")),
            ("region-buffer", t!("example-region-buffer"), t!("example-region-buffer-text")),
            ("resource-barrier", t!("example-resource-barrier"), t!("example-resource-barrier-text")),
        ]),
        (t!("topic-messages"), vec![
            ("mailbox-workers", t!("example-mailbox-workers"), t!("example-mailbox-workers-text")),
            ("channel-sieve", t!("example-channel-sieve"), t!("example-channel-sieve-text")),
            ("rendezvous-buffer", t!("example-rendezvous-buffer"), t!("example-rendezvous-buffer-text")),
            ("remote-call", t!("example-remote-call"), t!("example-remote-call-text")),
            ("ring-election", t!("example-ring-election"), t!("example-ring-election-text")),
        ]),
    ]
}

#[test]
fn every_example_is_shown_once_and_says_what_it_shows() {
    let shown: Vec<_> = by_topic().into_iter().flat_map(|(_, examples)| examples).collect();
    assert_eq!(shown.len(), FILES.len());
    assert!(shown.iter().all(|example| !example.text.is_empty()));
}
