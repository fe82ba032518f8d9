//! `biotrip page` and `biotrip open`, which write the web page as a single file that opens on a map or a lesson.

use super::file::{decode, read_input};
use super::report::{self, Failure};
use super::source::PageSource;
use super::{cache, real_map};
use biotrip::{Document, ImportOptions, Link};
use std::io::Write;

/// The page's HTML. It is empty if the command was built without the page; see `build.rs`.
const PAGE: &str = include_str!(concat!(env!("OUT_DIR"), "/page.html"));
/// The opening tag of the empty element into which the map or lesson is inserted.
const CONTENT_TAG: &str = r#"<script type="text/plain" id="carried">"#;

pub fn write(page_source: &PageSource, out: &mut impl Write) -> Result<(), Failure> {
    Ok(out.write_all(page(page_source)?.as_bytes())?)
}

pub fn open(page_source: &PageSource, out: &mut impl Write) -> Result<(), Failure> {
    const FALLBACK: &str = "run “biotrip page FILE -o page.html”, and open page.html in a browser";
    let path = cache::save_page(&page(page_source)?)
        .map_err(|error| Failure::Input(format!("cannot save the page: {error}\nhelp: {FALLBACK}")))?;
    // Open the browser even if printing the path fails, and report that failure afterwards.
    let printed = writeln!(out, "{}", report::printable(&path)).and_then(|()| out.flush());
    if webbrowser::open(&path.to_string_lossy()).is_err() {
        report::note(
            "no browser was found, so open that file yourself, or set the BROWSER environment variable",
        );
    }
    // A browser may lack permission to read the file, and the command cannot detect that.
    report::note(&format!("if the page does not appear, {FALLBACK}"));
    Ok(printed?)
}

fn page(page_source: &PageSource) -> Result<String, Failure> {
    let Some((before, after)) = PAGE.split_once(CONTENT_TAG) else {
        return Err(Failure::Input(
            "this biotrip was built without the page\n\
             help: in Bio Trip's source folder, run: cargo install --path . --features page"
                .into(),
        ));
    };
    let link = link(page_source)?.map(|link| link.to_string()).unwrap_or_default();
    Ok([before, CONTENT_TAG, &link, after].concat())
}

/// Returns the map or lesson that the page should open on, or `None` if no file was given.
fn link(PageSource { file, overrides }: &PageSource) -> Result<Option<Link>, Failure> {
    let reject_flags = |cause: &str| {
        let message = format!("the flags for limits, turn times and places need a map, but {cause}");
        if overrides.any() { Err(Failure::Input(message)) } else { Ok(()) }
    };
    if file.is_none() {
        return reject_flags("no FILE was given; use - to read standard input").map(|()| None);
    }
    let (name, bytes) = read_input(file.as_deref())?;
    let document = if biotrip::is_osm(&bytes) {
        let title = file.as_ref().filter(|&path| path != "-").and_then(|path| path.file_name());
        let title = title.map_or("Streets".into(), |title| title.to_string_lossy());
        let mut options = ImportOptions::default();
        options.short_trip = true;
        real_map::import(&name, &bytes, overrides, options)?.document(&title)
    } else {
        let text = decode(&name, &bytes)?;
        if let Some(link) = Link::to_lesson(&text).map_err(|error| report::in_file(&name, error))? {
            return reject_flags(&format!("{name} is a lesson")).map(|()| Some(link));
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
