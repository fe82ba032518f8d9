//! Recognises the error pages that web servers send when a download fails.

use crate::osm::ImportError;
use crate::reserve::safe_text;

/// The HTTP reason phrases for failures, as servers and proxies write them.
const REASONS: [&str; 16] = [
    "bad request",
    "unauthorized",
    "forbidden",
    "access denied",
    "not found",
    "not acceptable",
    "request timeout",
    "too many requests",
    "internal server error",
    "bad gateway",
    "proxy error",
    "service unavailable",
    "service temporarily unavailable",
    "gateway timeout",
    "gateway time out",
    "bandwidth limit exceeded",
];

/// Returns an error if the page's title or heading reports an HTTP failure and the page does not contain a map. Other
/// pages, such as a saved problem statement or a judge's verdict, give `None`.
pub(super) fn of_html(html: &str) -> Option<ImportError> {
    let headings = ["title", "h1"].into_iter().filter_map(|tag| content(html, tag));
    let failures = headings.filter(|heading| reports_failure(heading));
    failures
        .max_by_key(|heading| heading.len())
        .filter(|_| crate::format::read(html).is_err())
        .map(page_error)
}

/// Returns an error if the text is one line that reports an HTTP failure. A number alone does not count, because it may
/// be the start of a map.
pub(super) fn of_plain_text(text: &str) -> Option<ImportError> {
    let line = text.trim();
    (!line.contains(['\n', '\r']) && line.contains(char::is_alphabetic) && reports_failure(line))
        .then_some(line)
        .filter(|line| crate::format::read(line).is_err())
        .map(page_error)
}

fn content<'a>(html: &'a str, tag: &str) -> Option<&'a str> {
    let start = html.to_ascii_lowercase().find(&format!("<{tag}"))?;
    html[start..].split_once('>')?.1.split('<').next().map(str::trim)
}

/// Returns whether a heading reports an HTTP failure. It must contain both a status code and a reason phrase, or
/// consist of just one of them. Words such as "error" may accompany a code.
fn reports_failure(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    let (codes, words): (Vec<&str>, Vec<&str>) = heading
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .partition(|word| matches!(word.parse(), Ok(400..=599_u16)));
    let phrase = words.join(" ");
    if codes.is_empty() {
        return REASONS.contains(&&*phrase);
    }
    REASONS.iter().any(|reason| phrase.contains(reason))
        || words.iter().all(|word| ["http", "error", "code", "status"].contains(word))
}

fn page_error(heading: &str) -> ImportError {
    ImportError::new(
        format!("the file is a server's error page, not a map: “{}”", safe_text(heading)),
        "check the address or wait a few minutes, and download it again",
    )
}
