//! Reads OSM XML, as openstreetmap.org, Overpass, JOSM and osmium write it.

use super::draft::{BoundingBox, Draft, Fields, kind_named};
use super::elements::{Element, MemberKind};
use super::errors::{change_file, check_remark, cut_short, damaged, no_node_ids, quoted, server_error};
use super::stream::Stream;
use crate::osm::ImportError;
use quick_xml::escape::{resolve_xml_entity, unescape_with};
use quick_xml::events::Event;
use quick_xml::events::attributes::Attributes;
use quick_xml::{Error, Reader};
use std::borrow::Cow;

/// The deepest nesting allowed. Real files nest four deep, and the parser uses memory for every open tag.
const DEEPEST_NESTING: usize = 32;

pub(super) fn read(text: &str, stream: &mut Stream<'_>) -> Result<(), ImportError> {
    // The parser would skip a second byte-order mark without counting it, which would make its positions wrong.
    let text = text.trim_start_matches('\u{feff}');
    let mut file = XmlReader { text, stream, draft: Draft::default(), depth: 0, at: 0, outer: ("", 0) };
    file.read().map_err(|error| error.at_line(text, file.at))
}

/// Expands character references and XML's five predefined entities. Returns `None` if there is any other entity.
pub(super) fn unescaped(text: &str) -> Option<Cow<'_, str>> {
    unescape_with(text, resolve_xml_entity).ok()
}

struct XmlReader<'a, 'b, 'c> {
    text: &'a str,
    stream: &'b mut Stream<'c>,
    draft: Draft<'a>,
    /// The number of open tags.
    depth: usize,
    /// The byte offset to report if there is an error.
    at: usize,
    /// The name of the latest child of `<osm>`, and the byte offset just after its opening tag.
    outer: (&'a str, usize),
}

impl<'a> XmlReader<'a, '_, '_> {
    fn read(&mut self) -> Result<(), ImportError> {
        let mut reader = Reader::from_str(self.text);
        let mut has_root = false;
        loop {
            self.at = reader.buffer_position() as usize;
            match reader.read_event().map_err(|error| self.syntax_error(&error))? {
                ref event @ (Event::Start(ref tag) | Event::Empty(ref tag)) => {
                    has_root = true;
                    // Borrow from the text rather than from the event, because the draft outlives the event.
                    let content = &self.text[self.at + 1..][..tag.len()];
                    self.open(content, tag.name().0.len())?;
                    if matches!(event, Event::Empty(_)) {
                        self.close()?;
                    }
                }
                Event::End(_) => self.close()?,
                Event::DocType(doctype) if doctype.contains("<!ENTITY") => {
                    let cause = "the file declares XML entities, which OpenStreetMap data never does";
                    return Err(ImportError::new(cause, "take out its DOCTYPE, or export it again"));
                }
                Event::Eof if has_root && self.depth == 0 => return Ok(()),
                Event::Eof => return Err(cut_short()),
                _ => {}
            }
        }
    }

    fn syntax_error(&self, error: &Error) -> ImportError {
        match error {
            Error::Syntax(_) if !self.text.trim_end().ends_with("</osm>") => cut_short(),
            _ if !self.text[self.at..].contains('>') => cut_short(),
            _ => damaged(&format!("its XML is broken at {}", quoted(&self.text[self.at..]))),
        }
    }

    fn open(&mut self, content: &'a str, name_length: usize) -> Result<(), ImportError> {
        let tag = Tag { content, name_length };
        let name = &content[..name_length];
        self.depth += 1;
        match self.depth {
            1 => tag.each_attribute(&mut |name, value| match name {
                "generator" => self.stream.emit(Element::Generator(&value)),
                _ => Ok(()),
            }),
            2 => {
                self.outer = (name, self.at + content.len() + 2);
                self.open_element(name, tag)
            }
            3 => self.open_child(name, tag),
            ..=DEEPEST_NESTING => Ok(()),
            _ => Err(damaged("its tags nest too deeply")),
        }
    }

    fn open_element(&mut self, name: &str, tag: Tag<'a>) -> Result<(), ImportError> {
        if let kind @ Some(_) = kind_named(name) {
            self.draft.fields = tag.fields()?;
            self.draft.fields.kind = kind;
        } else if name == "bounds" {
            let mut sides = BoundingBox::default();
            tag.each_attribute(&mut |name, value| {
                sides.set(name, &value);
                Ok(())
            })?;
            sides.bounds().map_or(Ok(()), |bounds| self.stream.emit(bounds))?;
        } else if name == "action" {
            return Err(change_file());
        }
        Ok(())
    }

    fn open_child(&mut self, name: &str, tag: Tag<'a>) -> Result<(), ImportError> {
        match (self.draft.fields.kind, name) {
            (Some(_), "tag") => {
                let (mut key, mut value) = (None, None);
                tag.each_attribute(&mut |name, text| {
                    match name {
                        "k" => key = Some(text),
                        "v" => value = Some(text),
                        _ => {}
                    }
                    Ok(())
                })?;
                self.draft.tags.push(key.zip(value).ok_or_else(|| damaged("a tag lacks its “k” or “v”"))?);
            }
            (Some(MemberKind::Way), "nd") => {
                let node = tag.fields()?;
                self.draft.nodes.push(node.id.ok_or_else(no_node_ids)?);
                self.draft.shape.push(node.place()?);
            }
            (Some(MemberKind::Relation), "member") => self.draft.add_member(tag.fields()?)?,
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self) -> Result<(), ImportError> {
        self.depth -= 1;
        if self.depth != 1 {
            return Ok(());
        }
        let (name, start) = self.outer;
        let content = self.text.get(start..self.at).unwrap_or_default();
        let words = || unescaped(content).unwrap_or(content.into());
        self.stream.report(self.at, self.text.len());
        self.at = start - 1;
        match name {
            "remark" => check_remark(&words()),
            "error" => Err(server_error(&words())),
            _ => self.draft.finish(self.stream),
        }
    }
}

type OnAttribute<'a, 'b> = &'b mut dyn FnMut(&str, Cow<'a, str>) -> Result<(), ImportError>;

/// The text between `<` and `>`.
#[derive(Clone, Copy)]
struct Tag<'a> {
    content: &'a str,
    name_length: usize,
}

impl<'a> Tag<'a> {
    fn each_attribute(self, on_attribute: OnAttribute<'a, '_>) -> Result<(), ImportError> {
        for attribute in Attributes::new(self.content, self.name_length).with_checks(false) {
            let broken = |_| damaged(&format!("its XML is broken in the tag {}", quoted(self.content)));
            let attribute = attribute.map_err(broken)?;
            let value = match attribute.value {
                Cow::Borrowed(value) => unescaped(value).ok_or_else(|| {
                    damaged(&format!("{} has an “&” that XML does not allow", quoted(value)))
                })?,
                owned @ Cow::Owned(_) => owned,
            };
            on_attribute(attribute.key.0, value)?;
        }
        Ok(())
    }

    fn fields(self) -> Result<Fields<'a>, ImportError> {
        let mut fields = Fields::default();
        self.each_attribute(&mut |name, value| fields.set(name, value))?;
        Ok(fields)
    }
}
