//! A contest map stored as a list of roads, which is easier to change than a [`Reserve`].

use crate::format::read;
use crate::reserve::{Angle, Builder, Exit, ExitId, JunctionId, Limits, Reserve};

/// The most junctions that the contest allows.
pub const MAX_JUNCTIONS: usize = 1000;
/// The longest time for a road that the contest allows.
pub const MAX_MINUTES: u32 = 20;
/// The most exits per junction that the contest allows.
const MAX_EXITS: usize = 5;

/// One end of a road: its junction, and the time and angle for leaving that junction by the road.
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

/// An editable map. Its junctions are numbered from 0, so the biostation is junction 0.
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

    /// Parses one of the built-in maps. Panics if the text is invalid.
    pub fn parse(text: &str) -> Self {
        Self::of(&read(text).expect("a map that ships with the program").reserve)
    }

    /// Returns the exits of each junction as (destination, near end of the road), sorted by destination.
    fn exits_by_junction(&self) -> Vec<Vec<(usize, End)>> {
        let mut exits_by_junction = vec![Vec::new(); self.junctions];
        for &[a, b] in &self.roads {
            exits_by_junction[a.junction].push((b.junction, a));
            exits_by_junction[b.junction].push((a.junction, b));
        }
        for exits in &mut exits_by_junction {
            exits.sort_by_key(|exit| exit.0);
        }
        exits_by_junction
    }

    pub fn reserve(&self) -> Reserve {
        let mut builder = Builder::new(self.junctions, 2 * self.roads.len());
        for exits in self.exits_by_junction() {
            for (to, end) in exits {
                builder.add_exit(JunctionId::at(to), end.minutes, end.angle);
            }
            builder.end_junction();
        }
        builder.finish(JunctionId::at(self.bird_box), self.limits).expect("a road has both its ends")
    }

    /// Returns, for each junction, whether roads connect it to the biostation.
    fn connected(&self) -> Vec<bool> {
        let (exits_by_junction, mut seen, mut stack) =
            (self.exits_by_junction(), vec![false; self.junctions], vec![0]);
        while let Some(junction) = stack.pop() {
            if !std::mem::replace(&mut seen[junction], true) {
                stack.extend(exits_by_junction[junction].iter().map(|exit| exit.0));
            }
        }
        seen
    }

    /// Returns whether the map is a fair test. It must be within the contest's bounds and have nothing that a correct
    /// program might not expect: it is connected, no road is a loop, and no two exits of a junction share a destination
    /// or an angle.
    pub fn is_fair(&self) -> bool {
        let has_fair_exits = |exits: &Vec<(usize, End)>| {
            let clash = |(index, (to, end)): (usize, &(usize, End))| {
                *to == end.junction
                    || exits[..index].iter().any(|other| other.0 == *to || other.1.angle == end.angle)
            };
            exits.len() <= MAX_EXITS && !exits.iter().enumerate().any(clash)
        };
        (1..self.junctions).contains(&self.bird_box)
            && [self.limits.left, self.limits.right].iter().all(|limit| (1..=Limits::WIDEST).contains(limit))
            && self.exits_by_junction().iter().all(has_fair_exits)
            && !self.connected().contains(&false)
    }

    /// Removes the junctions that are not connected to the biostation, and renumbers the rest. Returns `None` if the
    /// bird box is not connected.
    pub fn trimmed(mut self) -> Option<Self> {
        let kept = self.connected();
        let (mut numbers, mut junctions) = (Vec::new(), 0);
        for &is_kept in &kept {
            numbers.push(junctions);
            junctions += usize::from(is_kept);
        }
        self.roads.retain(|road| kept[road[0].junction]);
        for end in self.roads.iter_mut().flatten() {
            end.junction = numbers[end.junction];
        }
        kept[self.bird_box].then(|| Self { junctions, bird_box: numbers[self.bird_box], ..self })
    }
}
