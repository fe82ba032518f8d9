//! Puzzles. The student edits the map to reach a goal, and each edit is judged at once.

use super::choosing::Judgement;
use super::facts::mistake;
use super::input::roads;
use super::{markup, solve};
use crate::page_model::solved::Solved;
use crate::page_model::words::{self, Wording, wording};
use crate::reserve::{Angle, Change, ExitId, JunctionId, Reserve, Side, Sign, TurnKind};
use crate::search::Mistake;
use serde::{Deserialize, Serialize};

/// A puzzle as a lesson file gives it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WrittenPuzzle {
    goal: String,
    edit: Editable,
    most: Option<usize>,
    hint: String,
    solution: Vec<String>,
}

/// The kind of thing that a puzzle lets the student change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Editable {
    Limits,
    Angles,
    Times,
    Bans,
    TurnTimes,
}

/// What must be true of the map for a puzzle to be solved.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Goal {
    /// A trip exists.
    Trip,
    /// No trip exists.
    NoTrip,
    /// The best trip takes exactly this time.
    Minutes(u32),
    /// The best trip passes a junction twice.
    Twice,
    /// A program with this mistake gives a wrong answer.
    Fails(Mistake),
}

/// The part of a puzzle that is needed to judge the student's map. The page sends it back after each edit.
#[derive(Debug, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Challenge {
    /// The map's input before any edit.
    start: String,
    goal: Goal,
    edit: Editable,
    /// The largest number of changes allowed, if there is a limit.
    most: Option<usize>,
}

/// A puzzle that has been checked and is ready to display.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Puzzle {
    pub challenge: Challenge,
    /// A sentence that says what the student may change.
    pub rule: String,
    pub hint: Wording,
    /// The map's input after the edits of the teacher's solution.
    pub solution: String,
}

impl Puzzle {
    /// Returns an error if the puzzle is solved before any edit, or if the teacher's solution does not solve it.
    pub(super) fn new(solved: &Solved, written: &WrittenPuzzle) -> Result<Self, String> {
        let goal = parse_goal(&written.goal).ok_or_else(|| format!("“{}” is not a goal", written.goal))?;
        let challenge =
            Challenge { start: solved.text.clone(), goal, edit: written.edit, most: written.most };
        if challenge.judge(solved).is_solved {
            return Err("the puzzle is already solved at its start".into());
        }
        let mut reserve = solved.reserve().clone();
        for step in &written.solution {
            let change =
                parse_edit(&reserve, step).ok_or_else(|| format!("“{step}” is not an edit of this map"))?;
            reserve.apply(&change).map_err(|error| format!("“{step}”: {error}"))?;
        }
        let solution = reserve.to_string();
        if let Judgement { is_solved: false, words: why } = challenge.judge(&solve(solution.clone())?) {
            return Err(format!("the solution does not solve the puzzle: {why}"));
        }
        let hint = markup::parse_without_highlights(solved, &written.hint)?;
        Ok(Self { rule: challenge.rule(), challenge, hint, solution })
    }
}

fn parse_goal(written: &str) -> Option<Goal> {
    Some(match written.split_whitespace().collect::<Vec<_>>()[..] {
        ["trip"] => Goal::Trip,
        ["impossible"] => Goal::NoTrip,
        ["minutes", minutes] => Goal::Minutes(minutes.parse().ok()?),
        ["twice"] => Goal::Twice,
        ["fails", name] => Goal::Fails(mistake(name)?),
        _ => return None,
    })
}

/// Parses one step of a solution, such as `left 180`.
fn parse_edit(reserve: &Reserve, step: &str) -> Option<Change> {
    let road = |from, to| roads(reserve, &[from, to])?.pop();
    let limit =
        |side, degrees: &str| Some(Change::Limits(reserve.limits().with(side, degrees.parse().ok()?)));
    Some(match step.split_whitespace().collect::<Vec<_>>()[..] {
        ["left", degrees] => limit(Side::Left, degrees)?,
        ["right", degrees] => limit(Side::Right, degrees)?,
        ["angle", from, to, degrees] => Change::Angle(road(from, to)?, Angle::new(degrees.parse().ok()?)),
        ["time", from, to, minutes] => Change::Minutes(road(from, to)?, minutes.parse().ok()?),
        ["ban", from, via, to] => {
            Change::Ban { arrival: road(from, via)?, exit: road(via, to)?, banned: true }
        }
        [word, minutes] => Change::TurnTime(TurnKind::named(word)?, minutes.parse().ok()?),
        _ => return None,
    })
}

/// Returns the map's signs other than bans. No puzzle lets the student change these.
fn other_signs(reserve: &Reserve) -> Vec<Sign> {
    let signs = reserve.signs().iter().map(|posted| posted.sign);
    signs.filter(|sign| !matches!(sign, Sign::Ban { .. })).collect()
}

