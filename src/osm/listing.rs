//! Builds a `Reserve` from the roads and their copies, and adds its one-way signs and banned turns.

use super::ImportError;
use super::direction::Lane;
use super::groups::Groups;
use super::roads::Roads;
use super::sequences::Sequences;
use crate::reserve::{Builder, ExitId, JunctionId, Limits, MAX_SIGNS, Posted, Reserve, Sign, Unit};

/// One end of a road or a copy: the lane that starts there, and the index of its version if it may be driven.
type End = (Lane, Option<u32>);

/// Builds the map. Junction 1 is both the biostation and the bird box until the `places` stage moves them.
pub(super) fn reserve(roads: &Roads, sequences: &Sequences) -> Result<Reserve, ImportError> {
    let ends = ends(roads, sequences);
    let by_junction = Groups::new(roads.junctions.len(), ends.iter().map(|&end| (roads.start(end.0), end)));
    let angles: Vec<_> = roads.list.iter().map(|road| road.shape.angles()).collect();
    let mut builder = Builder::new(roads.junctions.len(), ends.len());
    let (mut exits, mut listed) = (vec![None; sequences.versions.len()], 0);
    for junction in 0..roads.junctions.len() as u32 {
        for &(lane, version) in &by_junction[junction] {
            let to = JunctionId::at(roads.end(lane) as usize);
            builder.add_exit(to, roads.list[lane.index()].seconds, angles[lane.index()][lane.side()]);
            if let Some(version) = version {
                exits[version as usize] = Some(ExitId(listed));
            }
            listed += 1;
        }
        builder.end_junction();
    }
    let mut reserve =
        builder.finish(JunctionId::BIOSTATION, Limits::FREE).expect("each road is listed at both ends");
    reserve.set_unit(Unit::Seconds);
    reserve.post(signs(&reserve, roads, sequences, &exits)?);
    Ok(reserve)
}

/// Returns both ends of every road and copy, in the order in which the junctions will list them.
///
/// All junctions use the same order, because the map format pairs the k-th exit from A to B with the k-th exit from B
/// to A, and needs a loop's two ends next to each other. A road's copies follow it, starting with those that run along
/// its shape.
fn ends(roads: &Roads, sequences: &Sequences) -> Vec<End> {
    let mut ends = Vec::with_capacity(sequences.versions.len());
    for along in (0..roads.list.len()).map(Lane::along) {
        let against = along.reversed();
        ends.extend([along, against].map(|lane| (lane, roads.is_open(lane).then_some(lane.number))));
        for &copy in &sequences.copies[along.number] {
            ends.extend([(along, Some(copy)), (against, None)]);
        }
        for &copy in &sequences.copies[against.number] {
            ends.extend([(along, None), (against, Some(copy))]);
        }
    }
    ends
}

/// Returns the map's signs. `exits` gives the exit of each version, or `None` if the version may not be driven.
fn signs(
    reserve: &Reserve,
    roads: &Roads,
    sequences: &Sequences,
    exits: &[Option<ExitId>],
) -> Result<Vec<Posted>, ImportError> {
    let (mut signs, mut bans) = (vec![Sign::TurnAtDeadEnds], Vec::new());
    for ((version, index), arrival) in sequences.versions.iter().zip(0..).zip(exits) {
        let Some(arrival) = *arrival else { continue };
        let from = reserve.origin(arrival);
        if index != version.lane.number || !roads.is_open(version.lane.reversed()) {
            signs.push(Sign::OneWay { from, to: reserve.stop_for(arrival) });
        }
        for (slot, &lane) in roads.after(version.lane).iter().enumerate() {
            // At most one version of the next lane is allowed. Banning the others forces the tractor onto it.
            let allowed = (version.banned >> slot & 1 == 0).then(|| sequences.next(index, lane));
            let others = [&lane.number].into_iter().chain(&sequences.copies[lane.number]);
            for exit in
                others.filter(|&&other| Some(other) != allowed).filter_map(|&other| exits[other as usize])
            {
                bans.push(Sign::Ban { from, via: reserve.stop_for(arrival), to: reserve.stop_for(exit) });
            }
        }
        if signs.len() + bans.len() > MAX_SIGNS {
            return Err(ImportError::too_many_signs());
        }
    }
    Ok(signs.into_iter().chain(bans).map(|sign| Posted { sign, place: None }).collect())
}
