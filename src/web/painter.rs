//! The canvas painter. It caches the background on a second canvas, so that most frames paint only the foreground.

use crate::page_model::picture::canvas::{BackgroundKey, Picture};
use crate::scene::{Camera, Color, FONT, Mark, Palette, Scene};
use kurbo::{BezPath, PathEl, Point};
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

struct Surface {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
}

/// A description of what the background canvas currently holds.
#[derive(Clone, Copy)]
struct CachedBackground {
    key: BackgroundKey,
    camera: Camera,
    pixel_ratio: f64,
    /// Whether the background is too slow to paint on every frame.
    heavy: bool,
    /// Whether patches have been painted over the background since it was last painted in full.
    is_patched: bool,
}

#[wasm_bindgen]
pub struct Painter {
    screen: Surface,
    background: Surface,
    cached: Option<CachedBackground>,
    /// The camera of the previous frame.
    last_camera: Option<Camera>,
}

#[wasm_bindgen]
impl Painter {
    #[wasm_bindgen(constructor)]
    pub fn new(canvas: HtmlCanvasElement) -> Result<Self, JsValue> {
        let spare =
            canvas.owner_document().ok_or("the canvas is in no document")?.create_element("canvas")?;
        Ok(Self {
            screen: Surface::new(canvas)?,
            background: Surface::new(spare.dyn_into()?)?,
            cached: None,
            last_camera: None,
        })
    }

    /// Returns the hidden canvas that caches the background. The page needs it because the browser may erase it, just
    /// like the visible canvas.
    pub fn background_canvas(&self) -> HtmlCanvasElement {
        self.background.canvas.clone()
    }

    pub fn forget_background(&mut self) {
        self.cached = None;
    }
}

impl Painter {
    pub(super) fn paint(
        &mut self,
        picture: Option<&dyn Picture>,
        dark: bool,
        pixel_ratio: f64,
        moving: bool,
    ) -> Result<(), JsValue> {
        let land = Palette::new(dark).land;
        let Some(picture) = picture else { return self.screen.clear(land, pixel_ratio) };
        let camera = picture.camera();
        self.screen.resize(camera, pixel_ratio);
        self.screen.clear(land, pixel_ratio)?;

        let is_still = self.last_camera.replace(camera) == Some(camera);
        if let Some(cached) =
            self.cached.as_mut().filter(|cached| moving && cached.heavy && cached.camera == camera)
            && let Some(key) = picture.background_key().filter(|&key| key != cached.key)
            && let Some(patch) = picture.background_since(cached.key)
        {
            self.background.draw(&patch)?;
            (cached.key, cached.is_patched) = (key, true);
        }
        let usable = |cached: &CachedBackground| {
            let fits = (cached.camera == camera && !cached.is_patched) || (cached.heavy && moving);
            fits && Some(cached.key) == picture.background_key()
                && cached.pixel_ratio.to_bits() == pixel_ratio.to_bits()
        };
        self.cached = self.cached.filter(usable);
        if self.cached.is_none() {
            let (scene, heavy) = picture.background();
            // Do not cache a cheap background while the camera moves, because the next frame could not use it.
            self.cached = picture
                .background_key()
                .filter(|_| heavy || is_still)
                .map(|key| CachedBackground { key, camera, pixel_ratio, heavy, is_patched: false });
            if self.cached.is_some() {
                self.background.resize(camera, pixel_ratio);
                self.background.clear(land, pixel_ratio)?;
                self.background.draw(&scene)?;
            } else {
                self.screen.draw(&scene)?;
            }
        }
        if let Some(cached) = self.cached {
            let (corner, zoom) = (
                camera.to_screen(cached.camera.to_map(Point::ZERO)),
                camera.scale / cached.camera.scale / pixel_ratio,
            );
            let snap = |pixels: f64| (pixels * pixel_ratio).round() / pixel_ratio;
            let background = &self.background.canvas;
            let (width, height) =
                (f64::from(background.width()) * zoom, f64::from(background.height()) * zoom);
            self.screen.context.draw_image_with_html_canvas_element_and_dw_and_dh(
                background,
                snap(corner.x),
                snap(corner.y),
                width,
                height,
            )?;
        }
        self.screen.draw(&picture.foreground())
    }
}

