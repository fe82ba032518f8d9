//! Practice: an endless series of questions, each on a new small map.
//!
//! A set's number and a question's number give the same question on every machine. Links to sets rely on this, so do
//! not change the order in which random numbers are drawn. The generated maps have no signs.

use super::input::Cell;
use super::mentions::Mentions;
use super::page::{Choice, LessonPage, Question, Shown};
use super::{Lesson, search_questions, solve, turn_arithmetic};
use crate::generate::{Kind, generate};
use crate::page_model::overlay::Overlay;
use crate::page_model::solved::Solved;
use crate::page_model::words::{self, Wording, wording};
use crate::reserve::{ExitId, JunctionId, Reserve, Turn};
use crate::search::{Attempt, Mistake, Slip};
use fastrand::Rng;
use std::cmp::Ordering;

/// A function that makes one kind of question. It returns `None` if the question would be dull on this map.
type QuestionMaker = fn(&Solved, &mut Rng) -> Option<LessonPage>;

/// The kinds of question, in the order in which a set repeats them.
const QUESTION_MAKERS: [QuestionMaker; 6] =
    [ask_if_allowed, ask_edge_count, ask_next_settled, ask_turn_angle, ask_best_time, ask_where_plain_fails];

/// A gentler turn than this is plainly allowed, so the student would need no arithmetic.
const GENTLEST_ASKED_TURN: i16 = 60;

/// The mistakes whose answers become wrong choices. The list is fixed so that adding a mistake to the catalogue does
/// not change existing sets.
const TEMPTING_MISTAKES: [Mistake; 5] = [
    Mistake::IgnoreLimits,
    Mistake::OneLabel,
    Mistake::FreeTurnAtBox,
    Mistake::FastestThere,
    Mistake::SwapSides,
];

impl Lesson {
    /// Returns question `number` of a practice set, counted from 0, as a lesson of one page.
    pub fn practice(set: u32, number: u32) -> Self {
        let mut rng = Rng::with_seed(u64::from(set) << 32 | u64::from(number));
        let make_question = QUESTION_MAKERS[number as usize % QUESTION_MAKERS.len()];
        loop {
            let junction_count = rng.u32(5..=6);
            let reserve = generate(Kind::Reserve, junction_count, rng.u64(..));
            let solved = solve(reserve.to_string()).expect("a generated map is valid");
            if let Some(page) = make_question(&solved, &mut rng) {
                return Self {
                    title: "Practice".into(),
                    maps: vec![solved.text],
                    chapters: Vec::new(),
                    pages: vec![page],
                };
            }
        }
    }
}

/// Picks a random item. `Rng::choice` draws a `usize`, so its result would differ between wasm and 64-bit machines.
fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> Option<T> {
    (!items.is_empty()).then(|| items[rng.u32(0..items.len() as u32) as usize])
}

/// Picks a road that ends at a junction where the limits apply and there are at least two ways onward.
fn pick_arrival(reserve: &Reserve, rng: &mut Rng) -> Option<ExitId> {
    let roads = reserve.junctions().flat_map(|junction| reserve.exits_of(junction));
    let arrivals: Vec<_> = roads
        .filter(|(_, road)| road.to != JunctionId::BIOSTATION && reserve.exits_of(road.to).len() > 2)
        .map(|(id, _)| id)
        .collect();
    pick(rng, &arrivals)
}

/// Picks an arrival and an exit that make a turn which is neither straight on nor a U-turn.
fn pick_turn(reserve: &Reserve, rng: &mut Rng) -> Option<(ExitId, ExitId)> {
    let arrival = pick_arrival(reserve, rng)?;
    let (exit, _) = pick(rng, &reserve.exits_of(reserve.exit(arrival).to).collect::<Vec<_>>())?;
    (reserve.turn(arrival, exit).degrees % 180 != 0).then_some((arrival, exit))
}

/// Builds a question from each choice's text and the reason why it is wrong. The right choice has no reason.
fn question(
    choices: impl IntoIterator<Item = (String, Option<Wording>)>,
    because: Wording,
    shown: Shown,
) -> Question {
    let choice =
        |(text, why_not): (_, Option<_>)| Choice { text, state: None, why_not: why_not.unwrap_or_default() };
    let choices: Vec<_> = choices.into_iter().map(choice).collect();
    let right = choices.iter().position(|choice| choice.why_not.is_empty()).expect("one choice is right");
    Question { choices, right, because, shown }
}

