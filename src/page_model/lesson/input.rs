//! The map's input as a page shows it, with the numbers in question marked.

use crate::reserve::{ExitId, JunctionId, Reserve};
use serde::Serialize;

/// Of a larger map, only the lines with a mark are shown.
const MOST_LINES: usize = 6;

/// One number of the input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cell {
    Junctions,
    BirdBox,
    Left,
    Right,
    Exits(JunctionId),
    To(ExitId),
    Minutes(ExitId),
    Angle(ExitId),
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct InputLine {
    /// `None` for the first line.
    pub junction: Option<JunctionId>,
    /// Each exit's three numbers make one group.
    pub groups: Vec<Vec<InputNumber>>,
    pub marked: bool,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct InputNumber {
    pub value: u32,
    pub tint: Option<usize>,
}

/// The roads that join these junctions, one after another.
pub fn roads(reserve: &Reserve, junctions: &[&str]) -> Option<Vec<ExitId>> {
    let junction = |word: &str| reserve.known_junction(JunctionId(word.parse().ok()?)).ok();
    let road = |pair: &[&str]| {
        let to = junction(pair[1])?;
        reserve.exits_of(junction(pair[0])?).find(|(_, exit)| exit.to == to).map(|(id, _)| id)
    };
    junctions.windows(2).map(road).collect()
}

impl Cell {
    /// The number that a fact reads, if it reads just one.
    pub fn of(reserve: &Reserve, fact: &str) -> Option<Self> {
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

    pub fn value(self, reserve: &Reserve) -> u32 {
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

pub fn lines(reserve: &Reserve, cited: &[Cell]) -> Vec<InputLine> {
    let number = |&cell: &Cell| InputNumber {
        value: cell.value(reserve),
        tint: cited.iter().position(|&each| each == cell),
    };
    let line = |junction, groups: Vec<Vec<Cell>>| InputLine {
        junction,
        marked: groups.iter().flatten().any(|cell| cited.contains(cell)),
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
        .chain(junctions.filter(|line| line.marked || reserve.junction_count() <= MOST_LINES))
        .collect()
}
