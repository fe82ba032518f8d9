//! Counts what an import takes and leaves out, and says so in words.

use super::extract::Extract;
use super::roads::Roads;

/// Why something is left out.
#[derive(Clone, Copy)]
pub(super) enum Reason {
    OtherHighway,
    NoAccess,
    Reversible,
    Barrier,
    Gap,
    Outside,
    Ring,
    Sometimes,
    OtherVehicles,
    MissingMember,
    Disjoint,
    Malformed,
}

/// For each reason in turn: what is counted, and the rest of the sentence.
const WORDS: [(&str, &str); Reason::Malformed as usize + 1] = [
    ("way", "of a kind that a tractor does not drive, such as a path, a square or a motorway"),
    ("way", "that a tractor has no right to use"),
    ("way", "whose direction changes through the day"),
    ("barrier", "that a tractor cannot pass, with the stretch of road on each side"),
    ("way", "in whole or in part, where the file lacks the nodes"),
    ("way", "in part, beyond the circle or where the file lacks the nodes"),
    ("ring", "of road with no junction"),
    ("ban", "in force only at times or on a red light"),
    ("ban", "not meant for tractors"),
    ("ban", "on a road that is missing or left out"),
    ("ban", "whose roads do not meet end to end"),
    ("ban", "with no known rule, or the wrong number or kind of members"),
];

#[derive(Default)]
pub(super) struct Tally {
    pub bans: usize,
    left_out: [usize; WORDS.len()],
}

impl Tally {
    /// What lies wholly outside the circle was not asked for, so no stage counts it.
    pub fn new(extract: &Extract) -> Self {
        let mut tally = Self::default();
        for way in &extract.refused_ways {
            if !extract.is_cropped || extract.node(way.first_node).is_some() {
                tally.leave_out(way.reason);
            }
        }
        tally
    }

    pub fn leave_out(&mut self, reason: Reason) {
        self.left_out[reason as usize] += 1;
    }

    pub fn taken(&self, roads: &Roads) -> String {
        let one_way = roads.list.iter().filter(|road| road.open != [true; 2]).count();
        let (roads, bans) = (counted(roads.list.len(), "road"), counted(self.bans, "banned turn"));
        format!("Loaded {roads}, {} of them one-way, and {bans}.", with_commas(one_way))
    }

    pub fn left_out(&self) -> Vec<String> {
        let reasons = self.left_out.into_iter().zip(WORDS).filter(|&(count, _)| count > 0);
        reasons.map(|(count, (noun, why))| format!("Left out {} {why}.", counted(count, noun))).collect()
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", with_commas(count), if count == 1 { "" } else { "s" })
}

pub(super) fn with_commas(count: usize) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", with_commas(count / 1000), count % 1000),
    }
}
