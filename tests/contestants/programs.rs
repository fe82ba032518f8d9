//! Contestants' programs, written from each mistake's one-line definition and not from the catalogue's code.

use crate::solver::{Arrival, Map, RIGHT, Solver, Ties, Turn, print};

pub struct Program {
    /// The mistake's id, or for a fault outside the catalogue, what is wrong.
    pub fault: &'static str,
    /// How this program differs from others with the same fault.
    pub manner: String,
    pub run: Box<dyn Fn(&str) -> String + Sync>,
}

fn program(fault: &'static str, manner: &str, run: impl Fn(&str) -> String + Sync + 'static) -> Program {
    Program { fault, manner: manner.into(), run: Box::new(run) }
}

fn turning(fault: &'static str, manner: &str, allows: fn(&Turn) -> bool) -> Program {
    program(fault, manner, move |text| Solver { allows, ..RIGHT }.run(text))
}

fn timing(fault: &'static str, manner: &str, minutes: fn(&Map, usize, usize) -> i64) -> Program {
    program(fault, manner, move |text| {
        let mut map = Map::read(text);
        let listed = Map::read(text);
        for (from, exits) in map.exits.iter_mut().enumerate() {
            for exit in exits {
                exit.minutes = minutes(&listed, from, exit.to);
            }
        }
        print(RIGHT.home_from(&map, Arrival::START))
    })
}

/// At least one program for each of the 18 mistakes.
pub fn catalogued() -> Vec<Program> {
    let mut programs = vec![
        turning("ignore-limits", "", |_| true),
        turning("free-turn-at-box", "", |turn| turn.at == turn.map.bird_box || turn.legal()),
        turning("swap-sides", "", |turn| turn.within(turn.map.right, turn.map.left)),
        turning("strict-limit", "", |turn| {
            turn.leftward() < turn.map.left || turn.rightward() < turn.map.right
        }),
        turning("departure-heading", "", |turn| turn.legal_facing(turn.map.exit(turn.from, turn.at).angle)),
        turning("reversed-heading", "", |turn| turn.legal_facing(turn.behind())),
        turning("no-wrap", "heading reduced", |turn| {
            (-turn.map.right..=turn.map.left).contains(&(turn.exit.angle - turn.heading()))
        }),
        turning("no-wrap", "nothing reduced", |turn| {
            (-turn.map.right..=turn.map.left).contains(&(turn.exit.angle - (turn.behind() + 180)))
        }),
        turning("no-wrap", "a negative remainder to the left", |turn| {
            let left = (turn.exit.angle - turn.heading()) % 360;
            left <= turn.map.left || left >= 360 - turn.map.right
        }),
        turning("no-wrap", "a negative remainder to the right", |turn| {
            turn.leftward() <= turn.map.left || (turn.heading() - turn.exit.angle) % 360 <= turn.map.right
        }),
        turning("no-wrap", "a negative remainder after adding 360", |turn| {
            let heading = turn.behind() + 180;
            (turn.exit.angle - heading + 360) % 360 <= turn.map.left
                || (heading - turn.exit.angle + 360) % 360 <= turn.map.right
        }),
        turning("no-wrap", "only above 180", |turn| {
            let left = (turn.exit.angle - turn.heading()) % 360;
            (-turn.map.right..=turn.map.left).contains(&if left > 180 { left - 360 } else { left })
        }),
        turning("no-wrap", "only below -180", |turn| {
            let left = (turn.exit.angle - turn.heading()) % 360;
            (-turn.map.right..=turn.map.left).contains(&if left < -180 { left + 360 } else { left })
        }),
        turning("u-turn-always", "by angle", |turn| turn.leftward() == 180 || turn.legal()),
        turning("u-turn-always", "by junction", |turn| turn.exit.to == turn.from || turn.legal()),
        turning("u-turn-never", "by angle", |turn| turn.leftward() != 180 && turn.legal()),
        turning("u-turn-never", "by junction", |turn| turn.exit.to != turn.from && turn.legal()),
        turning("u-turn-left-only", "", |turn| match turn.leftward() {
            left @ ..=180 => left <= turn.map.left,
            left => 360 - left <= turn.map.right,
        }),
        turning("u-turn-right-only", "", |turn| match turn.leftward() {
            left @ ..180 => left <= turn.map.left,
            left => 360 - left <= turn.map.right,
        }),
        turning("left-limit-twice", "", |turn| turn.within(turn.map.left, turn.map.left)),
        timing("swap-sides", "the far end's minutes", |map, from, to| map.exit(to, from).minutes),
        timing("same-minutes", "first listed", |map, a, b| map.exit(a.min(b), a.max(b)).minutes),
        timing("same-minutes", "last listed", |map, a, b| map.exit(a.max(b), a.min(b)).minutes),
        program("twice-one-way", "", |text| {
            print(RIGHT.reach_box(&Map::read(text)).map(|there| 2 * there.minutes))
        }),
    ];
    for ties in [Ties::Oldest, Ties::Newest, Ties::LowJunction, Ties::HighJunction] {
        let solver = Solver { ties, ..RIGHT };
        let manner = &format!("ties to {ties:?}");
        programs.extend([
            program("one-label", manner, move |text| {
                Solver { label: |arrival| (0, arrival.at, arrival.seen_box), ..solver }.run(text)
            }),
            program("fastest-there", manner, move |text| {
                let map = Map::read(text);
                print(solver.reach_box(&map).and_then(|there| solver.home_from(&map, there)))
            }),
            program("shared-visited", manner, move |text| {
                Solver { label: |arrival| (arrival.from, arrival.at, false), ..solver }.run(text)
            }),
            program("shared-visited", &format!("{manner}, visited before goal"), move |text| {
                let label = |arrival: Arrival| (arrival.from, arrival.at, false);
                Solver { label, goal_before_visited: false, ..solver }.run(text)
            }),
            program("fewest-roads", manner, move |text| {
                Solver { priority: |arrival| arrival.roads, ..solver }.run(text)
            }),
        ]);
    }
    programs
}

