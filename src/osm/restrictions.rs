//! Finds the segments that each turn restriction applies to, by following its members from way to way.

use super::ImportError;
use super::bounds::LONGEST_VIA;
use super::direction::Step;
use super::extract::{Extract, Restriction, Rule};
use super::read::elements::Id;
use super::segments::{Segments, WaySegments};
use super::tally::{Reason, Tally};

/// A path through a restriction's members: from a from way, through the via, onto the to ways.
pub(super) struct RestrictionPath {
    pub relation: Id,
    /// Whether the path is required (`only_*`) rather than banned (`no_*`).
    pub is_compulsory: bool,
    /// The last step of the from way.
    pub from: Step,
    pub via: Vec<DrivenWay>,
    /// The first step of each to way.
    pub to: Vec<Step>,
}

/// A way that is driven from one end to the other.
#[derive(Clone, Copy)]
pub(super) struct DrivenWay {
    pub first: Step,
    pub segments: u32,
}

impl DrivenWay {
    pub fn last(self) -> Step {
        self.first.advanced(self.segments - 1)
    }
}

/// Returns the paths of all usable restrictions, and counts the other restrictions in `tally`.
pub(super) fn paths(
    extract: &Extract,
    segments: &Segments,
    tally: &mut Tally,
) -> Result<Vec<RestrictionPath>, ImportError> {
    let finder = PathFinder { extract, segments };
    let mut paths = Vec::new();
    for restriction in &extract.restrictions {
        let members = finder.members(restriction);
        if members.as_ref().is_ok_and(|members| members.via_ways.len() > LONGEST_VIA) {
            return Err(ImportError::via_too_long(restriction.id));
        }
        let follow = |members: Members<'_>| {
            let follow = |via_order| finder.follow(restriction.id, &members, via_order);
            follow(ViaOrder::Listed).or_else(|_| follow(ViaOrder::Any))
        };
        match members.and_then(follow) {
            Ok(found) => {
                tally.bans += 1;
                paths.extend(found);
            }
            Err(reason) if !extract.is_cropped || finder.has_via_in_extract(restriction) => {
                tally.leave_out(reason);
            }
            Err(_) => {}
        }
    }
    Ok(paths)
}

/// The members of a restriction, after checking that they all exist and that each role has a valid number of them.
struct Members<'a> {
    rule: Rule,
    from: Vec<&'a WaySegments>,
    via_node: Option<u32>,
    via_ways: Vec<&'a WaySegments>,
    to: Vec<&'a WaySegments>,
}

/// The order in which to try the via ways.
///
/// The listed order is tried first, because it shows which way round a circuit is meant. Any order is tried next,
/// because mappers do not always list the ways in order.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ViaOrder {
    Listed,
    Any,
}

struct PathFinder<'a> {
    extract: &'a Extract,
    segments: &'a Segments,
}

