//! Endless questions on fresh small maps. A set and a number give the same question everywhere.

use super::file::Page;
use super::page::LessonPage;
use super::prose::Author;
use super::{Lesson, settling, solve};
use crate::generate::{Kind, generate};
use crate::page_model::solved::Solved;
use crate::page_model::words;
use crate::reserve::{ExitId, JunctionId, Reserve, Turn};
use crate::search::{Attempt, Mistake, Slip};
use fastrand::Rng;
use std::collections::BTreeMap;

/// Each gives `None` for a map on which its question would be dull.
type Asker = fn(&Solved, &mut Rng) -> Option<LessonPage>;
const ASKERS: [Asker; 6] = [verdict, edges, next_settled, turn, best_trip, one_label];

impl Lesson {
    /// A lesson of one page: the question of this number, counted from 0.
    pub fn practice(set: u32, number: u32) -> Self {
        let mut rng = Rng::with_seed(u64::from(set) << 32 | u64::from(number));
        let ask = ASKERS[number as usize % ASKERS.len()];
        loop {
            let reserve = generate(Kind::Reserve, rng.u32(5..=6), rng.u64(..));
            let solved = solve(reserve.to_string()).expect("a generated map reads back");
            if let Some(page) = ask(&solved, &mut rng) {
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

/// Not `Rng::choice`, which draws `usize`s and so differs between wasm and 64-bit machines.
fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> Option<T> {
    (!items.is_empty()).then(|| items[rng.u32(0..items.len() as u32) as usize])
}

fn checked(solved: &Solved, page: &Page) -> LessonPage {
    LessonPage::new(solved, 0, page, Author::Solver).expect("the solver agrees with itself")
}

/// The roads to junctions at which the limits hold and there is a choice.
fn arrivals(reserve: &Reserve) -> Vec<ExitId> {
    let roads = reserve.junctions().flat_map(|junction| reserve.exits_of(junction));
    roads
        .filter(|(_, road)| road.to != JunctionId::BIOSTATION && reserve.exits_of(road.to).len() > 2)
        .map(|(id, _)| id)
        .collect()
}

/// A real turn, neither straight on nor back, and a page that lacks only its question.
fn some_turn(reserve: &Reserve, rng: &mut Rng, asks: &str, fact: &str) -> Option<(Turn, Page)> {
    let arrival = pick(rng, &arrivals(reserve))?;
    let (from, at) = (reserve.origin(arrival), reserve.exit(arrival).to);
    let (exit, road) = pick(rng, &reserve.exits_of(at).collect::<Vec<_>>())?;
    let (turn, to) = (reserve.turn(arrival, exit), road.to);
    let page = Page {
        title: asks.into(),
        text: format!(
            "The tractor has come from #{from} to #{at}, which lists that road at [|angle {at} {from}]. \
             The exit to #{to} is at [|angle {at} {to}]."
        ),
        input: true,
        show: format!("tractor {from} {at} {to}"),
        answer: format!("{fact} {from} {at} {to}"),
        working: format!("{from} {at} {to}"),
        reveal: format!("arrival {from} {at} {to}"),
        ..Page::default()
    };
    (turn.degrees % 180 != 0).then_some((turn, page))
}

fn verdict(solved: &Solved, rng: &mut Rng) -> Option<LessonPage> {
    let (turn, page) = some_turn(solved.reserve(), rng, "Is this turn allowed?", "verdict")?;
    let choices = vec!["allowed".into(), "refused".into()];
    let text = format!("{}\nIt steers up to [|left] left and [|right] right.", page.text);
    let (side, other) = if turn.degrees > 0 { ("left", "right") } else { ("right", "left") };
    let (wrong, fit) = if turn.is_allowed() { ("refused", "within") } else { ("allowed", "beyond") };
    let why = format!(
        "The turn is {turn}, which is {fit} the {side} limit of [|{side}]. The {other} limit plays no part."
    );
    let why_not = [(wrong.into(), why)].into();
    // A gentle bend needs no arithmetic.
    (turn.degrees.abs() >= 60).then(|| checked(solved, &Page { text, choices, why_not, ..page }))
}

fn turn(solved: &Solved, rng: &mut Rng) -> Option<LessonPage> {
    let (turn, page) = some_turn(solved.reserve(), rng, "What turn is this?", "turn")?;
    // The wrong ones swap the sides, or forget that the heading is opposite to the listed angle.
    let size = turn.degrees.abs();
    let (small, large) = (size.min(180 - size), size.max(180 - size));
    let name = |degrees| Turn { degrees, refusal: None }.to_string();
    let choices = [small, -small, large, -large].map(name).into();
    let from_behind = turn.degrees - 180 * turn.degrees.signum();
    let why_not = [
        (
            -turn.degrees,
            "That swaps the sides. Angles grow to the left, so a positive difference is a left turn.",
        ),
        (
            from_behind,
            "That measures from the road behind. The heading is opposite to it, so add 180° first.",
        ),
        (-from_behind, "That measures from the road behind, without adding 180°, and also swaps the sides."),
    ];
    let why_not = why_not.map(|(degrees, why)| (name(degrees), why.into())).into();
    (small != large).then(|| checked(solved, &Page { choices, why_not, ..page }))
}

fn edges(solved: &Solved, rng: &mut Rng) -> Option<LessonPage> {
    let reserve = solved.reserve();
    let arrival = pick(rng, &arrivals(reserve))?;
    let (from, at) = (reserve.origin(arrival), reserve.exit(arrival).to);
    let exits = reserve.exits_of(at);
    let verdicts = exits.clone().map(|(_, exit)| {
        format!("\nThe road to #{0} is [|turn {from} {at} {0}]: [|verdict {from} {at} {0}].", exit.to)
    });
    let (allowed, refused): (Vec<_>, Vec<_>) =
        exits.clone().partition(|&(exit, _)| reserve.allows(arrival, exit));
    let why_not = (0..exits.len()).filter(|&count| count != allowed.len()).map(|count| {
        let (fault, roads) =
            if count < allowed.len() { ("few. Allowed", &allowed) } else { ("many. Refused", &refused) };
        let roads: Vec<_> = roads.iter().map(|(_, exit)| format!("to #{}", exit.to)).collect();
        (count.to_string(), format!("Too {fault}: {}.", roads.join(", ")))
    });
    let page = Page {
        why_not: why_not.collect(),
        title: "How many arcs leave this state?".into(),
        text: format!(
            "The tractor is at #{at} and came from #{from}. It steers up to [|left] left and [|right] right."
        ),
        input: true,
        show: format!("tractor {from} {at}"),
        choices: (0..exits.len()).map(|count| count.to_string()).collect(),
        answer: format!("arcs {from} {at}"),
        because: verdicts.fold("Each allowed turn is one arc.".into(), |all: String, line| all + &line),
        reveal: format!("arrival {from} {at}"),
        ..Page::default()
    };
    exits.clone().any(|(exit, _)| !reserve.turn(arrival, exit).is_allowed()).then(|| checked(solved, &page))
}

fn next_settled(solved: &Solved, rng: &mut Rng) -> Option<LessonPage> {
    let page = settling::question(solved, 0, pick(rng, settling::steps(solved.trace()).get(2..)?)?).ok()?;
    (3..=5).contains(&page.question.as_ref()?.choices.len()).then_some(page)
}

/// A fixed list, so that a link keeps its questions as the catalogue grows.
const TEMPTING: [Mistake; 5] = [
    Mistake::IgnoreLimits,
    Mistake::OneLabel,
    Mistake::FreeTurnAtBox,
    Mistake::FastestThere,
    Mistake::SwapSides,
];

/// The true answer and the wrong methods' answers, in order, made up to three or more.
fn totals(solved: &Solved, rng: &mut Rng) -> Option<Vec<Option<u64>>> {
    let best = solved.minutes()?;
    let wrong = TEMPTING.map(|mistake| solved.attempt(mistake).trip.as_ref().map(|trip| trip.minutes));
    let mut totals: Vec<_> = wrong.into_iter().chain([Some(best), Some(best + rng.u64(1..=9))]).collect();
    totals.sort_by_key(|total| total.unwrap_or(u64::MAX));
    totals.dedup();
    (totals.len() >= 3).then_some(totals)
}

/// A total that is too small needs a refused turn. Any other is beaten.
fn why_not_total(solved: &Solved, total: Option<u64>) -> String {
    let reserve = solved.reserve();
    let illegal = TEMPTING.into_iter().find_map(|mistake| match solved.attempt(mistake) {
        Attempt { trip: Some(trip), slip: Some(Slip::IllegalTurn { arrival, exit }) }
            if Some(trip.minutes) == total =>
        {
            let (turn, at) = (reserve.turn(*arrival, *exit), reserve.origin(*exit));
            Some(format!(
                "{} takes {}, but needs {turn} at #{at}, which is refused.",
                trip.route(),
                trip.minutes
            ))
        }
        _ => None,
    });
    illegal.unwrap_or_else(|| match total {
        Some(total) => format!("Every turn of [|route] is allowed, and it takes less than {total}."),
        None => "There is a trip: every turn of [|route] is allowed.".into(),
    })
}

fn best_trip(solved: &Solved, rng: &mut Rng) -> Option<LessonPage> {
    let sum: Vec<String> = solved.legs().iter().map(|leg| leg.minutes.to_string()).collect();
    let totals = totals(solved, rng)?;
    let wrong = totals.iter().filter(|&&total| total != solved.minutes());
    let why_not = wrong.map(|&total| (words::answer(total), why_not_total(solved, total))).collect();
    let page = Page {
        why_not,
        title: "How many minutes is the best trip?".into(),
        text: format!(
            "The tractor drives from #1 to the bird box at #{} and back. It steers up to [|left] left and [|right] right.",
            solved.reserve().bird_box()
        ),
        input: true,
        show: "roads".into(),
        choices: totals.into_iter().map(words::answer).collect(),
        answer: "minutes".into(),
        because: format!("The best trip is [|route]: {} = [|minutes].", sum.join(" + ")),
        reveal: "trip".into(),
        ..Page::default()
    };
    Some(checked(solved, &page))
}

fn one_label(solved: &Solved, _rng: &mut Rng) -> Option<LessonPage> {
    let reserve = solved.reserve();
    let Slip::ThrownAway { arrival, exit, kept } = solved.attempt(Mistake::OneLabel).slip? else {
        return None;
    };
    let (from, at, to, first) =
        (reserve.origin(arrival), reserve.exit(arrival).to, reserve.exit(exit).to, reserve.origin(kept));
    let legs = solved.legs();
    let lost = legs.iter().position(|leg| leg.road() == arrival)?;
    let why = |junction: JunctionId| match legs.iter().position(|leg| leg.to == junction) {
        None => format!("The best trip never comes to #{junction}."),
        Some(leg) if leg < lost => format!("The first arrival at #{junction} can take the trip's next road."),
        Some(_) => format!("The trip is lost before it comes to #{junction}."),
    };
    let others = reserve.junctions().skip(1).filter(|&junction| junction != at);
    let why_not: BTreeMap<_, _> = others.map(|junction| (junction.to_string(), why(junction))).collect();
    let page = Page {
        why_not,
        title: "Where does one label fail?".into(),
        text: "This is the best trip, [|route]. Plain Dijkstra keeps only the first arrival at each junction, once on \
               the way out and once on the way back. At which junction does it first lose this trip?"
            .into(),
        show: "trip".into(),
        choices: reserve.junctions().skip(1).map(|junction| junction.to_string()).collect(),
        answer: format!("to {from} {at}"),
        because: format!(
            "The trip reaches #{at} from #{from}. Plain Dijkstra gets there first from #{first}, and keeps only that \
             arrival.\nFrom there the road to #{to} is [|turn {first} {at} {to}]: [|verdict {first} {at} {to}]."
        ),
        reveal: format!("arrival {first} {at} {to}"),
        ..Page::default()
    };
    (!reserve.turn(kept, exit).is_allowed()).then(|| checked(solved, &page))
}