fn page(title: &str, text: Wording, shown: Shown, question: Question) -> LessonPage {
    LessonPage { title: title.into(), text, shown, question: Some(question), ..LessonPage::default() }
}

/// Returns "It can turn up to 110° left and 95° right."
fn describe_limits(mentions: &mut Mentions<'_>) -> Wording {
    wording![
        "It can turn up to ",
        mentions.number(Cell::Left),
        " left and ",
        mentions.number(Cell::Right),
        " right."
    ]
}

/// Describes a turn by the two angles that the input lists for it.
fn describe_angles(reserve: &Reserve, arrival: ExitId, exit: ExitId, mentions: &mut Mentions<'_>) -> Wording {
    wording![
        "The tractor has come from ",
        mentions.junction(reserve.origin(arrival)),
        " to ",
        mentions.junction(reserve.origin(exit)),
        ", which lists that road at ",
        mentions.number(Cell::Angle(reserve.exit(arrival).twin)),
        ". The exit to ",
        mentions.junction(reserve.exit(exit).to),
        " is at ",
        mentions.number(Cell::Angle(exit)),
        ".",
    ]
}

/// Returns the end of a sentence, such as "road to junction 4 is 135° right: too sharp."
fn describe_verdict(reserve: &Reserve, arrival: ExitId, exit: ExitId) -> Wording {
    let turn = reserve.turn(arrival, exit);
    let (angle, verdict) =
        (Wording::bold(turn.to_string()), Wording::bold(words::short_verdict(turn.refusal)));
    wording!["road to ", reserve.exit(exit).to, " is ", angle, ": ", verdict, "."]
}

/// Builds a page that asks about one turn, and then explains the answer with the turn's arithmetic.
fn turn_page(
    solved: &Solved,
    (arrival, exit): (ExitId, ExitId),
    title: &str,
    text: Wording,
    mut mentions: Mentions<'_>,
    choices: impl IntoIterator<Item = (String, Option<Wording>)>,
) -> LessonPage {
    let shown = Shown::new(solved, mentions.overlay(vec![arrival, exit], Some(arrival)), &mentions);
    let working = turn_arithmetic::explain(solved.reserve(), arrival, exit, &mut mentions);
    let revealed =
        Shown::new(solved, Overlay::Arrival { exit: arrival, homeward: false, next: Some(exit) }, &mentions);
    LessonPage { working, ..page(title, text, shown, question(choices, Wording::default(), revealed)) }
}

fn ask_if_allowed(solved: &Solved, rng: &mut Rng) -> Option<LessonPage> {
    let reserve = solved.reserve();
    let (arrival, exit) = pick_turn(reserve, rng)?;
    let turn = reserve.turn(arrival, exit);
    if turn.degrees.abs() < GENTLEST_ASKED_TURN {
        return None;
    }
    let mut mentions = Mentions::new(reserve, true);
    let text =
        describe_angles(reserve, arrival, exit, &mut mentions).paragraph(describe_limits(&mut mentions));
    let (limit, side, other_side) =
        if turn.degrees > 0 { (Cell::Left, "left", "right") } else { (Cell::Right, "right", "left") };
    let why_not = wording![
        format!("The turn is {turn} and the {side} limit is "),
        Wording::bold(limit.text(reserve)),
        format!(", so it is {}. The {other_side} limit does not apply.", words::short_verdict(turn.refusal)),
    ];
    let choices = [("allowed", true), ("not allowed", false)].map(|(text, means_allowed)| {
        (text.into(), (means_allowed != turn.is_allowed()).then(|| why_not.clone()))
    });
    Some(turn_page(solved, (arrival, exit), "Is this turn allowed?", text, mentions, choices))
}

