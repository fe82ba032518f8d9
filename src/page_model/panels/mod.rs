//! The contents of each panel, computed by plain functions from the solved map.

pub mod compare;
pub mod diagnosis;
pub mod drive;
pub mod inspector;
pub mod no_trip;
pub mod presets;
pub mod route;
pub mod search;
pub mod trip;
