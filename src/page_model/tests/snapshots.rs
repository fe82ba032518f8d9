//! Snapshots of whole pictures, which catch any change to them. Look at a new snapshot before you accept it.

use super::streets::town;
use super::{SAMPLE_1, model, request, solved};
use crate::format::View;
use crate::page_model::overlay::Overlay;
use crate::page_model::picture::request::{Aim, PictureRequest};
use crate::reserve::JunctionId;
use crate::scene::{Drawing, StateDrawing};
use insta::assert_binary_snapshot;

#[test]
fn drawings_match_their_snapshots() {
    let sample = solved(&format!("{SAMPLE_1}oneway 3 2\nban 3 4 1"));
    let (reserve, town) = (sample.reserve(), town().solved.unwrap());
    assert_binary_snapshot!("map.svg", Drawing::new(reserve, View::Map, None).svg().into());
    assert_binary_snapshot!("route.svg", Drawing::new(reserve, View::Route, None).svg().into());
    assert_binary_snapshot!("states.svg", StateDrawing::new(reserve, None).svg().into());
    assert_binary_snapshot!("town.svg", Drawing::new(town.reserve(), View::Map, None).svg().into());
}

#[test]
fn the_stage_matches_its_snapshots() {
    let search = request(Overlay::Search { step: 12, quiet: false });
    let aim = Aim::Junction { junction: JunctionId::BIOSTATION };
    let close = PictureRequest { aim, dark: true, ..request(Overlay::Trip { step: 1.0 }) };
    assert_binary_snapshot!("search.svg", model(SAMPLE_1).svg(&search).unwrap().into());
    assert_binary_snapshot!("town-close.svg", town().svg(&close).unwrap().into());
}
