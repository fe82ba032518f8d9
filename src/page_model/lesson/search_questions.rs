//! Turns the steps of a search into questions of the form "Which state is settled next?".

use super::LessonView;
use super::page::{Choice, LessonPage, Question, Shown};
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::page_model::words::{self, Wording, wording};
use crate::reserve::{JunctionId, Reserve};
use crate::search::{Event, State, Trace};
use std::ops::RangeInclusive;

/// The most states that the search may settle. Each state can become a page, and more pages would be tedious.
const MAX_PAGES: usize = 40;

/// Returns the steps of the search at which a state is settled.
pub fn settling_steps(trace: &Trace) -> Vec<usize> {
    (0..trace.last_step()).filter(|&step| matches!(trace.event(step), Event::Settled(_))).collect()
}

/// Returns a question for each settled state whose number, counted from 1, is in `only`. If `only` is empty, every
/// settled state gets a question.
pub fn pages(solved: &Solved, map: usize, only: &[usize]) -> Result<Vec<LessonPage>, String> {
    let steps = settling_steps(solved.trace());
    if !(1..=MAX_PAGES).contains(&steps.len()) {
        return Err(format!(
            "“run” needs a search that settles 1 to {MAX_PAGES} states, not {}",
            steps.len()
        ));
    }
    if let Some(number) = only.iter().find(|number| !(1..=steps.len()).contains(number)) {
        return Err(format!("“only” has {number}, but the search settles states 1 to {}", steps.len()));
    }
    let is_asked = |number: usize| only.is_empty() || only.contains(&number);
    let page = |(step, number): (usize, usize)| {
        let mut page = question(solved, map, step);
        if number > 1 && !is_asked(number - 1) {
            page.text = wording!["Some steps were skipped. ", page.text];
        }
        page
    };
    Ok(steps.into_iter().zip(1..).filter(|&(_, number)| is_asked(number)).map(page).collect())
}

/// Returns the parts of a state's name: the two ends of its road, and "before the box" or "after the box".
fn name_parts(reserve: &Reserve, state: State) -> (JunctionId, JunctionId, &'static str) {
    let layer = if state.homeward() { "after the box" } else { "before the box" };
    (reserve.origin(state.exit()), state.junction(reserve), layer)
}

/// Returns a page that asks which state is settled at `step`, which must be one of the [`settling_steps`].
pub fn question(solved: &Solved, map: usize, step: usize) -> LessonPage {
    let (reserve, trace) = (solved.reserve(), solved.trace());
    let mut queue = trace.queue(step - 1);
    let next = queue[0];
    let candidate = |state| trace.candidate(state, step - 1);
    // A state that ties with the next one would be an equally right answer, so it is left out of the choices.
    queue.retain(|&state| state == next || candidate(state).minutes > candidate(next).minutes);
    // In the queue's own order, the right choice would always come first.
    queue.sort_by_key(|state| (state.homeward(), reserve.exit(state.exit()).to.0, state.exit().0));
    let tries_a_turn = |step: &usize| trace.event(*step).tried().is_some();
    let last_try = (step + 1..trace.last_step()).take_while(tries_a_turn).last().unwrap_or(step);
    let shown = |step| Shown { overlay: Overlay::Search { step, quiet: true }, ..Shown::default() };
    let choice = |&state: &State| {
        let (from, to, layer) = name_parts(reserve, state);
        let (previous_time, edge) = candidate(state).parts(reserve, state);
        let [this_time, smallest_time] =
            [state, next].map(|state| reserve.duration(candidate(state).minutes));
        let why_not =
            format!("That state is queued at {this_time}, so the state at {smallest_time} comes first.");
        Choice {
            // The sum is included so that a student who cannot see the picture can choose too.
            text: format!("{from} → {to}, {layer}: {previous_time} + {}", reserve.duration(edge.minutes)),
            state: Some((state.exit(), state.homeward())),
            why_not: if state == next { Wording::default() } else { why_not.into() },
        }
    };
    LessonPage {
        title: "Which state is settled next?".into(),
        map,
        view: LessonView::States,
        text: "Pick a queued state, here or in the picture.".into(),
        shown: shown(step - 1),
        question: Some(Question {
            choices: queue.iter().map(choice).collect(),
            right: queue.iter().take_while(|&&state| state != next).count(),
            because: explanation(solved, next, step..=last_try),
            shown: shown(last_try),
        }),
        ..LessonPage::default()
    }
}

/// Explains why `settled` comes next, and which states it queues or improves during `steps`.
fn explanation(solved: &Solved, settled: State, steps: RangeInclusive<usize>) -> Wording {
    let (reserve, trace) = (solved.reserve(), solved.trace());
    let time = reserve.duration(trace.minutes(settled));
    let mut text = Wording::new(format!("This state has the smallest time in the queue, {time}."));
    if settled.is_home(reserve) {
        return text.then(" It is at the biostation in layer 2, so the search is over.");
    }
    if settled.leaves_homeward(reserve) && !settled.homeward() {
        text = text.then(" It is at the bird box, so its edges lead to layer 2.");
    }
    if reserve.exit(settled.exit()).to == JunctionId::BIOSTATION {
        text = text.then(" It is at the biostation, but in layer 1, so the search continues.");
    }
    let mut updates = Wording::default();
    for step in steps {
        let (verb, state) = match trace.event(step) {
            Event::Queued(state) => ("queues", state),
            Event::Improved(state) => ("improves", state),
            _ => continue,
        };
        let (from, to, layer) = name_parts(reserve, state);
        let candidate = trace.candidate(state, step);
        let (sum, total) =
            (words::sum(reserve, candidate.parts(reserve, state)), reserve.duration(candidate.minutes));
        updates = wording![
            updates,
            format!(" It {verb} "),
            from,
            " → ",
            to,
            format!(", {layer}: {sum} = {total}.")
        ];
    }
    text.then(if updates.is_empty() {
        " It has no edge to a new state, so it queues nothing.".into()
    } else {
        updates
    })
}