impl Editable {
    const ALL: [Self; 5] = [Self::Limits, Self::Angles, Self::Times, Self::Bans, Self::TurnTimes];

    /// Returns the singular and the plural name.
    fn names(self) -> [&'static str; 2] {
        match self {
            Self::Limits => ["limit", "limits"],
            Self::Angles => ["angle", "angles"],
            Self::Times => ["driving time", "driving times"],
            Self::Bans => ["ban on a turn", "bans on turns"],
            Self::TurnTimes => ["turn time", "turn times"],
        }
    }

    /// Counts the values of this kind that differ between two maps, which must have the same roads.
    fn count_changes(self, maps: [&Reserve; 2]) -> usize {
        let exits = || (0..maps[0].exit_count() as u32).map(ExitId);
        let values = |map: &Reserve| -> Vec<u32> {
            match self {
                Self::Limits => vec![map.limits().left.into(), map.limits().right.into()],
                Self::Angles => exits().map(|exit| map.exit(exit).angle.degrees().into()).collect(),
                Self::Times => exits().map(|exit| map.exit(exit).minutes).collect(),
                Self::TurnTimes => TurnKind::ALL.map(|kind| map.turn_times().given(kind).unwrap_or(0)).into(),
                Self::Bans => {
                    let turns =
                        |arrival| map.exits_of(map.exit(arrival).to).map(move |(exit, _)| (arrival, exit));
                    exits()
                        .flat_map(turns)
                        .map(|(arrival, exit)| map.is_banned(arrival, exit).into())
                        .collect()
                }
            }
        };
        values(maps[0]).into_iter().zip(values(maps[1])).filter(|(was, is)| was != is).count()
    }
}

impl Challenge {
    fn rule(&self) -> String {
        let ([one, several], verb) =
            (self.edit.names(), if self.edit == Editable::Bans { "add" } else { "change" });
        match self.most {
            None => format!("You may {verb} any {several}, and nothing else."),
            Some(1) => format!("You may {verb} one {one}, and nothing else."),
            Some(most) => format!("You may {verb} up to {most} {several}, and nothing else."),
        }
    }

    /// Judges the student's map: first whether its edits follow the rule, and then whether it reaches the goal.
    pub(crate) fn judge(&self, solved: &Solved) -> Judgement {
        let unsolved = |reason: String| Judgement { is_solved: false, words: reason.into() };
        let (start, now) = (
            crate::read(&self.start).expect("the map was checked when the lesson opened").reserve,
            solved.reserve(),
        );
        let changes = |kind: Editable| kind.count_changes([&start, now]);
        let is_same_map = start.same_roads(now)
            && (start.bird_box(), start.unit()) == (now.bird_box(), now.unit())
            && other_signs(&start) == other_signs(now);
        let forbidden = Editable::ALL.into_iter().filter(|&kind| is_same_map && kind != self.edit);
        let mut wrongly_changed = forbidden.filter(|&kind| changes(kind) > 0).map(|kind| kind.names()[1]);
        if let Some(what) = wrongly_changed.next().or((!is_same_map).then_some("roads and the bird box")) {
            return unsolved(format!("The {what} must stay as they were. Undo, or start again."));
        }
        match changes(self.edit) {
            made if self.most.is_some_and(|most| made > most) => {
                unsolved(format!("That makes {made} changes, which is too many. Undo one, or start again."))
            }
            _ => self.goal.judge(solved),
        }
    }
}

impl Goal {
    fn judge(self, solved: &Solved) -> Judgement {
        let time = solved.minutes().map(|minutes| solved.reserve().duration(minutes));
        let result =
            time.map_or("There is no trip.".into(), |time| format!("The best trip takes {time}.").into());
        let (is_solved, words) = match self {
            Self::Trip => (time.is_some(), result),
            Self::NoTrip => (time.is_none(), result),
            Self::Minutes(minutes) => (solved.minutes() == Some(minutes.into()), result),
            Self::Twice => {
                let stops: Vec<JunctionId> = solved.legs().iter().map(|leg| leg.to).collect();
                match (1..stops.len()).find(|&leg| stops[..leg].contains(&stops[leg])) {
                    Some(leg) => (true, wording!["The best trip comes to ", stops[leg], " twice."]),
                    None if time.is_some() => {
                        (false, "The best trip does not come to any junction twice.".into())
                    }
                    None => (false, result),
                }
            }
            Self::Fails(mistake) => {
                let printed = solved.attempt(mistake).trip.as_ref().map(|trip| trip.minutes);
                let [wrong, right] = [printed, solved.minutes()].map(words::answer);
                let name = mistake.entry().name;
                (wrong != right, format!("“{name}” answers {wrong}. The right answer is {right}.").into())
            }
        };
        Judgement { is_solved, words }
    }
}
