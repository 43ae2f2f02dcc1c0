//! The checker, tested through source text.

mod budgets;
mod cases;
mod coverage;
mod graphs;
mod outputs;
mod programs;
mod promela;
mod reductions;
mod rewrites;
mod spin;
mod stories;
mod support;
mod verdicts;
mod waits;
