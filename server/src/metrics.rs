//! What this process has done, in the form that Prometheus reads.

use crate::store::{Lane, Store, now};
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::Registry;
use std::sync::LazyLock;
use std::time::Duration;

pub static METRICS: LazyLock<Metrics> = LazyLock::new(Metrics::new);

type Labels = Vec<(&'static str, String)>;

pub struct Metrics {
    requests: Family<Labels, Counter>,
    request_seconds: Histogram,
    grades: Family<Labels, Counter>,
    grade_seconds: Histogram,
    pub reused: Counter,
    pub crashes: Counter,
    pub connections: Gauge,
}

impl Metrics {
    fn new() -> Self {
        Self {
            requests: Family::default(),
            request_seconds: Histogram::new(exponential_buckets(0.001, 2.0, 14)),
            grades: Family::default(),
            grade_seconds: Histogram::new(exponential_buckets(0.0625, 2.0, 14)),
            reused: Counter::default(),
            crashes: Counter::default(),
            connections: Gauge::default(),
        }
    }

    pub fn answered(&self, route: &str, status: u16, took: Duration) {
        let labels = vec![("route", route.to_owned()), ("status", status.to_string())];
        self.requests.get_or_create(&labels).inc();
        self.request_seconds.observe(took.as_secs_f64());
    }

    pub fn graded(&self, outcome: &str, waited: Duration) {
        self.grades.get_or_create(&vec![("outcome", outcome.to_owned())]).inc();
        self.grade_seconds.observe(waited.as_secs_f64());
    }

    /// The queue's figures come from the database, and so cover every process.
    pub async fn report(&self, store: &Store) -> String {
        let [waiting, oldest] = [(); 2].map(|()| Family::<Labels, Gauge>::default());
        let up: Gauge = Gauge::default();
        for lane in Lane::ALL {
            let Ok((count, since)) = store.backlog(lane).await else { break };
            let labels = vec![("lane", lane.name().to_owned())];
            waiting.get_or_create(&labels).set(count);
            oldest.get_or_create(&labels).set(since.map_or(0, |since| (now() - since) / 1000));
            up.set(1);
        }
        let mut all = Registry::with_prefix("cobegin");
        all.register("requests", "Requests answered", self.requests.clone());
        all.register("request_seconds", "Time to answer", self.request_seconds.clone());
        all.register("connections", "Connections to the site", self.connections.clone());
        all.register("grades", "Submissions graded", self.grades.clone());
        all.register("grade_seconds", "Time from submission to grade", self.grade_seconds.clone());
        all.register(
            "grades_reused",
            "Grades copied from an equal submission",
            self.reused.clone(),
        );
        all.register("grader_crashes", "Graders that died", self.crashes.clone());
        all.register("jobs", "Submissions that wait for a grade", waiting);
        all.register("oldest_job_seconds", "How long the oldest has waited", oldest);
        all.register("database_up", "Whether the database answers", up);
        let mut text = String::new();
        prometheus_client::encoding::text::encode(&mut text, &all).ok();
        text
    }
}
