//! Tells when a real place has no trip only because its file ends too soon.

use crate::reserve::{JunctionId, Reserve};

impl Reserve {
    /// A note, if the edge of an imported map parts the biostation from the bird box: one of the two lies in a
    /// pocket of roads that reaches that edge, and that no open road enters, or none leaves. O(exits).
    pub fn cut_off_by_edge(&self) -> Option<String> {
        self.streets()?;
        let (home, bird_box) = (self.biostation(), self.bird_box());
        let mut pockets = Vec::new();
        for (from, to) in [(home, bird_box), (bird_box, home)] {
            let onward = self.joined_to(from, true);
            if !onward.contains(&to) {
                pockets.extend([(onward, from, "out of"), (self.joined_to(to, false), to, "into")]);
            }
        }
        // The other side of the gap is the rest of the map.
        let (pocket, landmark, way) = pockets.into_iter().min_by_key(|pocket| pocket.0.len())?;
        let landmark = if landmark == home { "biostation" } else { "bird box" };
        self.touches_edge(&pocket).then(|| {
            format!(
                "the {landmark} is cut off by the edge of the extract, since the way {way} its streets lies outside \
                 the file; move it further in, or export a larger area"
            )
        })
    }

    /// The junctions that open roads lead to from `start` or, if not `onward`, to it. Turns are not judged.
    fn joined_to(&self, start: JunctionId, onward: bool) -> Vec<JunctionId> {
        let (mut found, mut is_found, mut next) = (vec![start], vec![false; self.junction_count()], 0);
        is_found[start.index()] = true;
        while let Some(&junction) = found.get(next) {
            next += 1;
            for (id, exit) in self.exits_of(junction) {
                let is_open = !self.is_closed(if onward { id } else { exit.twin });
                if is_open && !std::mem::replace(&mut is_found[exit.to.index()], true) {
                    found.push(exit.to);
                }
            }
        }
        found
    }
}
