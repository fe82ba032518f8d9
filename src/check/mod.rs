//! Tests a contestant's program: finds a map on which it fails, makes that map smaller, and names the mistake.

mod extremes;
mod fault;
mod forecast;
mod probe;
mod random;
mod shrink;
mod sketch;
mod suspects;
mod test_set;
mod trial;

pub use fault::{Fault, Outcome};
pub(crate) use forecast::Answer;
pub(crate) use suspects::Suspects;
pub use test_set::{TestCase, test_set};
pub use trial::check;
