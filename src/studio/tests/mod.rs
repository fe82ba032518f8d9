//! The page's model, driven as the page drives it.

mod editing;
mod pictures;
mod saving;
mod teaching;

use super::{Frame, Overlay, Placement, Studio};

const SAMPLE_1: &str = include_str!("../../../www/examples/01-sample-1.in");
const SAMPLE_2: &str = include_str!("../../../www/examples/02-sample-2.in");

fn studio(text: &str) -> Studio {
    let mut studio = Studio::default();
    studio.load(text.into(), Placement::Fresh);
    assert!(studio.broken.is_none(), "{text}");
    studio
}

fn map(name: &str) -> Studio {
    studio(&std::fs::read_to_string(format!("tests/maps/{name}.in")).unwrap())
}

fn frame(overlay: Overlay) -> Frame {
    Frame { width: 800.0, height: 600.0, overlay, ..Frame::default() }
}
