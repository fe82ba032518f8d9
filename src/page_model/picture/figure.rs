//! Figures: pictures for export. A figure omits the marks made by the pointer, and has a frame with the answer and a
//! legend.

use super::canvas::Picture;
use super::request::PictureRequest;
use crate::page_model::PageModel;
use crate::page_model::overlay::Overlay;
use crate::page_model::panels::compare::race_step;
use crate::page_model::solved::Solved;
use crate::reserve::Limits;
use crate::scene::{Answer, Camera, Frame, Heading, Palette, Scene, Style, Symbol};
use crate::search::Mistake;
use kurbo::{Point, Size};

pub struct Figure {
    pub(crate) frame: Frame,
    /// The request for each picture in the frame. Compare has two pictures, and everything else has one.
    pub requests: Vec<PictureRequest>,
}

impl PageModel {
    pub fn figure(&mut self, request: &PictureRequest) -> Option<Figure> {
        let solved = self.solved.as_mut()?;
        let mut answer = Answer::new(solved.reserve(), solved.minutes());
        let mut told = Style::of(solved.reserve()).states_limits.then_some(solved.reserve().limits());
        if let Overlay::Preview { limits } = request.overlay {
            solved.prepare_preview(limits);
            let minutes = solved.preview.as_ref()?.1.as_ref().map(|trip| trip.minutes);
            answer = Answer::new(solved.reserve(), minutes);
            told = Some(limits);
        }
        if let Some(Limits { left, right }) = told {
            answer.sentence = format!("{}, with limits of {left}° left and {right}° right", answer.sentence);
        }
        let palette = Palette::new(request.dark);
        let (overlays, headings) = match request.overlay {
            Overlay::Mistake { mistake, step, .. } => (
                [false, true].map(|right| Overlay::Mistake { mistake, step, right }).into(),
                headings(solved, mistake, step, palette).into(),
            ),
            ref overlay => (vec![overlay.clone()], Vec::new()),
        };
        let legend = if request.layers > 0.0 { graph_legend } else { map_legend }(solved, request);
        let (stage, answer) =
            (Size::new(request.width, request.height), (!request.hides_answer).then_some(answer));
        let exported = |overlay| PictureRequest {
            overlay,
            hovered: None,
            held: None,
            sketch: None,
            is_export: true,
            ..request.clone()
        };
        Some(Figure {
            frame: Frame::new(stage, palette, answer, &legend, headings),
            requests: overlays.into_iter().map(exported).collect(),
        })
    }
}

/// Paints only the frame, and leaves the spaces for its pictures empty.
impl Picture for Figure {
    fn camera(&self) -> Camera {
        Camera { centre: Point::ZERO, scale: 1.0, size: self.frame.size }
    }

    fn background(&self) -> (Scene, bool) {
        (Scene::default(), false)
    }

    fn foreground(&self) -> Scene {
        self.frame.scene.clone()
    }
}

fn headings(solved: &Solved, mistake: Mistake, step: Option<f64>, palette: &Palette) -> [Heading; 2] {
    let (race, name) = (race_step(solved, mistake, step), mistake.entry().name);
    let is_lucky = solved.attempt(mistake).trip.as_ref().map(|trip| trip.minutes) == solved.minutes();
    let (name, color) = if is_lucky {
        (format!("{name}: right by luck"), palette.ink)
    } else {
        (format!("✕ {name}"), palette.refused)
    };
    [
        Heading { name, clock: race.wrong_clock, color },
        Heading { name: "✓ The right method".into(), clock: race.right_clock, color: palette.allowed },
    ]
}

fn map_legend(solved: &Solved, request: &PictureRequest) -> Vec<Symbol> {
    use Symbol::{
        AfterBox, Current, Queued, ReachedAfter, ReachedBefore, Settled, Slip, WayBack, WayOut, Wedge,
    };
    let marks: &[Symbol] = match request.overlay {
        Overlay::Search { step, .. } if solved.trace().traced(step).is_empty() => {
            if Style::of(solved.reserve()).shades_by_time {
                &[Queued, Current, Settled, AfterBox, Symbol::Times, Wedge]
            } else {
                &[Queued, Current, Settled, AfterBox, Wedge]
            }
        }
        Overlay::Search { .. } | Overlay::Preview { .. } => &Symbol::TRIP,
        Overlay::Trip { .. } if solved.trip.is_none() => &[ReachedBefore, ReachedAfter, Wedge],
        Overlay::Trip { .. } | Overlay::Drive { .. } => &[WayOut, WayBack, Wedge],
        Overlay::Mistake { .. } => &[WayOut, WayBack, Wedge, Slip],
        Overlay::Arrival { homeward: false, .. } => &[WayOut, Wedge],
        Overlay::Arrival { homeward: true, .. } => &[WayBack, Wedge],
        Overlay::CustomState { .. } => &[Symbol::TimedState],
        Overlay::Bare | Overlay::Pointing { .. } | Overlay::Labels { .. } => &[],
    };
    [&Symbol::LANDMARKS, marks].concat()
}

fn graph_legend(solved: &Solved, request: &PictureRequest) -> Vec<Symbol> {
    use Symbol::{BareState, BestTrip, Current, NeverReached, Queued, Settled, TimedState, Unseen};
    let (mut legend, has_trip) = match request.overlay {
        Overlay::Search { step, .. } => {
            (vec![Unseen, Queued, Current, Settled], !solved.trace().traced(step).is_empty())
        }
        Overlay::Trip { .. } => (vec![TimedState, NeverReached], solved.trip.is_some()),
        Overlay::Arrival { .. } | Overlay::Drive { .. } => (vec![TimedState, NeverReached], false),
        _ => return vec![BareState, NeverReached],
    };
    legend.extend(has_trip.then_some(BestTrip));
    legend
}
