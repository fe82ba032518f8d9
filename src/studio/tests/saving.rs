use super::studio;
use crate::format::{Document, DocumentError, SavedView, View};
use crate::studio::Placement;
use crate::studio::bounds::BOUNDS;
use crate::studio::lesson::Lesson;
use crate::studio::opening::{Opened, check_file_size, identify};
use crate::studio::saving::unpack;
use base64::Engine;

const FILE_V1: &str = include_str!("../../../tests/frozen/document-v1.json");
const LINK_V1: &str = include_str!("../../../tests/frozen/link-v1.txt");

#[test]
fn version_1_opens_whole_and_is_written_back_unchanged() {
    let document = Document::from_file(FILE_V1).unwrap().unwrap();
    assert_eq!((document.view.kind, document.view.search_step, document.step), (Some(View::Map), 5, 1.5));
    assert_eq!(unpack(LINK_V1.trim().strip_prefix("#map=").unwrap()).unwrap(), document);

    let mut studio = studio("1 1 0 0 0");
    studio.load(document.text.clone(), Placement::Given(document.positions.as_ref().unwrap()));
    assert_eq!(studio.file(document.view.clone(), document.step), FILE_V1.trim());
    assert_eq!(unpack(&studio.packed(document.view.clone(), document.step)).unwrap(), document);
    assert_eq!(Lesson::new(include_str!("../../../tests/frozen/lesson-v1.json")).unwrap().pages.len(), 2);
}

#[test]
fn invalid_text_is_saved_with_its_positions() {
    let mut studio = studio("1 1 0 0 0");
    studio.load("</script> \"2".into(), Placement::Given(&[[1.0, 2.0]]));
    let document = unpack(&studio.packed(SavedView::default(), 0.0)).unwrap();
    assert_eq!((document.text.as_str(), document.positions), ("</script> \"2", Some(vec![[1.0, 2.0]])));
}

#[test]
fn bad_documents_are_told_apart() {
    let changed = |from: &str, to: &str| Document::from_file(&FILE_V1.replace(from, to)).unwrap_err();
    assert!(matches!(changed("\"version\":1", "\"version\":2"), DocumentError::Newer(2)));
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
fn what_is_opened_is_known_by_its_content() {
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
