//! Tests of the features that make a city's map usable: a short first trip, street names and Go to.

use super::streets::{TOWN, opened, town};
use super::{SAMPLE_1, request, solved};
use crate::osm::{ImportOptions, import};
use crate::page_model::editing::Edit;
use crate::page_model::overlay::Overlay;
use crate::page_model::panels::search::search_step;
use crate::page_model::picture::camera::trip_aim;
use crate::page_model::picture::request::Pane;
use crate::page_model::words::finding::{find_junctions, streets_like};
use crate::page_model::{PageModel, jobs};
use crate::reserve::JunctionId;
use crate::scene::{Mark, Palette};
use crate::search::best_trip;

/// Returns the XML of a grid with 40 streets in each direction, 222 m apart.
fn grid() -> String {
    const SIDE: u32 = 40;
    let node = |id: u32| {
        let [lat, lon] = [id / SIDE, id % SIDE].map(|step| 2 * step);
        format!(r#"<node id="{}" lat="0.{lat:03}" lon="0.{lon:03}"/>"#, id + 1)
    };
    let way = |id: u32| {
        let (first, stride) = if id < SIDE { (id * SIDE, 1) } else { (id - SIDE, SIDE) };
        let nodes: Vec<_> =
            (0..SIDE).map(|nth| format!(r#"<nd ref="{}"/>"#, 1 + first + nth * stride)).collect();
        let tags = format!(r#"<tag k="highway" v="residential"/><tag k="name" v="Rua São João {id}"/>"#);
        format!(r#"<way id="{}">{}{tags}</way>"#, id + 1, nodes.concat())
    };
    let elements: String = (0..SIDE * SIDE).map(node).chain((0..2 * SIDE).map(way)).collect();
    format!("<osm>{elements}</osm>")
}

#[test]
fn only_the_page_opens_a_city_on_a_short_trip_and_aims_at_it() {
    let file = grid();
    let whole = import(file.as_bytes(), &ImportOptions::default()).unwrap().reserve;
    assert!(best_trip(&whole).unwrap().minutes > 3000);
    let model = opened(jobs::import(file.as_bytes(), &mut |_| {}).unwrap().document("grid"));
    let city = model.solved().unwrap();
    assert!((480..=720).contains(&city.minutes().unwrap()));
    assert!(trip_aim(city).is_some() && trip_aim(&solved(SAMPLE_1)).is_none());
}

#[test]
fn a_place_that_was_asked_for_is_not_moved_to_shorten_the_trip() {
    let place = "0.01,0.01".parse().ok();
    for (start, bird_box) in [(place, None), (None, place)] {
        let [asked, plain] = [true, false].map(|short_trip| {
            let options = ImportOptions { start, bird_box, short_trip, ..ImportOptions::default() };
            import(grid().as_bytes(), &options).unwrap().saved_map()
        });
        assert_eq!(asked, plain);
    }
}

#[test]
fn a_short_trip_keeps_its_places_and_the_whole_map() {
    let in_page = jobs::import(TOWN.as_bytes(), &mut |_| {}).unwrap();
    assert_eq!(in_page.saved_map(), import(TOWN.as_bytes(), &ImportOptions::default()).unwrap().saved_map());
    assert!(trip_aim(opened(in_page.document("town")).solved().unwrap()).is_none());
}

#[test]
fn a_search_of_streets_names_them_and_is_coloured_by_time() {
    let mut model = town();
    let step = model.solved().unwrap().trace().box_first_reached(model.solved().unwrap().reserve()).unwrap();
    let shown = search_step(model.solved().unwrap(), step);
    assert!(!shown.sentence.contains('→') && shown.settled.iter().all(|row| row.road.ends_with(')')));
    let picture = model.picture(&request(Overlay::Search { step, quiet: false }), Pane::Map).unwrap();
    let colors: Vec<_> = picture.background().0.marks.iter().map(Mark::color).collect();
    assert!(colors.contains(&Palette::LIGHT.early_out) && colors.contains(&Palette::LIGHT.out));
}

#[test]
fn go_to_takes_a_number_or_part_of_a_name_without_its_accents() {
    let reserve = import(grid().as_bytes(), &ImportOptions::default()).unwrap().reserve;
    assert_eq!(streets_like(&reserve, "sao JOAO 7")[..2], ["Rua São João 7", "Rua São João 70"]);
    let found = find_junctions(&reserve, " joao 17").unwrap()[0];
    assert!(
        reserve.originals(found).any(|exit| reserve.street(exit).unwrap().name == Some("Rua São João 17"))
    );
    assert_eq!(find_junctions(&reserve, "17"), Ok(vec![JunctionId(17)]));
    for typed in ["0", "99999", " ", "Mill Lane"] {
        assert!(find_junctions(&reserve, typed).is_err(), "{typed}");
    }
}

#[test]
fn go_to_lists_the_separate_streets_of_one_name_from_the_nearest() {
    // Streets 3 and 4 are next to each other, like the two sides of an avenue.
    let file = [3, 4, 30, 12]
        .iter()
        .fold(grid(), |file, id| file.replace(&format!("Rua São João {id}\""), "Rua Nova\""));
    let options = ImportOptions { start: "0,0.002".parse().ok(), ..ImportOptions::default() };
    let reserve = import(file.as_bytes(), &options).unwrap().reserve;
    let found = find_junctions(&reserve, "nova").unwrap();
    let places: Vec<_> = found.iter().map(|&at| reserve.place_of(at).unwrap().to_string()).collect();
    assert_eq!(places, ["0.006,0.002", "0.024,0.002", "0.06,0.002"]);
}

#[test]
fn editing_the_places_or_the_signs_does_not_repaint_the_overview() {
    let mut model = town();
    let key = |model: &mut PageModel| {
        let request = request(Overlay::Trip { step: 0.0 });
        model.picture(&request, Pane::Overview { side: 140 }).unwrap().background_key().unwrap()
    };
    let before = key(&mut model);
    for edit in [
        Edit::BirdBox { junction: JunctionId(9) },
        Edit::RemoveSigns { signs: vec![3] },
        Edit::DragBiostation { junction: JunctionId(40) },
    ] {
        model.edit(edit).unwrap();
        assert_eq!(key(&mut model), before);
    }
}
