//! The meaning of each number in the map's text, so that the editor can highlight and explain it.

use super::PageModel;
use super::report::Span;
use super::words::compass;
use crate::format::{Role, counted};
use crate::reserve::{JunctionId, Reserve};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TextNumbers(pub Vec<TextNumber>);

#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TextNumber {
    pub span: Span,
    pub role: Role,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Meaning {
    pub span: Span,
    pub sentence: String,
}

impl PageModel {
    /// Returns the numbers of the header, and of each junction that overlaps `within`. The list is empty while the text
    /// is not valid.
    pub fn numbers(&self, within: &Span) -> TextNumbers {
        let Some(solved) = self.current() else { return TextNumbers(Vec::new()) };
        let text = &solved.text;
        let numbers = solved.outline().numbers(text, solved.reserve(), within.bytes(text));
        // Convert byte offsets to UTF-16 offsets. Each conversion continues from the previous number, so that a long
        // text is scanned only once.
        let (mut byte, mut unit) = (0, 0);
        let measured = numbers.into_iter().map(|(bytes, role)| {
            let Span { from, to } = Span::new(&text[byte..], bytes.start - byte..bytes.end - byte);
            let span = Span { from: unit + from, to: unit + to };
            (byte, unit) = (bytes.end, span.to);
            TextNumber { span, role }
        });
        TextNumbers(measured.collect())
    }

    /// Explains the number at `place`, which is a UTF-16 offset into the text.
    pub fn meaning_at(&self, place: usize) -> Option<Meaning> {
        let near = self.numbers(&Span { from: place, to: place }).0;
        let TextNumber { span, role } =
            near.into_iter().find(|number| (number.span.from..=number.span.to).contains(&place))?;
        Some(Meaning { span, sentence: meaning(self.current()?.reserve(), role) })
    }
}

fn meaning(reserve: &Reserve, role: Role) -> String {
    let limit = |degrees, side: &str| format!("At a junction the tractor can turn up to {degrees}° {side}.");
    let ends = |exit| (reserve.origin(exit), reserve.exit(exit).to);
    match role {
        Role::JunctionCount => format!("The map has {}.", counted(reserve.junction_count(), "junction")),
        Role::BirdBox => format!("The bird box is at junction {}.", reserve.bird_box()),
        Role::LeftLimit => limit(reserve.limits().left, "left"),
        Role::RightLimit => limit(reserve.limits().right, "right"),
        Role::ExitCount { junction } => {
            let aside = if junction == JunctionId::BIOSTATION { ", the biostation," } else { "" };
            format!("Junction {junction}{aside} has {}.", counted(reserve.exits_of(junction).len(), "exit"))
        }
        Role::Destination { exit } => {
            let (from, to) = ends(exit);
            format!("This exit of junction {from} leads to junction {to}.")
        }
        Role::Minutes { exit } => {
            let ((from, to), time) = (ends(exit), reserve.duration(reserve.exit(exit).minutes));
            format!("This road takes {time} from junction {from} to junction {to}.")
        }
        Role::Angle { exit } => {
            let ((from, to), heading) = (ends(exit), compass(reserve.exit(exit).angle));
            format!(
                "The road to junction {to} leaves junction {from} heading {heading}. East is 0° and north is 90°."
            )
        }
    }
}
