//! Counts what an import keeps and what it leaves out, and writes the summary for the user.

use crate::format::counted;

/// The reason why something is left out of the map.
#[derive(Clone, Copy)]
pub(super) enum Reason {
    OtherHighway,
    NoAccess,
    Reversible,
    Repeat,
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

/// The wording of each `Reason`, in the same order: the noun that is counted, and the rest of the sentence.
const WORDS: [(&str, &str); Reason::Malformed as usize + 1] = [
    ("way", "of a kind that a tractor does not drive, such as a path, a square or a motorway"),
    ("way", "that a tractor has no right to use"),
    ("way", "whose direction changes through the day"),
    ("way", "drawn on top of another, through the same nodes"),
    ("barrier", "that a tractor cannot pass, with the stretch of road on each side"),
    ("way", "fully or partly, because nodes are missing from the file"),
    ("way", "partly, because nodes are outside the circle or missing from the file"),
    ("ring", "of road with no junction"),
    ("ban", "in force only at certain times or at a red light"),
    ("ban", "not meant for tractors"),
    ("ban", "on a road that is missing or left out"),
    ("ban", "whose roads do not meet end to end"),
    ("ban", "with no known rule, or the wrong number or kind of members"),
];

#[derive(Default)]
pub(super) struct Tally {
    pub roads: usize,
    pub one_way_roads: usize,
    pub bans: usize,
    left_out: [usize; WORDS.len()],
}

impl Tally {
    pub fn leave_out(&mut self, reason: Reason) {
        self.left_out[reason as usize] += 1;
    }

    pub fn taken(&self) -> String {
        let [roads, one_way, bans] = [self.roads, self.one_way_roads, self.bans].map(with_commas);
        format!(
            "Loaded {}, {one_way} of them one-way, and {}.",
            counted(roads, "road"),
            counted(bans, "banned turn")
        )
    }

    pub fn left_out(&self) -> Vec<String> {
        let reasons = self.left_out.into_iter().zip(WORDS).filter(|&(count, _)| count > 0);
        reasons
            .map(|(count, (noun, why))| format!("Left out {} {why}.", counted(with_commas(count), noun)))
            .collect()
    }
}

/// Formats a number with commas between thousands, as in "12,345".
pub(super) fn with_commas(count: usize) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", with_commas(count / 1000), count % 1000),
    }
}
