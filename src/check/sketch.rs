//! A contest map in a form that is easy to change.

use crate::format::read;
use crate::reserve::{Angle, Builder, Exit, ExitId, JunctionId, Limits, Reserve};

/// The contest's bounds.
pub const MOST_JUNCTIONS: usize = 1000;
pub const MOST_MINUTES: u32 = 20;
const MOST_EXITS: usize = 5;

/// A road as one of its junctions lists it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct End {
    pub junction: usize,
    pub minutes: u32,
    pub angle: Angle,
}

impl End {
    pub fn of(reserve: &Reserve, exit: ExitId) -> Self {
        let Exit { minutes, angle, .. } = *reserve.exit(exit);
        Self { junction: reserve.origin(exit).index(), minutes, angle }
    }
}

/// Junctions count from 0 here.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sketch {
    pub junctions: usize,
    pub bird_box: usize,
    pub limits: Limits,
    pub roads: Vec<[End; 2]>,
}

impl Sketch {
    pub fn of(reserve: &Reserve) -> Self {
        let end = |exit| End::of(reserve, exit);
        Self {
            junctions: reserve.junction_count(),
            bird_box: reserve.bird_box().index(),
            limits: reserve.limits(),
            roads: reserve.roads().map(|road| [end(road), end(reserve.exit(road).twin)]).collect(),
        }
    }

    /// For the project's own maps.
    pub fn parse(text: &str) -> Self {
        Self::of(&read(text).expect("a map that ships with the program").reserve)
    }

    /// For each junction, its own end of each of its roads and the junction at the other.
    fn lines(&self) -> Vec<Vec<(usize, End)>> {
        let mut lines = vec![Vec::new(); self.junctions];
        for &[a, b] in &self.roads {
            lines[a.junction].push((b.junction, a));
            lines[b.junction].push((a.junction, b));
        }
        for line in &mut lines {
            line.sort_by_key(|exit| exit.0);
        }
        lines
    }

    pub fn reserve(&self) -> Reserve {
        let mut builder = Builder::new(self.junctions, 2 * self.roads.len());
        for line in self.lines() {
            for (to, end) in line {
                builder.add_exit(JunctionId::at(to), end.minutes, end.angle);
            }
            builder.end_junction();
        }
        builder.finish(JunctionId::at(self.bird_box), self.limits).expect("a road has both its ends")
    }

    /// For each junction, whether roads join it to the biostation.
    fn connected(&self) -> Vec<bool> {
        let (lines, mut seen, mut stack) = (self.lines(), vec![false; self.junctions], vec![0]);
        while let Some(junction) = stack.pop() {
            if !std::mem::replace(&mut seen[junction], true) {
                stack.extend(lines[junction].iter().map(|exit| exit.0));
            }
        }
        seen
    }

    /// Within the contest's bounds, and with nothing that a right program might not expect: the map is in one
    /// piece, and no two exits of a junction share an angle.
    pub fn is_fair(&self) -> bool {
        let is_plain = |line: &Vec<(usize, End)>| {
            let clash = |(index, (to, end)): (usize, &(usize, End))| {
                *to == end.junction
                    || line[..index].iter().any(|other| other.0 == *to || other.1.angle == end.angle)
            };
            line.len() <= MOST_EXITS && !line.iter().enumerate().any(clash)
        };
        (1..self.junctions).contains(&self.bird_box)
            && [self.limits.left, self.limits.right].iter().all(|limit| (1..=Limits::WIDEST).contains(limit))
            && self.lines().iter().all(is_plain)
            && !self.connected().contains(&false)
    }

    /// Drops the junctions that roads no longer lead to, and renumbers. `None` if the bird box is one of them.
    pub fn trimmed(mut self) -> Option<Self> {
        let kept = self.connected();
        let numbers: Vec<usize> = kept
            .iter()
            .scan(0, |next, &is_kept| Some(std::mem::replace(next, *next + usize::from(is_kept))))
            .collect();
        self.roads.retain(|road| kept[road[0].junction]);
        self.roads.iter_mut().flatten().for_each(|end| end.junction = numbers[end.junction]);
        let junctions = kept.iter().filter(|&&is_kept| is_kept).count();
        kept[self.bird_box].then(|| Self { junctions, bird_box: numbers[self.bird_box], ..self })
    }
}
