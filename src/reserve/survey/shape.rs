//! The shape of a real road, and how it is saved.

use super::Place;
use crate::reserve::Angle;
use serde::{Deserialize, Serialize};

/// The points of a road from one junction to the other. There are at least two.
///
/// A shape is saved as the first latitude and longitude, followed by the differences from each point to the next,
/// because differences need fewer digits.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "Vec<i64>", try_from = "Vec<i64>")]
pub(crate) struct Shape(pub Vec<Place>);

impl Shape {
    pub fn ends(&self) -> [Place; 2] {
        [self.0[0], self.0[self.0.len() - 1]]
    }

    /// Returns each end together with the point next to it.
    pub fn end_segments(&self) -> [[Place; 2]; 2] {
        let [first, last] = self.ends();
        [[first, self.0[1]], [last, self.0[self.0.len() - 2]]]
    }

    /// Returns the angle at which the road leaves each end.
    pub fn angles(&self) -> [Angle; 2] {
        self.end_segments().map(|[end, next]| end.angle_to(next))
    }
}

impl From<Shape> for Vec<i64> {
    fn from(shape: Shape) -> Self {
        let mut last = [0; 2];
        let step = |place: Place| {
            let now = <[i32; 2]>::from(place).map(i64::from);
            let before = std::mem::replace(&mut last, now);
            [now[0] - before[0], now[1] - before[1]]
        };
        shape.0.into_iter().flat_map(step).collect()
    }
}

impl TryFrom<Vec<i64>> for Shape {
    type Error = &'static str;

    fn try_from(numbers: Vec<i64>) -> Result<Self, Self::Error> {
        let (steps @ [_, _, ..], []) = numbers.as_chunks::<2>() else {
            return Err("a road's shape needs at least two points, each with two coordinates");
        };
        let mut now = [0_i64; 2];
        let place = |step: &[i64; 2]| {
            now = [now[0].saturating_add(step[0]), now[1].saturating_add(step[1])];
            Place::try_from(now).map_err(|_| "a road's shape has a point that is not on Earth")
        };
        steps.iter().map(place).collect::<Result<_, _>>().map(Self)
    }
}
