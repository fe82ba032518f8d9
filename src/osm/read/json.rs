//! Reads the JSON of Overpass and of openstreetmap.org.
//!
//! Each value is kept as a slice of the text, and parsed only when it is needed. As a result, only one element is in
//! memory at a time, an error can give its position, and one visitor handles every list and object, which keeps the
//! wasm module small.

use super::draft::{BoundingBox, Draft, Fields, id};
use super::elements::Element;
use super::errors::{check_remark, cut_short, damaged, quoted, server_error};
use super::stream::Stream;
use crate::osm::ImportError;
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::fmt;

pub(super) fn read(text: &str, stream: &mut Stream<'_>) -> Result<(), ImportError> {
    // A UTF-16 file that is cut off inside a character ends with a replacement character after decoding.
    let text = text.trim_end_matches(char::REPLACEMENT_CHARACTER);
    let offset = |part: &str| part.as_ptr().addr() - text.as_ptr().addr();
    let mut draft = Draft::default();
    let (mut at, mut has_elements) = (0, false);
    let outcome = visit(text, &mut |key, value| {
        at = offset(value);
        match &*key {
            "generator" => stream.emit(Element::Generator(&unquoted(value))),
            "bounds" => read_bounds(value, stream),
            "remark" => check_remark(&unquoted(value)),
            "error" => Err(server_error(&unquoted(value))),
            "elements" => {
                has_elements = true;
                for_each_entry(value, &mut |_, element| {
                    at = offset(element);
                    stream.report(at, text.len());
                    read_element(element, &mut draft)?;
                    draft.finish(stream)
                })
            }
            _ => Ok(()),
        }
    });
    match outcome {
        Ok(()) if has_elements => Ok(()),
        Ok(()) => Err(damaged("it has no “elements”")),
        Err(Stop::Rejected(rejection)) => Err(rejection.at_line(text, at)),
        Err(Stop::Broken(error)) if error.is_eof() => Err(cut_short().at_line(text, text.len())),
        Err(Stop::Broken(error)) => {
            let lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
            let at = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
            let rest = &text[text.floor_char_boundary(at)..];
            // serde_json reports a number that is cut off after its sign, point or "e" as invalid, not as unfinished.
            let broken = || damaged(&format!("its JSON is broken at {}", quoted(rest)));
            Err(if matches!(rest, "-" | "+" | "." | "e" | "E") { cut_short() } else { broken() }
                .at_line(text, at))
        }
    }
}

fn read_bounds(json: &str, stream: &mut Stream<'_>) -> Result<(), ImportError> {
    let mut sides = BoundingBox::default();
    for_each_entry(json, &mut |name, value| {
        sides.set(&name, &unquoted(value));
        Ok(())
    })?;
    sides.bounds().map_or(Ok(()), |bounds| stream.emit(bounds))
}

fn read_element<'a>(json: &'a str, draft: &mut Draft<'a>) -> Result<(), ImportError> {
    for_each_entry(json, &mut |key, value| match &*key {
        _ if value == "null" => Ok(()),
        "tags" => for_each_entry(value, &mut |key, value| {
            if value != "null" {
                draft.tags.push((key, unquoted(value)));
            }
            Ok(())
        }),
        "nodes" => for_each_entry(value, &mut |_, node| id(&unquoted(node)).map(|id| draft.nodes.push(id))),
        // Only a list is a way's shape. Overpass's own kinds of element have an object here.
        "geometry" if value.starts_with('[') => {
            for_each_entry(value, &mut |_, point| fields(point)?.place().map(|place| draft.shape.push(place)))
        }
        "members" => for_each_entry(value, &mut |_, member| draft.add_member(fields(member)?)),
        "error" => Err(server_error(&unquoted(value))),
        name => draft.fields.set(name, unquoted(value)),
    })
}

fn fields(json: &str) -> Result<Fields<'_>, ImportError> {
    let mut fields = Fields::default();
    for_each_entry(json, &mut |name, value| {
        if value == "null" { Ok(()) } else { fields.set(&name, unquoted(value)) }
    })?;
    Ok(fields)
}

/// Returns a JSON string without its quotes and escapes, or any other value as it is written.
fn unquoted(json: &str) -> Cow<'_, str> {
    match json.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        // Parsing fails only for an unpaired surrogate, and then the escapes are left as they are.
        Some(inside) if inside.contains('\\') => serde_json::from_str(json).map_or(inside.into(), Cow::Owned),
        Some(inside) => inside.into(),
        None => json.into(),
    }
}

/// A callback that receives an entry's key (empty in a list) and the JSON text of its value.
type OnEntry<'a, 'b> = &'b mut dyn FnMut(Cow<'a, str>, &'a str) -> Result<(), ImportError>;

/// The reason why parsing stopped early: the callback returned an error, or the JSON is invalid.
enum Stop {
    Rejected(ImportError),
    Broken(serde_json::Error),
}

/// Calls `on_entry` for each entry of a list or an object, whose syntax has already been checked. `null` counts as
/// empty.
fn for_each_entry<'a>(json: &'a str, on_entry: OnEntry<'a, '_>) -> Result<(), ImportError> {
    if json == "null" {
        return Ok(());
    }
    visit(json, on_entry).map_err(|stop| match stop {
        Stop::Rejected(rejection) => rejection,
        Stop::Broken(_) => damaged(&format!("{} should be a list or an object", quoted(json))),
    })
}

fn visit<'a>(json: &'a str, on_entry: OnEntry<'a, '_>) -> Result<(), Stop> {
    let mut entries = Entries { on_entry, rejection: None };
    let mut parser = serde_json::Deserializer::from_str(json);
    let outcome = parser.deserialize_any(&mut entries).and_then(|()| parser.end());
    outcome.map_err(|error| entries.rejection.map_or(Stop::Broken(error), Stop::Rejected))
}

struct Entries<'a, 'b> {
    on_entry: OnEntry<'a, 'b>,
    /// The callback's error. It is stored here because serde's errors can hold only a string.
    rejection: Option<ImportError>,
}

impl<'a> Entries<'a, '_> {
    fn emit<E: de::Error>(&mut self, key: Cow<'a, str>, value: &'a RawValue) -> Result<(), E> {
        (self.on_entry)(key, value.get()).map_err(|rejection| {
            self.rejection = Some(rejection);
            E::custom("rejected")
        })
    }
}

impl<'a> Visitor<'a> for &mut Entries<'a, '_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<(), A::Error> {
        while let Some(value) = list.next_element()? {
            self.emit("".into(), value)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> Result<(), A::Error> {
        while let Some((key, value)) = object.next_entry::<&RawValue, _>()? {
            self.emit(unquoted(key.get()), value)?;
        }
        Ok(())
    }
}
