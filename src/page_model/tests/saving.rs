//! Tests of saving maps, and of opening files and links.

use super::model;
use crate::format::{Document, DocumentError, SavedView, View};
use crate::page_model::bounds::BOUNDS;
use crate::page_model::editing::Edit;
use crate::page_model::lesson::Lesson;
use crate::page_model::opening::{Opened, check_file_size, contest_text, gather, identify};
use crate::page_model::saving::unpack;
use crate::page_model::{PageModel, Placement};
use crate::reserve::{ExitId, JunctionId};
use base64::Engine;

const FILE_V1: &str = include_str!("../../../tests/frozen/document-v1.json");
const LINK_V1: &str = include_str!("../../../tests/frozen/link-v1.txt");

#[test]
fn version_1_opens_whole_and_is_written_back_unchanged() {
    let document = Document::from_file(FILE_V1).unwrap().unwrap();
    assert_eq!((document.view.kind, document.view.search_step, document.step), (Some(View::Map), 5, 1.5));
    assert_eq!(unpack(LINK_V1.trim().strip_prefix("#map=").unwrap()).unwrap(), document);

    let mut model = model("1 1 0 0 0");
    model.load(document.text.clone(), Placement::Given(document.positions.as_ref().unwrap()));
    assert_eq!(model.document(document.view.clone(), document.step).into_file(), FILE_V1.trim());
    assert_eq!(unpack(&model.packed(document.view.clone(), document.step)).unwrap(), document);
    assert_eq!(Lesson::new(include_str!("../../../tests/frozen/lesson-v1.json")).unwrap().pages.len(), 2);
}

#[test]
fn invalid_text_is_saved_with_its_positions() {
    let mut model = model("1 1 0 0 0");
    model.load("</script> \"2".into(), Placement::Given(&[[1.0, 2.0]]));
    let document = unpack(&model.packed(SavedView::default(), 0.0)).unwrap();
    assert_eq!((document.text.as_str(), document.positions), ("</script> \"2", Some(vec![[1.0, 2.0]])));
}

#[test]
fn bad_documents_are_told_apart() {
    let changed = |from: &str, to: &str| Document::from_file(&FILE_V1.replace(from, to)).unwrap_err();
    assert!(matches!(changed("\"version\":1", "\"version\":3"), DocumentError::Newer(3)));
    for (from, to) in [
        ("\"biotrip\"", "\"other\""),
        ("200.0", "0.0"),
        ("-1.25", "1e300"),
        ("\"text\"", "\"txt\""),
        ("1.5}", ""),
    ] {
        assert!(matches!(changed(from, to), DocumentError::Damaged(_)), "{from}");
    }
    assert!(matches!(unpack(&LINK_V1[5..105]), Err(DocumentError::Damaged(_))));
    let huge = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 81_000_000], 1);
    assert!(matches!(
        unpack(&base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(huge)),
        Err(DocumentError::Oversized)
    ));
}

#[test]
fn the_kind_of_a_file_is_detected_from_its_content() {
    assert!(matches!(
        identify(include_str!("../../../tests/frozen/lesson-v1.json")),
        Ok(Opened::Lesson { .. })
    ));
    assert!(matches!(identify(FILE_V1), Ok(Opened::Document { .. })));
    assert!(matches!(identify("not a map"), Ok(Opened::Text)));
    assert!(identify("{ \"lesson\": 1").unwrap_err().contains("not a lesson file"));
    assert!(identify(&" ".repeat(32_000_001)).unwrap_err().contains("32 MB"));
    assert!(check_file_size(8e7).is_ok() && check_file_size(8e7 + 1.0).is_err());
}

#[test]
fn the_bounds_of_the_number_fields_are_those_of_the_reader() {
    let reads =
        |limit: u8, minutes: u32| crate::read(&format!("1 1 {limit} 0 2 1 {minutes} 0 1 1 0")).is_ok();
    assert!(
        reads(BOUNDS.limit, BOUNDS.minutes) && !reads(BOUNDS.limit + 1, 1) && !reads(1, BOUNDS.minutes + 1)
    );
}

