//! Records the junctions and input numbers that a page mentions, so that the map and the input can highlight them.

use super::input::{self, Cell, InputLine};
use crate::page_model::overlay::Overlay;
use crate::page_model::words::Wording;
use crate::reserve::{ExitId, JunctionId, Reserve};

/// The junctions and input numbers that a page's text has mentioned so far.
pub struct Mentions<'a> {
    reserve: &'a Reserve,
    /// Whether the page shows the map's input. If it does not, numbers are bold but have no tint.
    shows_input: bool,
    /// The input numbers, in order of first mention. A number's index in this list is its tint.
    cells: Vec<Cell>,
    junctions: Vec<JunctionId>,
}

impl<'a> Mentions<'a> {
    pub fn new(reserve: &'a Reserve, shows_input: bool) -> Self {
        Self { reserve, shows_input, cells: Vec::new(), junctions: Vec::new() }
    }

    /// Records a number of the input, and returns it as text in its tint.
    pub fn number(&mut self, cell: Cell) -> Wording {
        let tint = self.cells.iter().position(|&mentioned| mentioned == cell).unwrap_or(self.cells.len());
        if tint == self.cells.len() {
            self.cells.push(cell);
        }
        Wording::tinted(cell.text(self.reserve), self.shows_input.then_some(tint))
    }

    /// Records a junction, and returns it as text.
    pub fn junction(&mut self, junction: JunctionId) -> Wording {
        if !self.junctions.contains(&junction) {
            self.junctions.push(junction);
        }
        junction.into()
    }

    /// Returns an overlay that highlights `roads` and the mentioned junctions and angles. The tractor stands at the
    /// end of `arrival`, if that is given.
    pub fn overlay(&self, roads: Vec<ExitId>, arrival: Option<ExitId>) -> Overlay {
        let angle = |cell: &Cell| if let Cell::Angle(exit) = *cell { Some(exit) } else { None };
        let angles = self.cells.iter().filter_map(angle).collect();
        Overlay::Pointing { roads, arrival, junctions: self.junctions.clone(), angles }
    }

    /// Returns the input with the mentioned numbers tinted, or no lines if the page does not show the input.
    pub fn input_lines(&self) -> Vec<InputLine> {
        if self.shows_input { input::lines(self.reserve, &self.cells) } else { Vec::new() }
    }
}
