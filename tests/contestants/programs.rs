//! Wrong programs, as contestants write them. Each follows a mistake's one-line definition, not the catalogue's code.

use crate::solver::{Arrival, Map, RIGHT, Solver, Ties, Turn, print};

pub struct Program {
    /// The mistake's id, or a description of the error if it is not in the catalogue.
    pub fault: &'static str,
    /// How this program differs from others with the same fault.
    pub variant: String,
    pub run: Box<dyn Fn(&str) -> String + Sync>,
}

fn program(fault: &'static str, variant: &str, run: impl Fn(&str) -> String + Sync + 'static) -> Program {
    Program { fault, variant: variant.into(), run: Box::new(run) }
}

fn with_turn_rule(fault: &'static str, variant: &str, allows: fn(&Turn) -> bool) -> Program {
    program(fault, variant, move |text| Solver { allows, ..RIGHT }.run(text))
}

fn with_road_times(fault: &'static str, variant: &str, minutes: fn(&Map, usize, usize) -> i64) -> Program {
    program(fault, variant, move |text| {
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

/// Returns at least one program for each of the 18 mistakes.
pub fn catalogued() -> Vec<Program> {
    let mut programs = vec![
        with_turn_rule("ignore-limits", "", |_| true),
        with_turn_rule("free-turn-at-box", "", |turn| turn.at == turn.map.bird_box || turn.legal()),
        with_turn_rule("swap-sides", "", |turn| turn.within(turn.map.right, turn.map.left)),
        with_turn_rule("strict-limit", "", |turn| {
            turn.leftward() < turn.map.left || turn.rightward() < turn.map.right
        }),
        with_turn_rule("departure-heading", "", |turn| {
            turn.legal_facing(turn.map.exit(turn.from, turn.at).angle)
        }),
        with_turn_rule("reversed-heading", "", |turn| turn.legal_facing(turn.behind())),
        with_turn_rule("no-wrap", "heading reduced", |turn| {
            (-turn.map.right..=turn.map.left).contains(&(turn.exit.angle - turn.heading()))
        }),
        with_turn_rule("no-wrap", "nothing reduced", |turn| {
            (-turn.map.right..=turn.map.left).contains(&(turn.exit.angle - (turn.behind() + 180)))
        }),
        with_turn_rule("no-wrap", "a negative remainder to the left", |turn| {
            let left = (turn.exit.angle - turn.heading()) % 360;
            left <= turn.map.left || left >= 360 - turn.map.right
        }),
        with_turn_rule("no-wrap", "a negative remainder to the right", |turn| {
            turn.leftward() <= turn.map.left || (turn.heading() - turn.exit.angle) % 360 <= turn.map.right
        }),
        with_turn_rule("no-wrap", "a negative remainder after adding 360", |turn| {
            let heading = turn.behind() + 180;
            (turn.exit.angle - heading + 360) % 360 <= turn.map.left
                || (heading - turn.exit.angle + 360) % 360 <= turn.map.right
        }),
        with_turn_rule("no-wrap", "only above 180", |turn| {
            let left = (turn.exit.angle - turn.heading()) % 360;
            (-turn.map.right..=turn.map.left).contains(&if left > 180 { left - 360 } else { left })
        }),
        with_turn_rule("no-wrap", "only below -180", |turn| {
            let left = (turn.exit.angle - turn.heading()) % 360;
            (-turn.map.right..=turn.map.left).contains(&if left < -180 { left + 360 } else { left })
        }),
        with_turn_rule("u-turn-always", "by angle", |turn| turn.leftward() == 180 || turn.legal()),
        with_turn_rule("u-turn-always", "by junction", |turn| turn.exit.to == turn.from || turn.legal()),
        with_turn_rule("u-turn-never", "by angle", |turn| turn.leftward() != 180 && turn.legal()),
        with_turn_rule("u-turn-never", "by junction", |turn| turn.exit.to != turn.from && turn.legal()),
        with_turn_rule("u-turn-left-only", "", |turn| match turn.leftward() {
            left @ ..=180 => left <= turn.map.left,
            left => 360 - left <= turn.map.right,
        }),
        with_turn_rule("u-turn-right-only", "", |turn| match turn.leftward() {
            left @ ..180 => left <= turn.map.left,
            left => 360 - left <= turn.map.right,
        }),
        with_turn_rule("left-limit-twice", "", |turn| turn.within(turn.map.left, turn.map.left)),
        with_road_times("swap-sides", "the far end's minutes", |map, from, to| map.exit(to, from).minutes),
        with_road_times("same-minutes", "first listed", |map, a, b| map.exit(a.min(b), a.max(b)).minutes),
        with_road_times("same-minutes", "last listed", |map, a, b| map.exit(a.max(b), a.min(b)).minutes),
        program("twice-one-way", "", |text| {
            print(RIGHT.reach_box(&Map::read(text)).map(|there| 2 * there.minutes))
        }),
    ];
    for ties in [Ties::Oldest, Ties::Newest, Ties::LowJunction, Ties::HighJunction] {
        let solver = Solver { ties, ..RIGHT };
        let variant = &format!("ties to {ties:?}");
        programs.extend([
            program("one-label", variant, move |text| {
                Solver { visited_key: |arrival| (0, arrival.at, arrival.seen_box), ..solver }.run(text)
            }),
            program("fastest-there", variant, move |text| {
                let map = Map::read(text);
                print(solver.reach_box(&map).and_then(|there| solver.home_from(&map, there)))
            }),
            program("shared-visited", variant, move |text| {
                Solver { visited_key: |arrival| (arrival.from, arrival.at, false), ..solver }.run(text)
            }),
            program("shared-visited", &format!("{variant}, visited before goal"), move |text| {
                let visited_key = |arrival: Arrival| (arrival.from, arrival.at, false);
                Solver { visited_key, goal_before_visited: false, ..solver }.run(text)
            }),
            program("fewest-roads", variant, move |text| {
                Solver { priority: |arrival| arrival.roads, ..solver }.run(text)
            }),
        ]);
    }
    programs
}

/// Returns programs with logic errors that are not in the catalogue.
pub fn unknown() -> Vec<Program> {
    vec![
        with_turn_rule("one degree too lenient", "both sides", |turn| {
            turn.within(turn.map.left + 1, turn.map.right + 1)
        }),
        with_turn_rule("one degree too lenient", "left", |turn| {
            turn.within(turn.map.left + 1, turn.map.right)
        }),
        with_turn_rule("one degree too lenient", "right", |turn| {
            turn.within(turn.map.left, turn.map.right + 1)
        }),
        with_turn_rule("uses the right limit twice", "", |turn| turn.within(turn.map.right, turn.map.right)),
        with_turn_rule("never drives straight on", "", |turn| turn.leftward() != 0 && turn.legal()),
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

/// Returns programs that fail only on large maps. Each comes with the maximum number of junctions that its failing map
/// may have after shrinking.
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
                Solver {
                    visited_key: |arrival| (10 * arrival.at + arrival.from, 0, arrival.seen_box),
                    ..RIGHT
                }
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
