//! Tests of the page model, which call it in the same way as the page does.

mod city;
mod diagnosing;
mod editing;
mod exercises;
mod explaining;
mod exporting;
mod layers;
mod lessons;
mod pictures;
mod saving;
mod searching;
mod signing;
mod snapshots;
mod streets;
mod teaching;
mod turn_times;

use super::overlay::Overlay;
use super::picture::request::PictureRequest;
use super::solved::Solved;
use super::{PageModel, Placement};

const SAMPLE_1: &str = include_str!("../../../www/examples/01-sample-1.in");
const SAMPLE_2: &str = include_str!("../../../www/examples/02-sample-2.in");

fn model(text: &str) -> PageModel {
    let mut model = PageModel::default();
    model.load(text.into(), Placement::Fresh);
    assert!(model.broken.is_none(), "{text}");
    model
}

fn solved(text: &str) -> Solved {
    model(text).solved.unwrap()
}

fn map(name: &str) -> Solved {
    solved(&std::fs::read_to_string(format!("tests/maps/{name}.in")).unwrap())
}

fn request(overlay: Overlay) -> PictureRequest {
    PictureRequest { width: 800.0, height: 600.0, overlay, ..PictureRequest::default() }
}
