//! The checker, tested through source text.

mod budgets;
mod cases;
mod graphs;
mod outputs;
mod programs;
mod promela;
mod reductions;
mod spin;
mod stories;
mod support;
mod verdicts;
