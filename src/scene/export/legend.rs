//! The legend of an exported picture, which explains its symbols.

use crate::scene::content::{Shade, TimeBands, Tone};
use crate::scene::paint::{Palette, Scene, sprites};
use crate::scene::parts::{lanes, shading, state_tag};
use kurbo::{Circle, Line, Point, Rect, Shape};

/// One entry of a legend.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Symbol {
    Biostation,
    BirdBox,
    WayOut,
    WayBack,
    Wedge,
    /// The highlight on the first wrong step of a wrong method.
    Slip,
    ReachedBefore,
    ReachedAfter,
    Unseen,
    Queued,
    Current,
    Settled,
    AfterBox,
    /// The colour scales that show when a search reached each road.
    Times,
    BareState,
    TimedState,
    NeverReached,
    BestTrip,
}

impl Symbol {
    pub const LANDMARKS: [Self; 2] = [Self::Biostation, Self::BirdBox];
    pub const TRIP: [Self; 2] = [Self::WayOut, Self::WayBack];

    pub(super) fn meaning(self) -> &'static str {
        match self {
            Self::Biostation => "biostation",
            Self::BirdBox => "bird box",
            Self::WayOut => "way out",
            Self::WayBack => "way back",
            Self::Wedge => "allowed turns",
            Self::Slip => "where it goes wrong",
            Self::ReachedBefore => "reached before the box",
            Self::ReachedAfter => "reached after the box",
            Self::Unseen => "unseen",
            Self::Queued => "queued",
            Self::Current => "current",
            Self::Settled => "settled",
            Self::AfterBox => "after the box",
            Self::Times => "reached early to late",
            Self::BareState => "a state",
            Self::TimedState => "state and its time",
            Self::NeverReached => "never reached",
            Self::BestTrip => "best trip",
        }
    }

    /// Draws an example of the symbol, about 20 pixels high and centred on the origin. The coordinates are artwork.
    pub(super) fn sample(self, palette: &Palette) -> Scene {
        let mut scene = Scene::default();
        let (line, area) = (Line::new((-15.0, 0.0), (15.0, 0.0)), Rect::new(-7.0, -7.0, 7.0, 7.0));
        let sprite = |sprite| sprites::upright(sprite, Point::ZERO, 22.0);
        let mut tag = |color, shade| state_tag::draw(&mut scene, palette, area, color, shade, None);
        match self {
            Self::Biostation => return sprite(sprites::biostation()),
            Self::BirdBox => return sprite(sprites::bird_box()),
            Self::WayOut | Self::ReachedBefore => scene.stroke(line, palette.out, 3.0),
            Self::WayBack => scene.dashed(line, palette.back, 3.0, lanes::dash(Tone::Back, 3.0)),
            Self::ReachedAfter => scene.stroke(line, palette.back, 3.0),
            Self::BestTrip => scene.stroke(line, palette.out, 5.5),
            Self::Slip => scene.stroke(line, palette.glow.faded(0.45), 11.0),
            Self::Wedge => {
                let sector = Circle::new((-9.0, 0.0), 18.0).segment(0.0, -0.55, 1.1).to_path(0.1);
                scene.outlined(sector, palette.wedge.faded(0.5), palette.wedge_edge, 1.0);
            }
            Self::Unseen | Self::BareState => tag(palette.out, Shade::Unseen),
            Self::Queued => tag(palette.out, Shade::Queued),
            Self::Current => tag(palette.out, Shade::Current),
            Self::Settled | Self::TimedState => tag(palette.out, Shade::Settled),
            Self::AfterBox => tag(palette.back, Shade::Settled),
            Self::Times => {
                let width = 30.0 / TimeBands::COUNT as f64;
                for (homeward, top) in [(false, -6.0), (true, 1.0)] {
                    for band in 0..TimeBands::COUNT {
                        let patch = Rect::from_origin_size((band as f64 * width - 15.0, top), (width, 5.0));
                        scene.fill(patch, shading::band_color(palette, homeward, band));
                    }
                }
            }
            Self::NeverReached => {
                tag(palette.out, Shade::Unseen);
                return scene.faded(0.6);
            }
        }
        scene
    }
}
