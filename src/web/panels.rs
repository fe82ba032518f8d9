//! The JavaScript interface to the panels. Each method returns an empty result until a valid text has been read.

use super::handle::PageModelHandle;
use super::{Js, maybe, out};
use crate::page_model::editing::Edit;
use crate::page_model::lesson::choosing::{Judgement, judge_memory};
use crate::page_model::lesson::puzzle::Challenge;
use crate::page_model::overlay::Overlay;
use crate::page_model::panels::compare::{Comparison, RaceStep, advance_race, comparisons, race_step};
use crate::page_model::panels::diagnosis::{Diagnosis, ProgramTest};
use crate::reserve::{ExitId, JunctionId};
use crate::search::Mistake;

use crate::page_model::panels::drive::{Drive, drive};
use crate::page_model::panels::inspector::{JunctionDetails, junction, origin};
use crate::page_model::panels::no_trip::{NoTrip, no_trip};
use crate::page_model::panels::presets::{PresetKind, PresetSettings, switch_preset};
use crate::page_model::panels::route::{CheckedRoute, check_route};
use crate::page_model::panels::search::{SearchStep, search_step, states_csv};
use crate::page_model::panels::trip::{Progress, advance, legs, progress};
use crate::page_model::picture::camera::trip_aim;
use crate::page_model::picture::request::Aim;
use crate::page_model::solved::Solved;
use crate::page_model::words::finding::{find_junctions, streets_like};
use crate::page_model::words::{Itinerary, LegRow};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl PageModelHandle {
    /// Formats a time in the map's unit, such as "7 min".
    pub fn duration(&self, amount: f64) -> String {
        self.0.solved().map(|solved| solved.reserve().duration(amount as u64).to_string()).unwrap_or_default()
    }

    pub fn legs(&self, first: usize, count: usize) -> Js<Vec<Ts<LegRow>>> {
        self.0.solved().into_iter().flat_map(|solved| legs(solved, first, count)).map(out).collect()
    }

    pub fn itinerary(&self) -> Js<Option<Ts<Itinerary>>> {
        maybe(self.0.solved().and_then(|solved| solved.itinerary().cloned()))
    }

    /// Returns an exit together with its copies. Only a real place has copies.
    pub fn listings(&self, exit: u32) -> Vec<u32> {
        let reserve = self.0.solved().map(Solved::reserve).filter(|reserve| reserve.has_exit(ExitId(exit)));
        reserve.iter().flat_map(|reserve| reserve.listings(ExitId(exit))).map(|exit| exit.0).collect()
    }

    pub fn progress(&self, step: f64) -> Js<Option<Ts<Progress>>> {
        maybe(self.0.solved().and_then(|solved| progress(solved, step)))
    }

    pub fn advance(&self, step: f64, seconds: f64) -> f64 {
        self.0.solved().map_or(0.0, |solved| advance(solved, step, seconds))
    }

    /// Judges the student's choice of what a state holds. Returns `None` for any overlay other than `CustomState`.
    pub fn judge_memory(&self, overlay: Ts<Overlay>) -> Js<Option<Ts<Judgement>>> {
        let Overlay::CustomState { task, memory } = overlay.to_rust()? else { return Ok(None) };
        maybe(self.0.solved().map(|solved| judge_memory(solved, task, &memory)))
    }

    pub fn judge_puzzle(&self, challenge: Ts<Challenge>) -> Js<Option<Ts<Judgement>>> {
        let challenge = challenge.to_rust()?;
        maybe(self.0.solved().map(|solved| challenge.judge(solved)))
    }

    pub fn no_trip(&self) -> Js<Option<Ts<NoTrip>>> {
        maybe(self.0.solved().and_then(no_trip))
    }

    pub fn search_step(&self, step: usize) -> Js<Option<Ts<SearchStep>>> {
        maybe(self.0.solved().map(|solved| search_step(solved, step)))
    }

    pub fn states_csv(&self, step: usize) -> Option<String> {
        self.0.solved().map(|solved| states_csv(solved, step))
    }

    pub fn note_printed(&mut self, printed: &str) {
        self.0.note_printed(printed);
    }

    pub fn attempt_another(&self) -> bool {
        self.0.solved().is_some_and(Solved::attempt_another)
    }

    pub fn comparisons(&self) -> Js<Vec<Ts<Comparison>>> {
        self.0.solved().into_iter().flat_map(comparisons).map(out).collect()
    }

    pub fn race_step(&self, mistake: Ts<Mistake>, step: Option<f64>) -> Js<Option<Ts<RaceStep>>> {
        let mistake = mistake.to_rust()?;
        maybe(self.0.solved().map(|solved| race_step(solved, mistake, step)))
    }

    pub fn advance_race(&self, mistake: Ts<Mistake>, step: f64, seconds: f64) -> Js<f64> {
        let mistake = mistake.to_rust()?;
        Ok(self.0.solved().map_or(0.0, |solved| advance_race(solved, mistake, step, seconds)))
    }

    pub fn drive(&self, exits: Vec<u32>) -> Js<Option<Ts<Drive>>> {
        let exits: Vec<ExitId> = exits.into_iter().map(ExitId).collect();
        maybe(self.0.solved().map(|solved| drive(solved, &exits)))
    }

    pub fn check_route(&self, typed: &str) -> Js<Option<Ts<CheckedRoute>>> {
        maybe(
            self.0
                .solved()
                .map(|solved| check_route(solved, typed))
                .transpose()
                .map_err(|error| JsError::new(&error))?,
        )
    }

    pub fn switch_preset(
        &self,
        kind: Ts<PresetKind>,
        before: Option<Ts<PresetSettings>>,
    ) -> Js<Vec<Ts<Edit>>> {
        let (kind, before) = (kind.to_rust()?, before.map(|settings| settings.to_rust()).transpose()?);
        let edits =
            self.0.solved().into_iter().flat_map(|solved| switch_preset(solved.reserve(), kind, before));
        edits.map(out).collect()
    }

    pub fn junction(&self, number: u32) -> Js<Option<Ts<JunctionDetails>>> {
        maybe(self.0.solved().and_then(|solved| junction(solved, JunctionId(number))))
    }

    pub fn find_junctions(&self, typed: &str) -> Js<Vec<u32>> {
        let found = self.0.solved().map_or(Ok(Vec::new()), |solved| find_junctions(solved.reserve(), typed));
        Ok(found.map_err(|error| JsError::new(&error))?.iter().map(|junction| junction.0).collect())
    }

    pub fn streets_like(&self, typed: &str) -> Vec<String> {
        self.0
            .solved()
            .into_iter()
            .flat_map(|solved| streets_like(solved.reserve(), typed))
            .map(String::from)
            .collect()
    }

    pub fn trip_aim(&self) -> Js<Option<Ts<Aim>>> {
        maybe(self.0.solved().and_then(trip_aim))
    }

    pub fn origin(&self, exit: u32) -> Option<u32> {
        origin(self.0.solved()?, ExitId(exit)).map(|junction| junction.0)
    }
}

#[wasm_bindgen]
#[derive(Default)]
pub struct ProgramTestHandle(ProgramTest);

#[wasm_bindgen]
impl ProgramTestHandle {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Records the program's output for the current map. Returns an error message if the output is not a valid answer.
    pub fn answer(&mut self, printed: &str) -> Option<String> {
        self.0.answer(printed).err().map(String::from)
    }

    pub fn diagnosis(&self) -> Js<Ts<Diagnosis>> {
        out(self.0.diagnosis())
    }
}
