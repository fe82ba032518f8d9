//! Passes a reader's elements and progress to the caller, and enforces the size limits.

use super::elements::Element;
use crate::osm::{ImportBounds, ImportError};

/// The most way nodes and relation members that a file may list, as a multiple of the limit on elements.
///
/// Real files list little more than one for each element. Without this limit, a few huge ways could fill the memory.
const LISTED_PER_ELEMENT: u64 = 4;

pub(super) struct Stream<'a> {
    bounds: &'a ImportBounds,
    progress: &'a mut dyn FnMut(f64),
    on_element: &'a mut dyn FnMut(Element<'_>),
    elements: u64,
    /// The total number of way nodes and relation members so far.
    listed: u64,
    inflated_bytes: u64,
    percent: u64,
    /// The progress percentages at the start and the end of the current pass over the file.
    pass: [u64; 2],
}

impl<'a> Stream<'a> {
    pub fn new(
        bounds: &'a ImportBounds,
        progress: &'a mut dyn FnMut(f64),
        on_element: &'a mut dyn FnMut(Element<'_>),
    ) -> Self {
        Self {
            bounds,
            progress,
            on_element,
            elements: 0,
            listed: 0,
            inflated_bytes: 0,
            percent: 0,
            pass: [0, 100],
        }
    }

    pub fn emit(&mut self, element: Element<'_>) -> Result<(), ImportError> {
        let (elements, listed) = match element {
            Element::Node { .. } => (1, 0),
            Element::Way { nodes, .. } => (1, nodes.len()),
            Element::Relation { members, .. } => (1, members.len()),
            Element::Bounds(_) | Element::Generator(_) => (0, 0),
        };
        self.elements += elements;
        self.listed += listed as u64;
        let most = self.bounds.elements;
        if self.elements > most {
            return Err(self.bounds.exceeded("has more than", most, "nodes, ways and relations"));
        }
        let most = most.saturating_mul(LISTED_PER_ELEMENT);
        if self.listed > most {
            return Err(self.bounds.exceeded("lists more than", most, "members of ways and relations"));
        }
        (self.on_element)(element);
        Ok(())
    }

    pub fn count_inflated(&mut self, bytes: usize) -> Result<(), ImportError> {
        self.inflated_bytes += bytes as u64;
        if self.inflated_bytes > self.bounds.inflated_bytes {
            return Err(self.bounds.exceeded("unpacks to more than", self.bounds.inflated_bytes, "bytes"));
        }
        Ok(())
    }

    /// Starts a pass over the file, during which the progress rises from its current value to `percent`.
    pub fn start_pass(&mut self, percent: u64) {
        self.pass = [self.percent, percent];
    }

    /// Reports that `done` of the current pass's `of` bytes have been read.
    pub fn report(&mut self, done: usize, of: usize) {
        let [from, to] = self.pass;
        let percent = from + (to - from) * done as u64 / of.max(1) as u64;
        if percent > self.percent {
            self.percent = percent;
            (self.progress)(percent as f64 / 100.0);
        }
    }
}
