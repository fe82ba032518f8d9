//! Builds OpenStreetMap XML from a picture made of text. The importer's unit tests also include this file.

/// A column of a picture is 25 m, which takes 3 s on a street. A row is 50 m.
const DEGREES_PER_COLUMN: f64 = 25.0 / 111_195.08;

/// A picture made of text. Each letter is a node, and all other characters are ignored.
#[derive(Clone, Copy)]
pub struct Sketch<'a>(pub &'a str);

impl Sketch<'_> {
    /// Returns each letter with its latitude and longitude.
    pub fn nodes(self) -> Vec<(char, [f64; 2])> {
        let marks = self.0.lines().zip(0..).flat_map(|(line, row)| {
            let place =
                move |column| [-2 * row, column].map(|steps: i32| f64::from(steps) * DEGREES_PER_COLUMN);
            line.chars().zip((0..).map(place))
        });
        marks.filter(|(mark, _)| mark.is_alphabetic()).collect()
    }

    /// Returns the position of a letter as `LAT,LON`.
    pub fn place(self, letter: char) -> String {
        let (_, [lat, lon]) = self.nodes().into_iter().find(|node| node.0 == letter).expect("it is drawn");
        format!("{lat:.7},{lon:.7}")
    }

    /// Returns the XML of the picture's nodes and of `elements`, which are separated by ` / `:
    ///
    /// - `ABC oneway=yes` is a way, residential unless it says otherwise. `?` is a node that the file lacks.
    /// - `B barrier=gate` gives a node tags, and `b=B` adds a second node at the same place.
    /// - `b=B+3,-4` adds one 3 m east and 4 m south of B.
    /// - `no_left_turn AB B BC except=psv` is a restriction from, via and to. `+` joins members of one role.
    pub fn xml(self, elements: &str) -> String {
        let node = |letter, [lat, lon]: [f64; 2], tags: &str| {
            format!("<node id='{}' lat='{lat:.7}' lon='{lon:.7}'>{tags}</node>\n", u32::from(letter))
        };
        let at = |letter| self.nodes().into_iter().find(|node| node.0 == letter).expect("it is drawn").1;
        let mut xml: String =
            self.nodes().into_iter().map(|(letter, place)| node(letter, place, "")).collect();
        for (element, id) in elements.split(" / ").zip(1..) {
            let (tags, words): (Vec<_>, Vec<_>) =
                element.split_whitespace().partition(|word| word.contains('='));
            let letters: Vec<char> = words.first().unwrap_or(&element).chars().collect();
            let written = match (&words[..], &letters[..]) {
                ([], &[new, '=', old]) => node(new, at(old), ""),
                ([], &[new, '=', old, '+', ..]) => node(new, moved(at(old), element), ""),
                ([_], &[letter]) => node(letter, at(letter), &tags_xml(&tags, &[])),
                ([way], _) => {
                    let nodes = letters.iter().map(|&letter| format!("<nd ref='{}'/>", u32::from(letter)));
                    let tags = tags_xml(&tags, &["highway=residential"]);
                    format!("<way id='{}'>{}{tags}</way>\n", way_id(way), nodes.collect::<Vec<_>>().concat())
                }
                ([rule, members @ ..], _) => {
                    let tags = tags_xml(&tags, &["type=restriction", &format!("restriction={rule}")]);
                    format!("<relation id='{id}'>{}{tags}</relation>\n", members_xml(members))
                }
                _ => panic!("{element} is not an element"),
            };
            xml += &written;
        }
        format!("<osm version='0.6'>\n{xml}</osm>")
    }
}

/// Moves a position by the metres east and north that follow the `+` in `element`.
fn moved([lat, lon]: [f64; 2], element: &str) -> [f64; 2] {
    let (east, north) =
        element.split_once('+').and_then(|parts| parts.1.split_once(',')).expect("east,north");
    let degrees = |metres: &str| metres.parse::<f64>().unwrap() / 25.0 * DEGREES_PER_COLUMN;
    [lat + degrees(north), lon + degrees(east)]
}

fn way_id(letters: &str) -> i64 {
    letters.bytes().fold(0, |id: i64, letter| id.wrapping_mul(131).wrapping_add(letter.into()))
}

/// Returns the XML of `tags` and of the `usual` tags that they do not replace. A tag with no value, such as `highway=`,
/// removes the usual one.
fn tags_xml(tags: &[&str], usual: &[&str]) -> String {
    let split = |tag: &&str| tag.split_once('=').map(|(key, value)| [key, value].map(str::to_owned)).unwrap();
    let usual = usual.iter().map(split).filter(|[key, _]| tags.iter().all(|tag| split(tag)[0] != *key));
    let all = tags.iter().map(split).chain(usual).filter(|[_, value]| !value.is_empty());
    all.map(|[key, value]| format!("<tag k='{key}' v='{value}'/>")).collect::<Vec<_>>().concat()
}

fn members_xml(roles: &[&str]) -> String {
    let members = roles.iter().zip(["from", "via", "to"]).flat_map(|(members, role)| {
        members.split('+').map(move |member| match member.as_bytes() {
            [node] => format!("<member type='node' ref='{node}' role='{role}'/>"),
            _ => format!("<member type='way' ref='{}' role='{role}'/>", way_id(member)),
        })
    });
    members.collect()
}