impl<'a> PathFinder<'a> {
    /// Returns the segments of a way, or `None` if the extract does not have the way or any of its nodes.
    fn way_segments(&self, way: Id) -> Option<&'a WaySegments> {
        Some(&self.segments.by_way[self.extract.way(way)?]).filter(|way| !way.segments.is_empty())
    }

    /// Returns whether the extract has any via member. If not, the restriction is outside the requested circle.
    fn has_via_in_extract(&self, restriction: &Restriction) -> bool {
        restriction.via_nodes.iter().any(|&node| self.extract.node(node).is_some())
            || restriction.via_ways.iter().any(|&way| self.way_segments(way).is_some())
    }

    fn members(&self, restriction: &Restriction) -> Result<Members<'a>, Reason> {
        let rule = restriction.rule?;
        let Restriction { from, to, .. } = restriction;
        // Some extracts remove a missing member from the relation, which leaves its role empty.
        if from.is_empty() || to.is_empty() {
            return Err(Reason::MissingMember);
        }
        if from.len() > 1 && rule != Rule::NoEntry || to.len() > 1 && rule != Rule::NoExit {
            return Err(Reason::Malformed);
        }
        let via_node = match (&restriction.via_nodes[..], &restriction.via_ways[..]) {
            ([], []) => return Err(Reason::MissingMember),
            ([], _) => None,
            (&[node], []) => Some(self.segments.node(self.extract, node).ok_or(Reason::MissingMember)?),
            _ => return Err(Reason::Malformed),
        };
        let segments_of = |ways: &[Id]| -> Result<Vec<_>, _> {
            ways.iter().map(|&way| self.way_segments(way).ok_or(Reason::MissingMember)).collect()
        };
        let via_ways = segments_of(&restriction.via_ways)?;
        if via_ways.iter().any(|way| !way.is_whole) {
            return Err(Reason::MissingMember);
        }
        Ok(Members { rule, from: segments_of(from)?, via_node, via_ways, to: segments_of(to)? })
    }

    /// Returns the paths from each from way, through the via, to every to way. Fails if a from way has no such path.
    ///
    /// A from way that is a loop reaches the via by both of its ends, so it gives two paths.
    fn follow(
        &self,
        relation: Id,
        members: &Members<'_>,
        order: ViaOrder,
    ) -> Result<Vec<RestrictionPath>, Reason> {
        let is_kept = |step: &Step| self.segments.list[step.index()].is_kept;
        let mut paths = Vec::new();
        for way in &members.from {
            let earlier = paths.len();
            let mut reason = Reason::Disjoint;
            for from in both_directions(way).map(DrivenWay::last) {
                let Some((via, mut to)) = self.onward(from, members, order) else { continue };
                to.retain(is_kept);
                if is_kept(&from) && !to.is_empty() {
                    paths.push(RestrictionPath {
                        relation,
                        is_compulsory: members.rule == Rule::Only,
                        from,
                        via,
                        to,
                    });
                }
                reason = Reason::MissingMember;
            }
            if paths.len() == earlier {
                return Err(reason);
            }
        }
        Ok(paths)
    }

    /// Returns the via ways in the order in which they are driven after `from`, and the first step of each to way.
    /// Returns `None` if the ways do not connect.
    fn onward(
        &self,
        from: Step,
        members: &Members<'_>,
        order: ViaOrder,
    ) -> Option<(Vec<DrivenWay>, Vec<Step>)> {
        let mut node = self.segments.end(from);
        if members.via_node.is_some_and(|via| via != node) {
            return None;
        }
        let (mut unused, mut via) = (members.via_ways.clone(), Vec::new());
        while !unused.is_empty() {
            let (index, driven) = (unused.iter().enumerate())
                .take_while(|&(index, _)| index == 0 || order == ViaOrder::Any)
                .find_map(|(index, way)| Some((index, self.way_through(way, node)?)))?;
            unused.remove(index);
            via.push(driven);
            node = self.segments.end(driven.last());
        }
        let mut to = Vec::new();
        for way in &members.to {
            let earlier = to.len();
            to.extend(self.starting_at(way, node).map(|driven| driven.first));
            if to.len() == earlier {
                return None;
            }
        }
        Some((via, to))
    }

    fn starting_at(&self, way: &WaySegments, node: u32) -> impl Iterator<Item = DrivenWay> {
        both_directions(way).into_iter().filter(move |driven| self.segments.start(driven.first) == node)
    }

    /// Returns the way as driven from `node`. If both ends of the way are at `node`, an open direction is preferred.
    fn way_through(&self, way: &WaySegments, node: u32) -> Option<DrivenWay> {
        self.starting_at(way, node).min_by_key(|driven| !self.segments.is_open(self.extract, driven.first))
    }
}

/// Returns both directions of a way.
fn both_directions(way: &WaySegments) -> [DrivenWay; 2] {
    let (start, end) = (way.segments.start, way.segments.end);
    [Step::along(start as usize), Step::along(end as usize - 1).reversed()]
        .map(|first| DrivenWay { first, segments: end - start })
}