fn ask_turn_angle(solved: &Solved, rng: &mut Rng) -> Option<LessonPage> {
    let reserve = solved.reserve();
    let (arrival, exit) = pick_turn(reserve, rng)?;
    let right = reserve.turn(arrival, exit).degrees;
    // The wrong choices swap left and right, or forget that the heading is opposite to the listed angle, or do both.
    let (small, large) = (right.abs().min(180 - right.abs()), right.abs().max(180 - right.abs()));
    if small == large {
        return None;
    }
    let from_road_behind = right - 180 * right.signum();
    let why_not = |degrees: i16| {
        Some(Wording::new(match degrees {
            _ if degrees == right => return None,
            _ if degrees == -right => {
                "That swaps left and right. Angles grow to the left, so a positive difference is a left turn."
            }
            _ if degrees == from_road_behind => {
                "That measures from the road behind. The heading is opposite to it, so add 180° first."
            }
            _ => "That measures from the road behind, without adding 180°, and also swaps left and right.",
        }))
    };
    let choices = [small, -small, large, -large]
        .map(|degrees| (Turn { degrees, refusal: None }.to_string(), why_not(degrees)));
    let mut mentions = Mentions::new(reserve, true);
    let text = describe_angles(reserve, arrival, exit, &mut mentions);
    Some(turn_page(solved, (arrival, exit), "What turn is this?", text, mentions, choices))
}

fn ask_edge_count(solved: &Solved, rng: &mut Rng) -> Option<LessonPage> {
    let reserve = solved.reserve();
    let arrival = pick_arrival(reserve, rng)?;
    let (from, at) = (reserve.origin(arrival), reserve.exit(arrival).to);
    let exits: Vec<_> = reserve.exits_of(at).map(|(exit, _)| exit).collect();
    let (allowed, not_allowed): (Vec<_>, Vec<_>) =
        exits.iter().partition(|&&exit| reserve.allows(arrival, exit));
    if not_allowed.is_empty() {
        return None;
    }
    let list = |opening: &str, exits: &[ExitId]| {
        let mut text = Wording::new(opening);
        for (index, &exit) in exits.iter().enumerate() {
            text = wording![text, if index == 0 { " to " } else { ", to " }, reserve.exit(exit).to];
        }
        text.then(".")
    };
    let why_not = |count: usize| match count.cmp(&allowed.len()) {
        Ordering::Less => Some(list("Too few. The tractor may drive", &allowed)),
        Ordering::Equal => None,
        Ordering::Greater => Some(list("Too many. The tractor may not drive", &not_allowed)),
    };
    let choices = (0..exits.len()).map(|count| (count.to_string(), why_not(count)));
    let mut because = Wording::new("Each allowed turn is one edge.");
    for &exit in &exits {
        because = because.paragraph("The ").then(describe_verdict(reserve, arrival, exit));
    }
    let mut mentions = Mentions::new(reserve, true);
    let text = wording![
        "The tractor is at ",
        mentions.junction(at),
        " and came from ",
        mentions.junction(from),
        ". ",
        describe_limits(&mut mentions),
    ];
    let shown = Shown::new(solved, mentions.overlay(vec![arrival], Some(arrival)), &mentions);
    let revealed =
        Shown::new(solved, Overlay::Arrival { exit: arrival, homeward: false, next: None }, &mentions);
    Some(page("How many edges leave this state?", text, shown, question(choices, because, revealed)))
}

fn ask_next_settled(solved: &Solved, rng: &mut Rng) -> Option<LessonPage> {
    /// At the first steps, the queue holds little more than the roads that leave the biostation.
    const SKIPPED_STEPS: usize = 2;
    let step = pick(rng, search_questions::settling_steps(solved.trace()).get(SKIPPED_STEPS..)?)?;
    let page = search_questions::question(solved, 0, step);
    let choice_count = page.question.as_ref()?.choices.len();
    (3..=5).contains(&choice_count).then_some(page)
}

/// Returns the choices for the best trip's time, in increasing order: the right answer, the answers of the tempting
/// mistakes, and one slightly larger time. `None` in the list means "impossible". Fails with fewer than three choices.
fn time_choices(solved: &Solved, rng: &mut Rng) -> Option<Vec<Option<u64>>> {
    let best = solved.minutes()?;
    let wrong =
        TEMPTING_MISTAKES.map(|mistake| solved.attempt(mistake).trip.as_ref().map(|trip| trip.minutes));
    let mut times: Vec<_> = wrong.into_iter().chain([Some(best), Some(best + rng.u64(1..=9))]).collect();
    times.sort_by_key(|time| time.unwrap_or(u64::MAX));
    times.dedup();
    (times.len() >= 3).then_some(times)
}

