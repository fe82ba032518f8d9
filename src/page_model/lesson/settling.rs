//! The search as questions: which state is settled next?

use super::LessonView;
use super::page::{Choice, LessonPage, Question, Shown};
use super::prose::{Author, Prose};
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::page_model::words;
use crate::reserve::{JunctionId, Reserve};
use crate::search::{Event, State, Trace};

const MOST_PAGES: usize = 40;

/// The steps at which a state is settled.
pub fn steps(trace: &Trace) -> Vec<usize> {
    (0..trace.last_step()).filter(|&step| matches!(trace.event(step), Event::Settled(_))).collect()
}

/// Asks about `only` those settled states, counted from 1, or about all if it is empty.
pub fn run(solved: &Solved, map: usize, only: &[usize]) -> Result<Vec<LessonPage>, String> {
    let steps = steps(solved.trace());
    if !(1..=MOST_PAGES).contains(&steps.len()) {
        return Err(format!(
            "a run needs a search that settles 1 to {MOST_PAGES} states, not {}",
            steps.len()
        ));
    }
    if let Some(number) = only.iter().find(|number| !(1..=steps.len()).contains(number)) {
        return Err(format!("“only” has {number}, but the search settles states 1 to {}", steps.len()));
    }
    let is_asked = |number: usize| only.is_empty() || only.contains(&number);
    let page = |(step, number): (usize, usize)| {
        let mut page = question(solved, map, step)?;
        if number > 1 && !is_asked(number - 1) {
            let note = Prose::new(solved, false).read("The search has run on. ", Author::Solver)?;
            page.text.splice(..0, note);
        }
        Ok(page)
    };
    steps.into_iter().zip(1..).filter(|&(_, number)| is_asked(number)).map(page).collect()
}

/// "#2 → #3, before the box".
/// `mark` stands before each junction: in prose, `#` makes it a disc.
fn name(reserve: &Reserve, state: State, mark: &str) -> String {
    let layer = if state.homeward() { "after" } else { "before" };
    format!("{mark}{} → {mark}{}, {layer} the box", reserve.origin(state.exit()), state.junction(reserve))
}

/// `step` is one of [`steps`].
pub fn question(solved: &Solved, map: usize, step: usize) -> Result<LessonPage, String> {
    let (reserve, trace) = (solved.reserve(), solved.trace());
    let mut queue = trace.queue(step - 1);
    let next = queue[0];
    // A state that ties with the next would be just as right, so it is not offered.
    let candidate = |state| trace.candidate(state, step - 1);
    queue.retain(|&state| state == next || candidate(state).minutes > candidate(next).minutes);
    queue.sort_by_key(|state| (state.homeward(), reserve.exit(state.exit()).to.0, state.exit().0));
    let is_try = |step: &usize| trace.event(*step).tried().is_some();
    let done = (step + 1..trace.last_step()).take_while(is_try).last().unwrap_or(step);
    let shown = |step| Shown {
        overlay: Overlay::Search { step, quiet: true },
        input: Vec::new(),
        tells: false,
        plays: false,
    };
    // The sum lets someone who cannot read the picture choose too.
    let choice = |&state: &State| {
        let (before, edge) = candidate(state).sum(reserve, state);
        let sum = format!("{before} + {}", reserve.duration(edge.minutes));
        let [late, early] = [state, next].map(|state| reserve.duration(candidate(state).minutes));
        let why_not = format!("That state is queued at {late}, so it waits for the one at {early}.");
        Ok(Choice {
            text: format!("{}: {sum}", name(reserve, state, "")),
            state: Some((state.exit(), state.homeward())),
            why_not: Prose::new(solved, false)
                .read(if state == next { "" } else { &why_not }, Author::Solver)?,
        })
    };
    let mut prose = Prose::new(solved, false);
    Ok(LessonPage {
        title: "Which state is settled next?".into(),
        map,
        view: LessonView::States,
        text: prose.read("Pick a queued state, here or in the picture.", Author::Solver)?,
        shown: shown(step - 1),
        question: Some(Question {
            choices: queue.iter().map(choice).collect::<Result<_, String>>()?,
            right: queue.iter().take_while(|&&state| state != next).count(),
            because: prose.read(&explanation(solved, next, step..=done), Author::Solver)?,
            shown: shown(done),
        }),
        ..LessonPage::default()
    })
}

fn explanation(solved: &Solved, settled: State, steps: std::ops::RangeInclusive<usize>) -> String {
    let (reserve, trace) = (solved.reserve(), solved.trace());
    let time = |state: State| reserve.duration(trace.minutes(state));
    let mut sentences = vec![format!("No queued state is earlier than this one, at {}.", time(settled))];
    if settled.is_home(reserve) {
        sentences.push("It is at the biostation, on the second sheet. The search is over.".into());
        return sentences.join(" ");
    }
    if settled.leaves_homeward(reserve) && !settled.homeward() {
        sentences.push("It is at the bird box, so its arcs lead to the second sheet.".into());
    }
    if reserve.exit(settled.exit()).to == JunctionId::BIOSTATION {
        sentences.push("It is at the biostation, but on the first sheet. The search goes on.".into());
    }
    let said = sentences.len();
    for step in steps {
        let (verb, next) = match trace.event(step) {
            Event::Queued(next) => ("queues", next),
            Event::Improved(next) => ("improves", next),
            _ => continue,
        };
        let candidate = trace.candidate(next, step);
        sentences.push(format!(
            "It {verb} {}: {} = {}.",
            name(reserve, next, "#"),
            words::sum(reserve, candidate.sum(reserve, next)),
            reserve.duration(candidate.minutes)
        ));
    }
    if sentences.len() == said {
        sentences.push("It has no arc to a new state, so it queues nothing.".into());
    }
    sentences.join(" ")
}
