//! The elements that every reader produces: nodes, ways and relations, in any order.

use crate::reserve::Place;

pub type Id = i64;

/// Keys and values, borrowed from the file.
pub type Tags<'a> = &'a [(&'a str, &'a str)];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MemberKind {
    Node,
    Way,
    Relation,
}

#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub kind: MemberKind,
    pub id: Id,
    pub role: &'a str,
}

/// One item of a file. The same element may appear twice. Coordinates inside a way appear as nodes without tags.
pub enum Element<'a> {
    Node {
        id: Id,
        place: Place,
        tags: Tags<'a>,
    },
    Way {
        id: Id,
        nodes: &'a [Id],
        tags: Tags<'a>,
    },
    Relation {
        id: Id,
        members: &'a [Member<'a>],
        tags: Tags<'a>,
    },
    /// The south-west and north-east corners of the area that the file says it covers.
    Bounds([Place; 2]),
    /// The program that wrote the file.
    Generator(&'a str),
}
