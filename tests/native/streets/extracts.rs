//! Tests on extracts with known trips, from `tests/streets` and from the folder in `BIOTRIP_STREETS`.
//!
//! Each folder has `trips.tsv`, and each map as `NAME.osm` or `NAME.osm.pbf`. Its `forms/` folder has the same data
//! in other formats, in files whose names start with the map's name. `trips-corrected.tsv` may list more trips.

use super::check_reads_back;
use biotrip::{ImportOptions, Imported};
use std::fs;
use std::path::{Path, PathBuf};

fn folders() -> impl Iterator<Item = PathBuf> {
    ["tests/streets".into()].into_iter().chain(std::env::var_os("BIOTRIP_STREETS").map(PathBuf::from))
}

fn import(folder: &Path, map: &str, options: &ImportOptions) -> Imported {
    let bytes =
        ["osm", "osm.pbf"].iter().find_map(|kind| fs::read(folder.join(format!("{map}.{kind}"))).ok());
    biotrip::import(&bytes.unwrap_or_else(|| panic!("no {map} in {}", folder.display())), options).unwrap()
}

#[test]
fn every_known_trip_agrees() {
    for folder in folders() {
        let table = fs::read_to_string(folder.join("trips.tsv")).unwrap();
        let corrected = fs::read_to_string(folder.join("trips-corrected.tsv")).unwrap_or_default();
        let mut last_map = None;
        for row in [&table, &corrected].into_iter().flat_map(|table| table.lines().skip(1)) {
            let [map, start, bird_box, left, right, expected] = row.split('\t').collect::<Vec<_>>()[..]
            else {
                panic!("{row} does not have six fields");
            };
            let mut options = ImportOptions::default();
            [options.start, options.bird_box] = [start, bird_box].map(|place| Some(place.parse().unwrap()));
            [options.left, options.right] = [left, right].map(|limit| Some(limit.parse().unwrap()));
            let imported = import(&folder, map, &options);
            let seconds = crate::minutes(&imported.reserve);
            // Another solver may round each road's time the other way.
            let agrees = seconds
                .zip(expected.parse::<u64>().ok())
                .map_or(seconds.is_none() && expected == "impossible", |(seconds, expected)| {
                    seconds.abs_diff(expected) <= expected / 100 + 3
                });
            assert!(agrees, "{row}: {seconds:?}");
            if last_map.replace(map) != Some(map) {
                check_reads_back(&imported);
            }
        }
        assert!(last_map.is_some(), "no trips in {}", folder.display());
    }
}

#[test]
fn every_format_of_a_file_gives_the_same_text() {
    let options = ImportOptions::default();
    for folder in folders() {
        let mut compared = 0;
        for entry in fs::read_dir(folder.join("forms")).unwrap() {
            let entry = entry.unwrap();
            let name = entry.file_name().into_string().unwrap();
            let original = import(&folder, name.split(['-', '.']).next().unwrap(), &options);
            match biotrip::import(&fs::read(entry.path()).unwrap(), &options) {
                Ok(form) => {
                    assert_eq!(form.reserve.to_string(), original.reserve.to_string(), "{name}");
                    compared += 1;
                }
                Err(error) => {
                    assert!(name.contains("lz4") && error.mend.contains("osmium"), "{name}: {error}");
                }
            }
        }
        assert!(compared > 0, "no forms in {}", folder.display());
    }
}
