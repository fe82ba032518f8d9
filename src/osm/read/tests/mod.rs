//! Tests of the readers. Most use one small sample, which is written in every format and then damaged in many ways.

mod errors;
mod formats;
mod fuzz;
mod sample;
mod writing;

use super::read;
use crate::osm::read::elements::{Element, Member, Tags};
use crate::osm::{ImportBounds, ImportError};

/// Reads a file, and returns one line of text for each element.
fn stream_within(bytes: &[u8], bounds: &ImportBounds) -> Result<Vec<String>, ImportError> {
    let mut lines = Vec::new();
    read(bytes, bounds, &mut |_| {}, &mut |element| lines.push(line(&element)))?;
    Ok(lines)
}

fn stream(bytes: impl AsRef<[u8]>) -> Result<Vec<String>, ImportError> {
    stream_within(bytes.as_ref(), &ImportBounds::PAGE)
}

fn line(element: &Element<'_>) -> String {
    let tagged = |start, tags: Tags<'_>| {
        tags.iter().fold(start, |line: String, (key, value)| format!("{line} {key}={value}"))
    };
    let member = |member: &Member<'_>| {
        format!(" {}{}:{}", ["n", "w", "r"][member.kind as usize], member.id, member.role)
    };
    match *element {
        Element::Node { id, place, tags } => tagged(format!("n{id} {place}"), tags),
        Element::Way { id, nodes, tags } => tagged(format!("w{id} {nodes:?}"), tags),
        Element::Relation { id, members, tags } => {
            tagged(format!("r{id}{}", members.iter().map(member).collect::<String>()), tags)
        }
        Element::Bounds([south_west, north_east]) => format!("from {south_west} to {north_east}"),
        Element::Generator(name) => format!("by {name}"),
    }
}