/// Faults of logic that the catalogue does not know.
pub fn unknown() -> Vec<Program> {
    vec![
        turning("one degree too lenient", "both sides", |turn| {
            turn.within(turn.map.left + 1, turn.map.right + 1)
        }),
        turning("one degree too lenient", "left", |turn| turn.within(turn.map.left + 1, turn.map.right)),
        turning("one degree too lenient", "right", |turn| turn.within(turn.map.left, turn.map.right + 1)),
        turning("uses the right limit twice", "", |turn| turn.within(turn.map.right, turn.map.right)),
        turning("never drives straight on", "", |turn| turn.leftward() != 0 && turn.legal()),
        program("limits at the biostation", "starting east", |text| {
            let allows_at_biostation = |map: &Map, place: usize| {
                let angle = map.exits[1][place].angle;
                angle <= map.left || 360 - angle <= map.right
            };
            Solver { allows_at_biostation, ..RIGHT }.run(text)
        }),
        program("prints -1 for impossible", "", |text| format!("{}\n", RIGHT.solve(text).unwrap_or(-1))),
    ]
}

/// Faults that only a map of some size shows, each with the most junctions that its shrunk map may have.
pub fn too_small() -> Vec<(Program, usize)> {
    vec![
        (
            program("never drives a fifth exit", "", |text| {
                let allows = |turn: &Turn| turn.place < 4 && turn.legal();
                Solver { allows, allows_at_biostation: |_, place| place < 4, ..RIGHT }.run(text)
            }),
            7,
        ),
        (
            program("two junctions in one key, ten apart", "", |text| {
                Solver { label: |arrival| (10 * arrival.at + arrival.from, 0, arrival.seen_box), ..RIGHT }
                    .run(text)
            }),
            16,
        ),
        (
            program("arrays for 100 junctions", "", |text| {
                if Map::read(text).junctions() > 100 { "0\n".into() } else { RIGHT.run(text) }
            }),
            110,
        ),
        (
            program("minutes in 16 bits", "", |text| {
                print(RIGHT.solve(text).map(|minutes| (minutes as i16).into()))
            }),
            1000,
        ),
        (
            program("an infinity of 100,000", "", |text| {
                print(RIGHT.solve(text).filter(|&minutes| minutes < 100_000))
            }),
            1000,
        ),
    ]
}