/// Explains why `time` is not the answer: either a mistake's trip of that time has a turn that is not allowed, or
/// `best_route` is better.
fn why_not_time(solved: &Solved, time: Option<u64>, best_route: Wording) -> Wording {
    let reserve = solved.reserve();
    for mistake in TEMPTING_MISTAKES {
        if let Attempt { trip: Some(trip), slip: Some(Slip::IllegalTurn { arrival, exit }) } =
            solved.attempt(mistake)
            && Some(trip.minutes) == time
        {
            let turn = reserve.turn(*arrival, *exit);
            return wording![
                format!("{} takes {}, but needs {turn} at ", trip.route(), trip.minutes),
                reserve.origin(*exit),
                format!(", which is {}.", words::short_verdict(turn.refusal)),
            ];
        }
    }
    match time {
        Some(time) => {
            wording!["Every turn of ", best_route, format!(" is allowed, and it takes less than {time}.")]
        }
        None => wording!["There is a trip: every turn of ", best_route, " is allowed."],
    }
}

fn ask_best_time(solved: &Solved, rng: &mut Rng) -> Option<LessonPage> {
    let (reserve, best) = (solved.reserve(), solved.minutes());
    let times = time_choices(solved, rng)?;
    let route = Wording::bold(solved.trip.as_ref()?.route());
    let why_not = |time| (time != best).then(|| why_not_time(solved, time, route.clone()));
    let choices = times.into_iter().map(|time| (words::answer(time), why_not(time)));
    let leg_times: Vec<String> = solved.legs().iter().map(|leg| leg.minutes.to_string()).collect();
    let because = wording![
        "The best trip is ",
        route.clone(),
        format!(": {} = ", leg_times.join(" + ")),
        Wording::bold(words::answer(best)),
        ".",
    ];
    let mut mentions = Mentions::new(reserve, true);
    let text = wording![
        "The tractor drives from ",
        mentions.junction(reserve.biostation()),
        " to the bird box at ",
        mentions.junction(reserve.bird_box()),
        " and back. ",
        describe_limits(&mut mentions),
    ];
    let shown = Shown::new(solved, mentions.overlay(Vec::new(), None), &mentions);
    let revealed = Shown::new(solved, Overlay::Trip { step: 0.0 }, &mentions);
    Some(page("How many minutes is the best trip?", text, shown, question(choices, because, revealed)))
}

fn ask_where_plain_fails(solved: &Solved, _rng: &mut Rng) -> Option<LessonPage> {
    let (reserve, legs) = (solved.reserve(), solved.legs());
    let Slip::ThrownAway { arrival, exit, kept } = solved.attempt(Mistake::OneLabel).slip? else {
        return None;
    };
    let lost_leg = legs.iter().position(|leg| leg.road() == arrival)?;
    if reserve.allows(kept, exit) {
        return None;
    }
    let at = reserve.exit(arrival).to;
    let why_not = |junction: JunctionId| match legs.iter().position(|leg| leg.to == junction) {
        _ if junction == at => None,
        None => Some(wording!["The best trip never comes to ", junction, "."]),
        Some(leg) if leg < lost_leg => {
            Some(wording!["The first arrival at ", junction, " can take the trip's next road."])
        }
        Some(_) => Some(wording!["Plain Dijkstra loses the trip before it comes to ", junction, "."]),
    };
    // The biostation is not a choice, because it allows every turn.
    let choices = reserve.junctions().skip(1).map(|junction| (junction.to_string(), why_not(junction)));
    let text = wording![
        "This is the best trip, ",
        Wording::bold(solved.trip.as_ref()?.route()),
        ". Plain Dijkstra keeps only the first arrival at each junction, once on the way out and once on the way back. \
         At which junction does it first lose this trip?",
    ];
    let because = wording![
        "The trip reaches ",
        at,
        " from ",
        reserve.origin(arrival),
        ". Plain Dijkstra gets there first from ",
        reserve.origin(kept),
        ", and keeps only that arrival.",
    ];
    let because = because.paragraph("From there the ").then(describe_verdict(reserve, kept, exit));
    let mentions = Mentions::new(reserve, false);
    let shown = Shown::new(solved, Overlay::Trip { step: 0.0 }, &mentions);
    let revealed =
        Shown::new(solved, Overlay::Arrival { exit: kept, homeward: false, next: Some(exit) }, &mentions);
    Some(page("Where does plain Dijkstra fail?", text, shown, question(choices, because, revealed)))
}
