//! Converts the path of a restriction into a sequence of lanes, with the turns that are banned after each lane.

use crate::osm::ImportError;
use crate::osm::bounds::LONGEST_VIA;
use crate::osm::direction::Lane;
use crate::osm::restrictions::RestrictionPath;
use crate::osm::roads::Roads;

/// Lanes that are driven one after another. Each has a bit mask of the lanes in [`Roads::after`] that are banned once
/// the sequence has been followed that far.
pub type Sequence = Vec<(Lane, u64)>;

pub fn sequence(roads: &Roads, path: &RestrictionPath) -> Result<Sequence, ImportError> {
    let lanes = lanes(roads, path)?;
    let to: Vec<Lane> = path.to.iter().map(|&step| roads.lane_of(step)).collect();
    let banned_after = |index: usize| match (path.is_compulsory, lanes.get(index + 1)) {
        (true, Some(&next)) => mask(roads, lanes[index], &|exit| exit != next),
        (true, None) => mask(roads, lanes[index], &|exit| !to.contains(&exit)),
        (false, Some(_)) => 0,
        (false, None) => mask(roads, lanes[index], &|exit| to.contains(&exit)),
    };
    let drivable = lanes.iter().take_while(|&&lane| roads.is_open(lane));
    let mut sequence: Sequence =
        drivable.enumerate().map(|(index, &lane)| (lane, banned_after(index))).collect();
    avoid_copies_at_dead_ends(roads, &mut sequence);
    // Drop the lanes after the last ban, because copying them would have no effect.
    while sequence.pop_if(|(_, banned)| *banned == 0).is_some() {}
    Ok(sequence)
}

/// Returns the last lane of the from way, followed by the lanes of the via ways. Each via way ends at a junction, so it
/// consists of whole lanes.
fn lanes(roads: &Roads, path: &RestrictionPath) -> Result<Vec<Lane>, ImportError> {
    let mut lanes = vec![roads.lane_of(path.from)];
    for driven_way in &path.via {
        let mut driven = 0;
        while driven < driven_way.segments {
            if lanes.len() > LONGEST_VIA {
                return Err(ImportError::via_too_long(path.relation));
            }
            let lane = roads.lane_of(driven_way.first.advanced(driven));
            driven += roads.list[lane.index()].segments;
            lanes.push(lane);
        }
    }
    Ok(lanes)
}

/// Returns the bit mask of the banned lanes after `arrival`. Closed lanes are left out, because they need no ban.
fn mask(roads: &Roads, arrival: Lane, is_banned: &dyn Fn(Lane) -> bool) -> u64 {
    let exits = roads.after(arrival).iter().enumerate();
    exits.map(|(slot, &exit)| u64::from(roads.is_open(exit) && is_banned(exit)) << slot).sum()
}

/// Shortens a sequence that starts or ends by turning round at a dead end. The shorter sequence has the same effect.
///
/// Otherwise the dead end's road would be copied. The junction would then have two exits and no longer be a dead end,
/// so the tractor could never turn round there.
fn avoid_copies_at_dead_ends(roads: &Roads, sequence: &mut Sequence) {
    let is_dead_end = |lane| roads.after(lane).len() == 1;
    if sequence.len() > 1 && is_dead_end(sequence[0].0) {
        sequence.remove(0);
    }
    if let [.., (before, banned), (last, 1)] = &mut sequence[..]
        && is_dead_end(*last)
    {
        *banned |= mask(roads, *before, &|exit| exit == *last);
        sequence.pop();
    }
}
