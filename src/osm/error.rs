//! The error for a file that cannot be imported.

/// Advice with a query for Overpass, OpenStreetMap's query service. The query fetches the nodes themselves because `out
/// geom` omits their tags, and barriers are tagged on nodes.
pub(super) const OVERPASS_ADVICE: &str = "in Overpass, get the roads with their barriers and banned turns by \
    “way[highway](SOUTH,WEST,NORTH,EAST)->.roads; (.roads; node(w.roads); rel(bw.roads)[type~\"^restriction\"];); out;”";

/// The reason why [`import`](crate::import) rejected a file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}; {mend}")]
#[non_exhaustive]
pub struct ImportError {
    /// What is wrong, and where in the file.
    pub cause: String,
    /// How to fix the problem.
    pub mend: String,
}

impl ImportError {
    pub(super) fn new(cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { cause: cause.into(), mend: fix.into() }
    }
}
