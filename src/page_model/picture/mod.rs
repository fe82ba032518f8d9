//! Turns the page's request into a picture by choosing a layout, a camera and the annotations.

mod annotating;
pub mod camera;
pub mod canvas;
pub mod figure;
pub mod film;
mod insets;
mod map;
mod opened;
mod pointing;
pub mod request;

use super::PageModel;
use super::overlay::Overlay;
use crate::format::View;
use crate::scene::{Part, Style};
use canvas::Picture;
use insets::{CloseUp, Overview};
use map::MapPicture;
use opened::StateGraphPicture;
use request::{Pane, PictureRequest};

impl PageModel {
    /// Returns the picture for a pane, or `None` if the pane has nothing to show.
    pub fn picture(&mut self, request: &PictureRequest, pane: Pane) -> Option<Box<dyn Picture + '_>> {
        if request.layers > 0.0 {
            return Some(Box::new(self.state_graph_picture(request).filter(|_| pane == Pane::Map)?));
        }
        let map = self.map_picture(request)?;
        Some(match pane {
            Pane::Map => Box::new(map),
            Pane::Overview { side } => Box::new(Overview::of(map, side.into())),
            Pane::CloseUp { side } => Box::new(CloseUp::of(&map, side.into())?),
        })
    }

    /// Returns the picture of the state graph. It uses the map's own layout if that is readable. Otherwise the part
    /// that is shown gets a separate layout.
    fn state_graph_picture(&mut self, request: &PictureRequest) -> Option<StateGraphPicture<'_>> {
        let solved = self.solved.as_ref()?;
        let is_readable = self.layouts.map().is_some_and(|map| !map.layout.is_tangle);
        let view = if is_readable && Style::of(solved.reserve()).graph_uses_map_layout {
            View::Map
        } else {
            View::Route
        };
        if view == View::Route {
            self.layouts.show_in_route(
                solved.reserve(),
                Part::excerpt(solved.reserve(), opened::centre(solved, request)),
                Vec::new(),
            );
        }
        Some(StateGraphPicture::new(solved, self.layouts.of_view(view)?.0, request))
    }

    /// Returns the picture of the map. This takes `&mut self` only to cache the previewed trip and the "Trip only"
    /// layout for the next request.
    pub fn map_picture(&mut self, request: &PictureRequest) -> Option<MapPicture<'_>> {
        let solved = self.solved.as_mut()?;
        if let Overlay::Preview { limits } = request.overlay {
            solved.prepare_preview(limits);
        }
        let is_held_still = request.held.is_some() && self.layouts.of_view(View::Route).is_some();
        if request.view == View::Route && !is_held_still {
            let selected = request.selected.filter(|&junction| solved.reserve().has_junction(junction));
            self.layouts.show_in_route(
                solved.reserve(),
                solved.excerpt(&request.overlay, selected),
                solved.rival_roads(&request.overlay),
            );
        }
        Some(MapPicture::new(solved, self.layouts.of_view(request.view)?, request))
    }
}
