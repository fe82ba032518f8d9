//! Detects when a real map has no trip because the roads that it needs lie outside the imported area.

use crate::reserve::{JunctionId, Reserve};

impl Reserve {
    /// Returns a note for the user if the boundary of an imported map separates the biostation from the bird box.
    ///
    /// That happens when one of the two lies in a pocket of roads that touches the boundary, and either no open road
    /// enters the pocket or none leaves it. Takes O(exits) time.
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
        // The smallest set is the pocket. The larger ones are the rest of the map.
        let (pocket, landmark, way) = pockets.into_iter().min_by_key(|pocket| pocket.0.len())?;
        let landmark = if landmark == home { "biostation" } else { "bird box" };
        self.touches_boundary(&pocket).then(|| {
            format!(
                "the {landmark} is cut off by the boundary of the extract, because the way {way} its streets lies outside \
                 the file; move it further in, or export a larger area"
            )
        })
    }

    /// Returns the junctions that can be reached from `start` along open roads, ignoring turns. If `onward` is false,
    /// returns the junctions from which `start` can be reached instead.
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
