//! Tests of real street maps in the page: saving, directions, editing and drawing.

use super::request;
use crate::format::{Document, DocumentError, SavedView};
use crate::osm::{ImportOptions, import};
use crate::page_model::editing::Edit;
use crate::page_model::overlay::Overlay;
use crate::page_model::panels::{drive::drive, inspector, no_trip::no_trip};
use crate::page_model::picture::canvas::Picture;
use crate::page_model::picture::request::{Aim, Pane, PictureRequest};
use crate::page_model::{PageModel, Placement, jobs, opening};
use crate::reserve::{Closed, ExitId, JunctionId, Limits, Reserve, TurnKind};
use crate::scene::{Landmark, Mark, PIN_TO_TIP, Target};
use crate::search::best_trip;
use std::collections::BTreeSet;

pub const TOWN: &str = include_str!("../../../www/examples/town.osm");
const FILE_V2: &str = include_str!("../../../tests/frozen/document-v2.json");

pub fn opened(document: Document) -> PageModel {
    let mut model = PageModel::default();
    model.set_survey(document.survey).unwrap();
    model.load(document.text, Placement::Given(&document.positions.unwrap()));
    model
}

fn imported(file: &str, start: &str, bird_box: &str) -> PageModel {
    let options = ImportOptions {
        start: start.parse().ok(),
        bird_box: bird_box.parse().ok(),
        ..ImportOptions::default()
    };
    opened(Document::of_reserve(&import(file.as_bytes(), &options).unwrap().reserve))
}

pub fn town() -> PageModel {
    imported(TOWN, "46.99938,-30.00162", "46.99897,-29.99222")
}

