//! How much an import takes on.

/// The most roads in the via of one restriction.
pub(super) const LONGEST_VIA: usize = 256;

#[derive(Clone, Copy)]
pub(crate) struct ImportBounds {
    pub bytes: usize,
    /// After gzip, or all the blocks of a PBF file together.
    pub inflated_bytes: u64,
    /// Nodes, ways and relations together.
    pub elements: u64,
    pub junctions: u32,
    /// What to do about a file with too many bytes or elements.
    pub way_out: &'static str,
}

impl ImportBounds {
    pub const COMMAND: Self = Self {
        bytes: 512_000_000,
        inflated_bytes: 2_000_000_000,
        elements: 100_000_000,
        junctions: crate::reserve::MOST_JUNCTIONS,
        way_out: "get a smaller extract",
    };

    pub const PAGE: Self = Self {
        bytes: 80_000_000,
        inflated_bytes: 250_000_000,
        elements: 10_000_000,
        junctions: 100_000,
        way_out: "cut out a part with “biotrip import FILE --near LAT,LON --km 3 > part.json”, and open that",
    };
}
