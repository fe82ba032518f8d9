//! The map's input as a lesson page shows it, with the numbers that the page mentions highlighted.

use crate::reserve::{ExitId, JunctionId, Reserve};
use serde::Serialize;

/// A map with more junctions would not fit, so only its header and its highlighted lines are shown.
const MAX_LINES: usize = 6;

/// The position of one number in the input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cell {
    /// The number of junctions.
    Junctions,
    BirdBox,
    /// The left limit.
    Left,
    /// The right limit.
    Right,
    /// The number of exits that a junction has.
    Exits(JunctionId),
    /// The junction that an exit leads to.
    To(ExitId),
    Minutes(ExitId),
    Angle(ExitId),
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct InputLine {
    /// The junction that the line describes, or `None` for the header line.
    pub junction: Option<JunctionId>,
    /// The line's numbers, in groups that are kept together. An exit's three numbers are one group.
    pub groups: Vec<Vec<InputNumber>>,
    /// Whether the page mentions any number on this line.
    pub marked: bool,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct InputNumber {
    pub value: u32,
    /// The index of the number's highlight colour, if the page mentions it.
    pub tint: Option<usize>,
}

/// Returns the road from each of these junction numbers to the next, or `None` if one does not exist. Where several
/// roads join two junctions, the first one listed is used.
pub fn roads(reserve: &Reserve, junctions: &[&str]) -> Option<Vec<ExitId>> {
    let junction = |word: &str| reserve.known_junction(JunctionId(word.parse().ok()?)).ok();
    let road = |pair: &[&str]| {
        let to = junction(pair[1])?;
        reserve.exits_of(junction(pair[0])?).find(|(_, exit)| exit.to == to).map(|(id, _)| id)
    };
    junctions.windows(2).map(road).collect()
}

impl Cell {
    /// Returns the cell that a fact such as `angle 1 2` names, or `None` if the fact is not a number of the input.
    pub fn named(reserve: &Reserve, fact: &str) -> Option<Self> {
        let road = |from, to| roads(reserve, &[from, to])?.pop();
        Some(match fact.split_whitespace().collect::<Vec<_>>()[..] {
            ["junctions"] => Self::Junctions,
            ["box"] => Self::BirdBox,
            ["left"] => Self::Left,
            ["right"] => Self::Right,
            ["exits", junction] => {
                Self::Exits(reserve.known_junction(JunctionId(junction.parse().ok()?)).ok()?)
            }
            ["to", from, to] => Self::To(road(from, to)?),
            ["time", from, to] => Self::Minutes(road(from, to)?),
            ["angle", from, to] => Self::Angle(road(from, to)?),
            _ => return None,
        })
    }

    /// Returns the number as it appears in a sentence, with a degree sign if it is an angle.
    pub fn text(self, reserve: &Reserve) -> String {
        let unit = if matches!(self, Self::Left | Self::Right | Self::Angle(_)) { "°" } else { "" };
        format!("{}{unit}", self.value(reserve))
    }

    fn value(self, reserve: &Reserve) -> u32 {
        match self {
            Self::Junctions => reserve.junction_count() as u32,
            Self::BirdBox => reserve.bird_box().0,
            Self::Left => reserve.limits().left.into(),
            Self::Right => reserve.limits().right.into(),
            Self::Exits(junction) => reserve.exits_of(junction).len() as u32,
            Self::To(exit) => reserve.exit(exit).to.0,
            Self::Minutes(exit) => reserve.exit(exit).minutes,
            Self::Angle(exit) => reserve.exit(exit).angle.degrees().into(),
        }
    }
}

/// Returns the lines of the input to show. Each mentioned number's tint is its index in `mentioned`.
pub fn lines(reserve: &Reserve, mentioned: &[Cell]) -> Vec<InputLine> {
    let number = |&cell: &Cell| InputNumber {
        value: cell.value(reserve),
        tint: mentioned.iter().position(|&each| each == cell),
    };
    let line = |junction, groups: Vec<Vec<Cell>>| InputLine {
        junction,
        marked: groups.iter().flatten().any(|cell| mentioned.contains(cell)),
        groups: groups.iter().map(|group| group.iter().map(number).collect()).collect(),
    };
    let header = line(None, vec![vec![Cell::Junctions, Cell::BirdBox, Cell::Left, Cell::Right]]);
    let junctions = reserve.junctions().map(|junction| {
        let exits =
            reserve.exits_of(junction).map(|(id, _)| vec![Cell::To(id), Cell::Minutes(id), Cell::Angle(id)]);
        line(Some(junction), [vec![Cell::Exits(junction)]].into_iter().chain(exits).collect())
    });
    [header]
        .into_iter()
        .chain(junctions.filter(|line| line.marked || reserve.junction_count() <= MAX_LINES))
        .collect()
}