impl Surface {
    fn new(canvas: HtmlCanvasElement) -> Result<Self, JsValue> {
        let context = canvas.get_context("2d")?.ok_or("this browser cannot draw on a canvas")?.dyn_into()?;
        Ok(Self { canvas, context })
    }

    fn resize(&self, camera: Camera, pixel_ratio: f64) {
        let [width, height] =
            [camera.size.width, camera.size.height].map(|side| (side * pixel_ratio).round().max(1.0) as u32);
        if (self.canvas.width(), self.canvas.height()) != (width, height) {
            self.canvas.set_width(width);
            self.canvas.set_height(height);
        }
    }

    fn clear(&self, land: Color, pixel_ratio: f64) -> Result<(), JsValue> {
        let context = &self.context;
        context.reset_transform()?;
        context.set_global_alpha(1.0);
        context.set_fill_style_str(&land.to_string());
        context.fill_rect(0.0, 0.0, self.canvas.width().into(), self.canvas.height().into());
        context.set_line_cap("round");
        context.set_line_join("round");
        context.set_text_align("center");
        context.scale(pixel_ratio, pixel_ratio)
    }

    fn draw(&self, scene: &Scene) -> Result<(), JsValue> {
        let context = &self.context;
        // Passing a string to the browser is slow, so styles are set only when they change.
        let (mut fill, mut stroke, mut font_size, mut dashes) = (None, None, None, None);
        for mark in &scene.marks {
            let color = mark.color();
            context.set_global_alpha(color.opacity.into());
            if matches!(mark, Mark::Stroke { .. }) {
                if stroke.replace(color.rgb) != Some(color.rgb) {
                    context.set_stroke_style_str(&color.to_string());
                }
            } else if fill.replace(color.rgb) != Some(color.rgb) {
                context.set_fill_style_str(&color.to_string());
            }
            if let Mark::Text { size, .. } | Mark::Name { size, .. } = mark {
                // Round font sizes down to half a pixel, so that zooming does not fill the browser's font cache.
                let halves = (2.0 * size) as u32;
                if font_size.replace(halves) != Some(halves) {
                    context.set_font(&format!("600 {}px {FONT}", f64::from(halves) / 2.0));
                }
            }
            match mark {
                Mark::Fill { path, .. } => {
                    self.trace(path);
                    context.fill();
                }
                Mark::Stroke { path, width, dash, .. } => {
                    if dashes.replace(*dash) != Some(*dash) {
                        context.set_line_dash(
                            &dash
                                .iter()
                                .flatten()
                                .map(|&length| JsValue::from(length))
                                .collect::<js_sys::Array>(),
                        )?;
                    }
                    context.set_line_width(*width);
                    self.trace(path);
                    context.stroke();
                }
                Mark::Text { at, text, size, .. } => {
                    context.fill_text(text, at.x, Mark::baseline(*at, *size))?;
                }
                Mark::Name { at, degrees, text, size, halo, .. } => {
                    let baseline = Mark::baseline(Point::ZERO, *size);
                    context.save();
                    context.translate(at.x, at.y)?;
                    context.rotate(degrees.to_radians())?;
                    context.set_line_dash(&js_sys::Array::new())?;
                    context.set_stroke_style_str(&halo.to_string());
                    context.set_line_width(Mark::HALO * size);
                    context.stroke_text(text, 0.0, baseline)?;
                    context.fill_text(text, 0.0, baseline)?;
                    context.restore();
                }
            }
        }
        context.set_global_alpha(1.0);
        Ok(())
    }

    fn trace(&self, path: &BezPath) {
        let context = &self.context;
        context.begin_path();
        for element in path {
            match element {
                PathEl::MoveTo(to) => context.move_to(to.x, to.y),
                PathEl::LineTo(to) => context.line_to(to.x, to.y),
                PathEl::QuadTo(control, to) => context.quadratic_curve_to(control.x, control.y, to.x, to.y),
                PathEl::CurveTo(first, second, to) => {
                    context.bezier_curve_to(first.x, first.y, second.x, second.y, to.x, to.y);
                }
                PathEl::ClosePath => context.close_path(),
            }
        }
    }
}
