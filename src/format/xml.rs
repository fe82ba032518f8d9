//! Escapes text for the XML formats that Bio Trip writes: SVG and GPX.

/// Escapes text for use between tags. Quotation marks are not escaped, so the result is not safe in an attribute.
pub(crate) fn xml_text(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