const PAIR: &str = "2 2 180 90\n1 2 10 0\n1 1 15 180\n";

#[test]
fn files_opened_together_are_paired_and_none_is_dropped_silently() {
    let gathered = |files: &[(&str, &str)]| {
        gather(&files.iter().map(|&(name, text)| (name.into(), text.into())).collect::<Vec<_>>())
    };
    let all = gathered(&[("b.ans", "3"), ("A 1.ANS", "25\n"), ("main.cpp", "1"), ("a 1.in", PAIR)]).unwrap();
    assert!(model(&all.text).report().summary.unwrap().expected.unwrap().agrees);
    assert!(all.warning.unwrap().contains("“main.cpp”, “b.ans”"));
    let two =
        gathered(&[("input10.txt", PAIR), ("input2.txt", "1 1 0 0 0"), ("output10.txt", "25")]).unwrap();
    let samples = crate::read(&two.text).unwrap_err().samples;
    assert_eq!(samples[1].text, format!("File input10.txt\n{PAIR}Expected output\n25"));
    assert!(two.warning.is_none() && gathered(&[("a.png", ""), ("b.ans", "1")]).is_err());
}

#[test]
fn contest_text_is_the_numbers_alone() {
    assert_eq!(contest_text("# Mine\n2, 2, 180, 90\n1 2 10 360°\n1 1 15 180\nOutput\n25").unwrap(), PAIR);
    assert_eq!(contest_text(&format!("{PAIR}oneway 1 2\nseconds\n")).unwrap(), PAIR);
    assert!(contest_text("2 2 180").unwrap_err().contains("line 1"));
}

#[test]
fn only_a_wrong_output_is_offered_to_compare() {
    let offered = |printed: &str| {
        model(&format!("{PAIR}Output\n{printed}\nAnswer\n25")).report().summary.unwrap().wrong_output
    };
    assert_eq!((offered("impossible"), offered("25")), (Some("impossible".into()), None));
}

#[test]
fn a_map_inside_other_text_is_edited_in_place() {
    for text in [
        "Input 1    Output 1\n2 2 180 90    25\n1 2 10 0\n1 1 15 180\nPage\n3",
        r#"{"tests":[{"input":"2 2 180 90\n1 2 10 0\n1 1 15 180\n","output":"25\n"}]}"#,
    ] {
        let mut model = model(text);
        let span = model.span_of(JunctionId(1)).unwrap();
        assert_eq!(&text[span.from..span.to], "1 2 10 0");
        model.edit(Edit::Minutes { exit: ExitId(0), minutes: 7 }).unwrap();
        assert_eq!(model.text(), text.replace(" 10 ", " 7 "));
        assert!(!model.report().summary.unwrap().expected.unwrap().agrees);
    }
}

#[test]
fn a_thumbnail_shows_the_trip_and_stays_small_for_a_large_map() {
    use crate::generate::{Kind, generate};
    use crate::page_model::jobs::thumbnail;

    let trip_color = crate::scene::Palette::new(false).out.to_string();
    let picture = |text: &str| thumbnail(text, None, false);
    assert!(picture("2 2 180 180\n1 2 1 0\n1 1 1 180").unwrap().contains(&trip_color));
    assert!(!picture("2 2 90 90\n1 2 1 0\n1 1 1 180").unwrap().contains(&trip_color));
    assert!(!picture("1 1 90 90\n0").unwrap().contains("NaN"));
    assert_eq!(picture("2 2 90"), None);
    assert!(picture(&generate(Kind::Grid, 10_000, 1).to_string()).unwrap().len() < 100_000);
}

#[test]
fn two_page_models_never_give_different_maps_the_same_revision() {
    let [first, second] = ["1 1 90 90\n0", "2 2 90 90\n1 2 1 0\n1 1 1 180"].map(|text| {
        let mut model = PageModel::default();
        model.load(text.into(), Placement::Fresh);
        (model.report().revision, model.layouts.shape_revision())
    });
    assert!(first.0 != second.0 && first.1 != second.1);
}
