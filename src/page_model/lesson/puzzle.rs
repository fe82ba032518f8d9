//! A puzzle: a goal to reach by editing the map, judged as the student goes.

use super::choosing::Judgement;
use super::facts::mistake;
use super::input::roads;
use super::prose::{Author, Phrase, Prose};
use super::solve;
use crate::page_model::solved::Solved;
use crate::page_model::words;
use crate::reserve::{Angle, Change, ExitId, JunctionId, Reserve, Side, Sign, TurnKind};
use crate::search::Mistake;
use serde::{Deserialize, Serialize};

/// As its author writes it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Written {
    goal: String,
    edit: Editable,
    most: Option<usize>,
    hint: String,
    solution: Vec<String>,
}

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

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Goal {
    Trip,
    NoTrip,
    Minutes(u32),
    /// The best trip passes a junction twice.
    Twice,
    Fails(Mistake),
}

/// All that judging needs.
#[derive(Debug, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Challenge {
    start: String,
    goal: Goal,
    edit: Editable,
    most: Option<usize>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Puzzle {
    pub challenge: Challenge,
    /// What may be edited.
    pub rule: String,
    pub hint: Vec<Phrase>,
    /// The map, solved.
    pub solution: String,
}

impl Puzzle {
    /// Refuses one that is solved at its start, or that its solution does not solve.
    pub(super) fn new(solved: &Solved, written: &Written) -> Result<Self, String> {
        let goal = goal(&written.goal).ok_or_else(|| format!("“{}” is not a goal", written.goal))?;
        let challenge =
            Challenge { start: solved.text.clone(), goal, edit: written.edit, most: written.most };
        if challenge.verdict(solved).0 {
            return Err("the puzzle is solved at its start".into());
        }
        let mut reserve = solved.reserve().clone();
        for step in &written.solution {
            let change =
                change(&reserve, step).ok_or_else(|| format!("“{step}” is not an edit of this map"))?;
            reserve.apply(&change).map_err(|error| format!("“{step}”: {error}"))?;
        }
        let solution = reserve.to_string();
        if let (false, why) = challenge.verdict(&solve(solution.clone())?) {
            return Err(format!("the solution does not solve the puzzle: {why}"));
        }
        let hint = Prose::new(solved, false).read(&written.hint, Author::Teacher)?;
        Ok(Self { rule: challenge.rule(), challenge, hint, solution })
    }
}

fn goal(written: &str) -> Option<Goal> {
    Some(match written.split_whitespace().collect::<Vec<_>>()[..] {
        ["trip"] => Goal::Trip,
        ["impossible"] => Goal::NoTrip,
        ["minutes", minutes] => Goal::Minutes(minutes.parse().ok()?),
        ["twice"] => Goal::Twice,
        ["fails", name] => Goal::Fails(mistake(name)?),
        _ => return None,
    })
}

fn change(reserve: &Reserve, step: &str) -> Option<Change> {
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

/// All but the bans.
fn other_signs(reserve: &Reserve) -> Vec<Sign> {
    let signs = reserve.signs().iter().map(|posted| posted.sign);
    signs.filter(|sign| !matches!(sign, Sign::Ban { .. })).collect()
}

impl Editable {
    const ALL: [Self; 5] = [Self::Limits, Self::Angles, Self::Times, Self::Bans, Self::TurnTimes];

    fn names(self) -> [&'static str; 2] {
        match self {
            Self::Limits => ["limit", "limits"],
            Self::Angles => ["angle", "angles"],
            Self::Times => ["driving time", "driving times"],
            Self::Bans => ["ban on a turn", "bans on turns"],
            Self::TurnTimes => ["turn time", "turn times"],
        }
    }

    /// How many things of this kind differ between two maps with the same roads.
    fn changes(self, maps: [&Reserve; 2]) -> usize {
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

    pub(crate) fn judge(&self, solved: &Solved) -> Judgement {
        let (is_solved, prose) = self.verdict(solved);
        Judgement::new(solved, is_solved, &prose)
    }

    fn verdict(&self, solved: &Solved) -> (bool, String) {
        let (start, now) =
            (crate::read(&self.start).expect("the lesson has read it").reserve, solved.reserve());
        let changes = |kind: Editable| kind.changes([&start, now]);
        let is_same_map = start.same_roads(now)
            && (start.bird_box(), start.unit()) == (now.bird_box(), now.unit())
            && other_signs(&start) == other_signs(now);
        let forbidden = Editable::ALL.into_iter().filter(|&kind| is_same_map && kind != self.edit);
        let mut touched = forbidden.filter(|&kind| changes(kind) > 0).map(|kind| kind.names()[1]);
        if let Some(what) = touched.next().or((!is_same_map).then_some("roads and the bird box")) {
            return (false, format!("The {what} must stay as they were. Undo, or start again."));
        }
        match changes(self.edit) {
            made if self.most.is_some_and(|most| made > most) => {
                (false, format!("That makes {made} changes, which is too many. Undo one, or start again."))
            }
            _ => self.goal.verdict(solved),
        }
    }
}

impl Goal {
    fn verdict(self, solved: &Solved) -> (bool, String) {
        let time = solved.minutes().map(|minutes| solved.reserve().duration(minutes));
        let takes = time.map_or("There is no trip.".into(), |time| format!("The best trip takes {time}."));
        match self {
            Self::Trip => (time.is_some(), takes),
            Self::NoTrip => (time.is_none(), takes),
            Self::Minutes(minutes) => (solved.minutes() == Some(minutes.into()), takes),
            Self::Twice => {
                let stops: Vec<JunctionId> = solved.legs().iter().map(|leg| leg.to).collect();
                match (1..stops.len()).find(|&leg| stops[..leg].contains(&stops[leg])) {
                    Some(leg) => (true, format!("The best trip comes to #{} twice.", stops[leg])),
                    None if time.is_some() => (false, "The best trip comes to no junction twice.".into()),
                    None => (false, takes),
                }
            }
            Self::Fails(mistake) => {
                let printed = solved.attempt(mistake).trip.as_ref().map(|trip| trip.minutes);
                let [wrong, right] = [printed, solved.minutes()].map(words::answer);
                (
                    wrong != right,
                    format!("“{}” answers {wrong}. The right answer is {right}.", mistake.entry().name),
                )
            }
        }
    }
}
