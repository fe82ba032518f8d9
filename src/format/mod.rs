//! Reads and writes the text of a map and the saved document, and reports errors in the input.

mod contest;
mod decode;
mod diagnostic;
mod document;
mod lexer;
mod outline;
mod parser;
mod paste;
mod plural;
mod signs;
mod turn_times;
mod write;
mod xml;

pub use decode::decode;
pub(crate) use decode::join;
pub use diagnostic::{Diagnostic, Sample};
pub use document::{Document, DocumentError, SavedCamera, SavedCheck, SavedView, View};
pub(crate) use outline::{Outline, Role};
pub(crate) use paste::read_at_most;
pub use paste::{Reading, read};
pub(crate) use plural::counted;
pub(crate) use write::rewrite;
pub(crate) use xml::xml_text;
