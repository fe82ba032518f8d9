//! Paints exported pictures on a canvas, for a PNG or for the frames of a GIF.

use super::handle::PageModelHandle;
use super::painter::Painter;
use super::{Js, out};
use crate::page_model::picture::film::{Shot, film};
use crate::page_model::picture::request::{Pane, PictureRequest};
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

#[wasm_bindgen]
pub struct FigurePainter {
    context: CanvasRenderingContext2d,
    frame: Painter,
    /// A canvas and a painter for each of the figure's pictures, of which there are at most two. A separate canvas
    /// clips its picture, and caches the background between frames.
    stages: [(HtmlCanvasElement, Painter); 2],
}

#[wasm_bindgen]
impl FigurePainter {
    #[wasm_bindgen(constructor)]
    pub fn new(context: CanvasRenderingContext2d) -> Result<Self, JsValue> {
        let canvas = context.canvas().ok_or("the context has no canvas")?;
        let document = canvas.owner_document().ok_or("the canvas is in no document")?;
        let stage = || -> Result<_, JsValue> {
            let canvas: HtmlCanvasElement = document.create_element("canvas")?.dyn_into()?;
            Ok((canvas.clone(), Painter::new(canvas)?))
        };
        Ok(Self { context, frame: Painter::new(canvas)?, stages: [stage()?, stage()?] })
    }

    /// Paints the figure for a request. Returns `false` if there is no picture to paint.
    pub fn paint(
        &mut self,
        model: &mut PageModelHandle,
        request: Ts<PictureRequest>,
        pixel_ratio: f64,
    ) -> Result<bool, JsValue> {
        let request = request.to_rust().map_err(JsError::from)?;
        let Some(figure) = model.0.figure(&request) else { return Ok(false) };
        self.frame.paint(Some(&figure), request.dark, pixel_ratio, false)?;
        self.context.reset_transform()?;
        let places = figure.frame.stages.iter().map(|stage| (stage.origin().to_vec2() * pixel_ratio).round());
        for ((request, at), (canvas, painter)) in figure.requests.iter().zip(places).zip(&mut self.stages) {
            let Some(picture) = model.0.picture(request, Pane::Map) else { return Ok(false) };
            painter.paint(Some(&*picture), request.dark, pixel_ratio, false)?;
            self.context.draw_image_with_html_canvas_element(canvas, at.x, at.y)?;
        }
        Ok(true)
    }
}

#[wasm_bindgen]
impl PageModelHandle {
    pub fn film(&self, request: Ts<PictureRequest>) -> Js<Vec<Ts<Shot>>> {
        let playing = request.to_rust()?.overlay;
        self.0.solved().into_iter().flat_map(|solved| film(solved, &playing)).map(out).collect()
    }
}
