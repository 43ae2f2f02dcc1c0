//! A result that cannot be parted from its question.

/// The result can be had only by naming the question, or together with it, so no view can show it
/// beside a program, an input or an instance that it is not about.
#[derive(PartialEq)]
pub struct Answered<Q, R> {
    question: Q,
    result: R,
}

impl<Q: PartialEq, R> Answered<Q, R> {
    pub fn new(question: Q, result: R) -> Self {
        Self { question, result }
    }

    /// The result, if this is what was asked.
    pub fn to(&self, question: &Q) -> Option<&R> {
        (self.question == *question).then_some(&self.result)
    }

    /// For a view that shows what was asked, too.
    pub fn with_question(&self) -> (&Q, &R) {
        (&self.question, &self.result)
    }
}
