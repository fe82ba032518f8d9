//! `biotrip page` and `biotrip open`: the whole page as one file, opening on a map or a lesson.

use super::file::{decode, named_bytes};
use super::report::{self, Failure};
use super::source::Opening;
use super::{cache, real_map};
use biotrip::{Document, ImportOptions, Link};
use std::io::Write;

/// Empty in a build without the page; see `build.rs`.
const PAGE: &str = include_str!(concat!(env!("OUT_DIR"), "/page.html"));
/// The start of the page's empty element for what it opens on.
const CARRIED: &str = r#"<script type="text/plain" id="carried">"#;

pub fn write(opening: &Opening, out: &mut impl Write) -> Result<(), Failure> {
    Ok(out.write_all(page(opening)?.as_bytes())?)
}

pub fn open(opening: &Opening, out: &mut impl Write) -> Result<(), Failure> {
    const FALLBACK: &str = "run “biotrip page FILE -o page.html”, and open page.html in a browser";
    let path = cache::keep_page(&page(opening)?)
        .map_err(|error| Failure::Input(format!("cannot save the page: {error}\nhelp: {FALLBACK}")))?;
    // The browser must open even if nobody reads the path, so a failure to print it is reported last.
    let printed = writeln!(out, "{}", report::shown(&path)).and_then(|()| out.flush());
    if webbrowser::open(&path.to_string_lossy()).is_err() {
        report::note("no browser was found, so open that file yourself, or name a browser in BROWSER");
    }
    // A browser that may not read the file does not tell us so.
    report::note(&format!("if the page does not appear, {FALLBACK}"));
    Ok(printed?)
}

fn page(opening: &Opening) -> Result<String, Failure> {
    let Some((before, after)) = PAGE.split_once(CARRIED) else {
        return Err(Failure::Input(
            "this biotrip was built without the page\n\
             help: in Bio Trip's source folder, run: cargo install --path . --features page"
                .into(),
        ));
    };
    let link = link(opening)?.map(|link| link.to_string()).unwrap_or_default();
    Ok([before, CARRIED, &link, after].concat())
}

fn link(Opening { file, overrides }: &Opening) -> Result<Option<Link>, Failure> {
    let refuse_flags = |cause: &str| {
        let refusal = format!("the flags for limits, turn times and places change a map, but {cause}");
        if overrides.any() { Err(Failure::Input(refusal)) } else { Ok(()) }
    };
    if file.is_none() {
        return refuse_flags("no FILE was given; - is standard input").map(|()| None);
    }
    let (name, bytes) = named_bytes(file.as_deref())?;
    let document = if biotrip::is_osm(&bytes) {
        let title = file.as_ref().filter(|&path| path != "-").and_then(|path| path.file_name());
        let title = title.map_or("Streets".into(), |title| title.to_string_lossy());
        let mut options = ImportOptions::default();
        options.short_trip = true;
        real_map::import(&name, &bytes, overrides, options)?.document(&title)
    } else {
        let text = decode(&name, &bytes)?;
        if let Some(link) = Link::to_lesson(&text).map_err(|error| report::in_file(&name, error))? {
            return refuse_flags(&format!("{name} is a lesson")).map(|()| Some(link));
        }
        let saved = Document::from_file(&text).map_err(|error| report::in_file(&name, error))?;
        let mut document = saved.unwrap_or_else(|| Document::new(text));
        if overrides.any() {
            let located = |error| report::located(&name, Some(&document.text), &[error]);
            let mut reserve = document.read().map_err(located)?.reserve;
            overrides.apply(&mut reserve)?;
            real_map::move_places(&mut reserve, overrides)?;
            document.set_reserve(&reserve);
        }
        document
    };
    Link::to_map(&document).map(Some).map_err(|error| report::located(&name, Some(&document.text), &[error]))
}
