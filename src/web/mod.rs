//! The wasm exports and the canvas painter. No other module talks to the browser.
#![expect(clippy::needless_pass_by_value, reason = "wasm-bindgen hands its arguments over by value")]

mod exports;
mod figures;
mod handle;
mod painter;
mod panels;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

type Js<T> = Result<T, JsError>;

/// Converts a value for JavaScript.
fn out<T: Tsify + Serialize>(value: T) -> Js<Ts<T>> {
    Ok(value.into_ts()?)
}

/// Converts an optional value for JavaScript.
fn maybe<T: Tsify + Serialize>(value: Option<T>) -> Js<Option<Ts<T>>> {
    value.map(out).transpose()
}

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