/// ```text
///             4            Each step is 111 m. The trip is from 1 to 4.
///             |  `name`
///   1 --- 2 --- 3 --> 5    Long Lane runs from 1 to 3. The road to 5 is one-way, and goes on out of the file.
///         |
///         6
/// ```
fn corner(name: &str, bird_box: &str) -> PageModel {
    let node = |(id, lat, lon)| format!(r#"<node id="{id}" lat="0.00{lat}" lon="0.00{lon}"/>"#);
    let nodes = [(1, 1, 0), (2, 1, 1), (3, 1, 2), (4, 2, 2), (5, 1, 3), (6, 0, 1)].map(node).concat();
    let way = |(id, nodes, key, value): (u32, &[u32], &str, &str)| {
        let nodes = nodes.iter().map(|node| format!(r#"<nd ref="{node}"/>"#)).collect::<Vec<_>>().concat();
        format!(
            r#"<way id="{id}">{nodes}<tag k="highway" v="residential"/><tag k="{key}" v="{value}"/></way>"#
        )
    };
    let ways: [(u32, &[u32], &str, &str); 4] = [
        (1, &[1, 2, 3], "name", "Long Lane"),
        (2, &[3, 4], "name", name),
        (3, &[3, 5, 99], "oneway", "yes"),
        (4, &[2, 6], "lit", "no"),
    ];
    let bounds = r#"<bounds minlat="-1" minlon="-1" maxlat="1" maxlon="1"/>"#;
    imported(&format!("<osm>{bounds}{nodes}{}</osm>", ways.map(way).concat()), "0.001,0", bird_box)
}

fn reserve(model: &PageModel) -> &Reserve {
    model.solved().unwrap().reserve()
}

fn exits(reserve: &Reserve) -> impl Iterator<Item = ExitId> + use<> {
    (0..reserve.exit_count() as u32).map(ExitId)
}

fn roads_without_shape(model: &PageModel) -> usize {
    let reserve = reserve(model);
    reserve.roads().filter(|&road| reserve.street(road).is_none_or(|street| street.line().is_none())).count()
}

fn words(model: &mut PageModel, request: &PictureRequest) -> Vec<String> {
    let picture = model.picture(request, Pane::Map).unwrap();
    let text = |mark| match mark {
        Mark::Text { text, .. } | Mark::Name { text, .. } => Some(text),
        _ => None,
    };
    picture.background().0.marks.into_iter().chain(picture.foreground().marks).filter_map(text).collect()
}

#[test]
fn version_2_opens_whole_and_is_written_back_unchanged() {
    let document = Document::from_file(FILE_V2).unwrap().unwrap();
    assert_eq!(best_trip(&document.read().unwrap().reserve).unwrap().minutes, 68);
    let model = opened(document);
    assert_eq!(roads_without_shape(&model), 0);
    assert_eq!(reserve(&model).roads().filter(|&road| reserve(&model).is_copy(road)).count(), 1);
    assert_eq!(model.document(SavedView::default(), 0.0).into_file(), FILE_V2.trim());
}

#[test]
fn a_damaged_survey_is_rejected() {
    for (from, to) in [
        ("\"name\":0", "\"name\":999"),
        ("\"shape\":[", "\"shape\":[1,"),
        ("\"shape\":[", "\"shape\":[9"),
        ("\"positions\"", "\"p\""),
    ] {
        assert!(
            matches!(Document::from_file(&FILE_V2.replace(from, to)), Err(DocumentError::Damaged(_))),
            "{to}"
        );
    }
}

#[test]
fn directions_name_streets_and_join_legs_that_go_straight_on() {
    let model = corner("Short Row", "0.002,0.002");
    let rows =
        model.solved().unwrap().itinerary().unwrap().rows.iter().map(|row| (row.text.to_string(), row.clock));
    let expected = [
        ("set out along Long Lane, 220 m", 26),
        ("left onto Short Row, 110 m", 39),
        ("turn round at the dead end, back along Short Row, 110 m", 52),
        ("right onto Long Lane, 220 m", 78),
    ];
    assert_eq!(model.solved().unwrap().itinerary().unwrap().length, "670 m");
    assert_eq!(rows.collect::<Vec<_>>(), expected.map(|(text, clock)| (text.to_owned(), clock)));
}

#[test]
fn a_trip_with_both_pins_on_one_junction_has_no_length() {
    assert_eq!(corner("Short Row", "0.001,0").solved().unwrap().itinerary().unwrap().length, "0 m");
}

/// ```text
///   1 --- 2 --- 3     Only the road from 1 to 2 has a name.
///         |     ^     Both roads at 5 are one-way, so the bird box there cannot be reached.
///         4 <-- 5
/// ```
#[test]
fn blocked_turns_on_unnamed_roads_say_where_they_are() {
    let node = |(id, lat, lon)| format!(r#"<node id="{id}" lat="0.00{lat}" lon="0.00{lon}"/>"#);
    let nodes = [(1, 1, 0), (2, 1, 1), (3, 1, 2), (4, 0, 1), (5, 0, 2)].map(node).concat();
    let way = |(from, to, tag): (u32, u32, &str)| {
        format!(
            r#"<way id="{from}{to}"><nd ref="{from}"/><nd ref="{to}"/><tag k="highway" v="road"/>{tag}</way>"#
        )
    };
    let (name, one_way) = (r#"<tag k="name" v="Long Lane"/>"#, r#"<tag k="oneway" v="yes"/>"#);
    let ways = [(1, 2, name), (2, 3, ""), (2, 4, ""), (5, 3, one_way), (5, 4, one_way)].map(way).concat();
    let bounds = r#"<bounds minlat="-1" minlon="-1" maxlat="1" maxlon="1"/>"#;
    let model = imported(&format!("<osm>{bounds}{nodes}{ways}</osm>"), "0.001,0", "0,0.002");
    let rows = no_trip(model.solved().unwrap()).unwrap().blocking;
    let sentences: Vec<_> = rows.iter().map(|row| row.sentence.to_string()).collect();
    assert_eq!(sentences.iter().collect::<BTreeSet<_>>().len(), sentences.len());
    for (sentence, [heading, side]) in sentences[..2].iter().zip([["south", "east"], ["east", "south"]]) {
        let words = format!(
            " near Long Lane, heading {heading} along an unnamed road, an unnamed road to the {side} is one-way"
        );
        assert!(sentence.starts_with("At junction ") && sentence.contains(&words), "{sentence}");
    }
}

#[test]
fn a_roundabout_is_one_direction() {
    let model = town();
    let rows = &model.solved().unwrap().itinerary().unwrap().rows;
    let after: Vec<_> = rows
        .windows(2)
        .filter(|pair| pair[0].text.to_string().starts_with("go round the roundabout"))
        .collect();
    assert!(
        after.len() == 2
            && after.iter().all(|pair| pair[1].text.to_string().starts_with("leave the roundabout by"))
    );
}

#[test]
fn markup_in_a_street_name_is_escaped() {
    let mut model = corner("&lt;b&gt;&amp;&quot;&#x9b;", "0.002,0.002");
    let svg = model.svg(&request(Overlay::Trip { step: 0.0 })).unwrap();
    for xml in [svg, model.gpx().unwrap()] {
        assert!(xml.contains("&lt;b&gt;&amp;\"") && !xml.contains("<b>") && !xml.contains('\u{9b}'));
        assert!(xml.contains("© OpenStreetMap contributors"));
    }
    let json: serde_json::Value = serde_json::from_str(&model.geojson().unwrap()).unwrap();
    assert_eq!(json["features"][0]["properties"]["directions"][1], "left onto <b>&\", 110 m");
    assert_eq!(json["features"][0]["geometry"]["coordinates"][3], serde_json::json!([0.002, 0.002]));
}

#[test]
fn the_boundary_is_named_as_the_cause_only_if_it_cuts_off_the_bird_box() {
    let cut_off = no_trip(corner("Short Row", "0.001,0.003").solved().unwrap()).unwrap();
    assert!(
        cut_off.sentence.starts_with("The bird box is cut off by the boundary") && cut_off.signs.is_none()
    );
    let mut model = corner("Short Row", "0.002,0.002");
    model.edit(Edit::UTurns { allowed: false }).unwrap();
    assert!(!no_trip(model.solved().unwrap()).unwrap().sentence.contains("boundary"));
    model.edit(Edit::UTurns { allowed: true }).unwrap();
    assert_eq!(model.solved().unwrap().minutes(), Some(78));
}

#[test]
fn only_a_road_whose_angle_is_edited_loses_its_shape() {
    let mut model = town();
    let (text, positions) = (model.text().to_owned(), model.positions().unwrap());
    let name = reserve(&model).street(ExitId(0)).unwrap().name.map(String::from);
    let degrees = i32::from(reserve(&model).exit(ExitId(0)).angle.degrees()) + 25;
    model.edit(Edit::Angle { exit: ExitId(0), degrees }).unwrap();
    assert_eq!(roads_without_shape(&model), 1);
    assert_eq!(reserve(&model).street(ExitId(0)).unwrap().name, name.as_deref());
    for edit in
        [Edit::Biostation { junction: JunctionId(70) }, Edit::RemoveJunction { junction: JunctionId(9) }]
    {
        model.edit(edit).unwrap();
        assert_eq!(roads_without_shape(&model), 1);
    }
    assert!(model.restore(text, Some(&positions)));
    assert_eq!(roads_without_shape(&model), 0);
    model.load(super::SAMPLE_1.into(), Placement::Kept);
    assert!(!model.has_survey() && reserve(&model).streets().is_none());
}

#[test]
fn text_positions_stay_right_after_the_first_line_changes() {
    let mut model = town();
    for (left, junction) in [(5, 100), (180, 2), (60, 33)] {
        model.edit(Edit::Limits { limits: Limits { left, right: 135 } }).unwrap();
        model.edit(Edit::BirdBox { junction: JunctionId(junction) }).unwrap();
        let reread = super::model(model.text());
        assert_eq!(model.span_of(JunctionId(77)), reread.span_of(JunctionId(77)));
        assert_eq!(model.solved().unwrap().minutes(), reread.solved().unwrap().minutes());
        model.edit(Edit::RemoveSigns { signs: vec![3] }).unwrap();
        assert_eq!(reserve(&model).signs().len(), reserve(&reread).signs().len() - 1);
    }
}

#[test]
fn a_copied_road_is_hidden_and_follows_edits_to_the_original() {
    let mut model = town();
    let map = reserve(&model).clone();
    let copy = exits(&map).find(|&exit| map.is_copy(exit) && !map.is_closed(exit)).unwrap();
    let (original, junction) = (map.original(copy), map.origin(copy));
    let listed = inspector::junction(model.solved().unwrap(), junction).unwrap().exits.len();
    assert_eq!(listed, map.exits_of(junction).len() - 1);
    assert!(!model.layouts.map().unwrap().layout.roads().contains(&map.road_of(copy)));

    model.edit(Edit::Minutes { exit: original, minutes: 77 }).unwrap();
    model.edit(Edit::Directions { exit: original, closed: Closed::Both }).unwrap();
    assert!(reserve(&model).exit(copy).minutes == 77 && reserve(&model).is_closed(copy));
    model.edit(Edit::Directions { exit: original, closed: Closed::Neither }).unwrap();
    assert!(!reserve(&model).is_closed(copy) && reserve(&model).is_closed(map.exit(copy).twin));
    model.edit(Edit::Biostation { junction }).unwrap();
    assert_eq!(drive(model.solved().unwrap(), &[]).choices.len(), listed);
    let original = exits(reserve(&model)).find(|&exit| reserve(&model).has_copies(exit)).unwrap();
    model.edit(Edit::RemoveRoad { exit: original }).unwrap();
    assert_eq!(reserve(&model).exit_count(), map.exit_count() - 4);
}

#[test]
fn a_pin_is_dragged_to_the_junction_under_its_tip() {
    let (mut model, junction) = (town(), JunctionId(40));
    let picture = model.map_picture(&request(Overlay::Bare)).unwrap();
    let head = |junction| picture.viewport.at(junction).unwrap() - PIN_TO_TIP;
    let pin = Target::Landmark { landmark: Landmark::Biostation };
    assert_eq!(picture.hit(head(JunctionId::BIOSTATION), 4.0), Some(pin));
    assert_eq!(picture.dragged(pin, head(junction)), Some(Edit::DragBiostation { junction }));
    assert_eq!(picture.dragged(pin, head(JunctionId::BIOSTATION)), None);
}

#[test]
fn the_answer_while_dragging_the_biostation_equals_the_answer_after_dropping_it() {
    let mut model = town();
    model.edit(Edit::TurnTime { turn: TurnKind::Left, minutes: 30 }).unwrap();
    let (text, positions) = (model.text().to_owned(), model.positions().unwrap());
    let mut answers = BTreeSet::new();
    for junction in reserve(&model).junctions() {
        model.edit(Edit::DragBiostation { junction }).unwrap();
        let while_dragging = model.solved().unwrap().minutes();
        assert_eq!(model.text(), text);
        assert_eq!(model.solved().unwrap().legs().first().map_or(junction, |leg| leg.from), junction);
        model.edit(Edit::Biostation { junction }).unwrap();
        assert_eq!(reserve(&model).biostation(), JunctionId::BIOSTATION);
        assert_eq!(model.solved().unwrap().minutes(), while_dragging, "from {junction}");
        answers.insert(while_dragging);
        model.restore(text.clone(), Some(&positions));
    }
    assert!(answers.len() > 50);
}

#[test]
fn a_street_map_has_names_a_scale_and_its_credit_and_numbers_only_what_is_selected() {
    let (mut model, whole) = (town(), request(Overlay::Bare));
    let far = words(&mut model, &whole);
    for wanted in ["Linden Parkway", "200 m", "An invented town, not a real place"] {
        assert!(far.contains(&wanted.into()), "{wanted}: {far:?}");
    }
    assert!(far.iter().all(|word| word.parse::<u32>().is_err()));
    let junction = JunctionId(40);
    let close = PictureRequest { aim: Aim::Junction { junction }, selected: Some(junction), ..whole };
    assert!(words(&mut model, &close).contains(&"40".into()));
    let opened = words(&mut model, &PictureRequest { layers: 2.0, ..close });
    assert!(opened.contains(&"An invented town, not a real place".into()));
}

#[test]
fn every_overlay_is_drawn_at_the_crossing_that_has_a_copy() {
    let mut model = town();
    let map = reserve(&model).clone();
    let copy = exits(&map).find(|&exit| map.is_copy(exit) && !map.is_closed(exit)).unwrap();
    let junction = map.exit(copy).to;
    for overlay in [
        Overlay::Trip { step: 3.5 },
        Overlay::Search { step: 900, quiet: false },
        Overlay::Arrival { exit: copy, homeward: false, next: None },
        Overlay::Drive { exits: vec![ExitId(0)], driven: 0.5, hint: None },
    ] {
        for layers in [0.0, 1.0, 2.0] {
            let close = PictureRequest {
                layers,
                aim: Aim::Junction { junction },
                selected: Some(junction),
                ..request(overlay.clone())
            };
            assert!(words(&mut model, &close).contains(&"Cedar Street".into()), "{overlay:?} {layers}");
        }
    }
}

#[test]
fn a_search_that_plays_only_adds_to_the_background() {
    let mut model = town();
    let search = |step| request(Overlay::Search { step, quiet: false });
    let earlier = model.picture(&search(300), Pane::Map).unwrap().background_key().unwrap();
    let mut patch = |request| model.picture(&request, Pane::Map).unwrap().background_since(earlier);
    assert!(patch(search(300)).unwrap().marks.is_empty() && !patch(search(340)).unwrap().marks.is_empty());
    assert!(patch(search(299)).is_none() && patch(PictureRequest { dark: true, ..search(340) }).is_none());
}

#[test]
fn the_page_imports_within_its_own_bounds() {
    let error = opening::check_import_size(81e6).unwrap_err();
    assert!(error.mend.contains("--near") && opening::check_import_size(79e6).is_ok());
    let mut done = Vec::new();
    let document =
        jobs::import(TOWN.as_bytes(), &mut |share| done.push(share)).unwrap().document("two\nlines.osm");
    assert!(document.text.starts_with("# two lines.osm\n153 ") && !done.is_empty() && done.is_sorted());
}
