//! Collects the parts of an element while it is being read. XML and JSON share this code, because they use the same
//! field names.

use super::elements::{Element, Id, Member, MemberKind};
use super::errors::{damaged, history_file, invalid_coordinates, no_node_ids, quoted};
use super::stream::Stream;
use crate::osm::ImportError;
use crate::reserve::Place;
use std::borrow::Cow;

/// The attributes of an XML tag, or the strings, numbers and booleans of a JSON object.
#[derive(Default)]
pub(super) struct Fields<'a> {
    pub kind: Option<MemberKind>,
    pub id: Option<Id>,
    lat: Option<f64>,
    lon: Option<f64>,
    role: Cow<'a, str>,
    version: Option<u32>,
    is_deleted: bool,
}

impl<'a> Fields<'a> {
    pub fn set(&mut self, name: &str, value: Cow<'a, str>) -> Result<(), ImportError> {
        let degrees = || value.trim().parse().map_err(|_| not_a("number of degrees", &value));
        match name {
            "type" => self.kind = kind_named(&value),
            "id" | "ref" => self.id = Some(id(&value)?),
            "lat" => self.lat = Some(degrees()?),
            "lon" => self.lon = Some(degrees()?),
            "role" => self.role = value,
            "version" => self.version = value.trim().parse().ok(),
            "visible" => self.is_deleted |= value == "false",
            "action" => self.is_deleted |= value == "delete",
            _ => {}
        }
        Ok(())
    }

    /// Returns whether the two are different versions of one element, which happens only in a history file.
    ///
    /// Overpass may repeat an element, with or without its version number, and that does not count.
    fn is_another_version_of(&self, other: &Self) -> bool {
        let versions_differ = self.version.zip(other.version).is_some_and(|(one, other)| one != other);
        (self.kind, self.id) == (other.kind, other.id)
            && (versions_differ || self.is_deleted != other.is_deleted)
    }

    /// Returns the place, or `None` if there are no coordinates. Overpass omits them outside the area that it crops to.
    pub fn place(&self) -> Result<Option<Place>, ImportError> {
        match (self.lat, self.lon) {
            (Some(lat), Some(lon)) => {
                Place::from_degrees(lat, lon).map(Some).map_err(|_| invalid_coordinates())
            }
            (None, None) => Ok(None),
            _ => Err(damaged("a node has only one of “lat” and “lon”")),
        }
    }
}

pub(super) fn kind_named(name: &str) -> Option<MemberKind> {
    match name {
        "node" => Some(MemberKind::Node),
        "way" => Some(MemberKind::Way),
        "relation" => Some(MemberKind::Relation),
        _ => None,
    }
}

pub(super) fn id(text: &str) -> Result<Id, ImportError> {
    // Accept "12.0", which is written by scripts that store ids as floating-point numbers.
    let digits = text.trim().strip_suffix(".0").unwrap_or(text.trim());
    digits.parse().map_err(|_| not_a("whole number of at most 64 bits, so it cannot be an id", text))
}

fn not_a(what: &str, text: &str) -> ImportError {
    damaged(&format!("{} is not a {what}", quoted(text)))
}

/// The bounding box that the file states. Invalid values are ignored, because the import works without it.
#[derive(Default)]
pub(super) struct BoundingBox([Option<f64>; 4]);

impl BoundingBox {
    pub fn set(&mut self, name: &str, value: &str) {
        if let Some(side) = ["minlat", "minlon", "maxlat", "maxlon"].iter().position(|&side| side == name) {
            self.0[side] = value.trim().parse().ok();
        }
    }

    pub fn bounds(&self) -> Option<Element<'static>> {
        let [south, west, north, east] = self.0;
        let corners = [Place::from_degrees(south?, west?).ok()?, Place::from_degrees(north?, east?).ok()?];
        Some(Element::Bounds(corners))
    }
}

/// The element that is being read. One draft is reused for the whole file, so that its lists are allocated only once.
#[derive(Default)]
pub(super) struct Draft<'a> {
    pub fields: Fields<'a>,
    pub tags: Vec<(Cow<'a, str>, Cow<'a, str>)>,
    pub nodes: Vec<Id>,
    /// The place of each node of a way, if the way includes coordinates.
    pub shape: Vec<Option<Place>>,
    members: Vec<(MemberKind, Id, Cow<'a, str>)>,
    /// The fields of the previous element. A history file has no special header, so it is recognised by consecutive
    /// versions of one element.
    previous: Fields<'a>,
}

impl<'a> Draft<'a> {
    pub fn add_member(&mut self, member: Fields<'a>) -> Result<(), ImportError> {
        let (kind, id) = member.kind.zip(member.id).ok_or_else(|| {
            damaged("a relation's member needs a “ref”, and a “type” of node, way or relation")
        })?;
        self.members.push((kind, id, member.role));
        Ok(())
    }

    /// Emits the element and clears the draft. Deleted elements and unknown kinds, such as Overpass's areas, are
    /// skipped.
    pub fn finish(&mut self, stream: &mut Stream<'_>) -> Result<(), ImportError> {
        if self.fields.kind.is_some() && self.fields.is_another_version_of(&self.previous) {
            return Err(history_file());
        }
        if let Some(kind) = self.fields.kind.filter(|_| !self.fields.is_deleted) {
            self.emit(kind, stream)?;
        }
        self.previous = std::mem::take(&mut self.fields);
        self.tags.clear();
        self.nodes.clear();
        self.shape.clear();
        self.members.clear();
        Ok(())
    }

    fn emit(&self, kind: MemberKind, stream: &mut Stream<'_>) -> Result<(), ImportError> {
        let id = self.fields.id.ok_or_else(|| damaged("a node, way or relation has no “id”"))?;
        let tags: &Vec<_> = &self.tags.iter().map(|(key, value)| (&**key, &**value)).collect();
        match kind {
            MemberKind::Node => match self.fields.place()? {
                Some(place) => stream.emit(Element::Node { id, place, tags }),
                None => Ok(()),
            },
            MemberKind::Way => {
                self.emit_shape(stream)?;
                stream.emit(Element::Way { id, nodes: &self.nodes, tags })
            }
            MemberKind::Relation => {
                let members =
                    self.members.iter().map(|(kind, id, role)| Member { kind: *kind, id: *id, role });
                stream.emit(Element::Relation { id, members: &members.collect::<Vec<_>>(), tags })
            }
        }
    }

    /// Emits a node for each point whose coordinates are written inside the way.
    fn emit_shape(&self, stream: &mut Stream<'_>) -> Result<(), ImportError> {
        if !self.shape.is_empty() && self.shape.len() != self.nodes.len() {
            let uneven = || damaged("a way's “geometry” and “nodes” differ in length");
            return Err(if self.nodes.is_empty() { no_node_ids() } else { uneven() });
        }
        for (&id, place) in self.nodes.iter().zip(&self.shape) {
            if let &Some(place) = place {
                stream.emit(Element::Node { id, place, tags: &[] })?;
            }
        }
        Ok(())
    }
}
