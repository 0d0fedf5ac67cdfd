//! The outlines and numbers of a Karnaugh map's groups, in pixels from the top left corner of its
//! squares, for each picture format.

use super::{
    escape::text_width,
    karnaugh::{Axis, Group, KarnaughMap},
};
use alloc::{string::String, vec::Vec};

/// The side of a square.
pub const CELL: f64 = 48.0;

/// How far a group that wraps round reaches past the edge.
pub const OVERHANG: f64 = 9.0;

/// The radius of the dot with a group's number.
pub const BADGE_RADIUS: f64 = 7.0;

/// The distance between two lines of the legend, and from the squares to the first.
pub const LEGEND_LINE: f64 = 24.0;
pub const LEGEND_GAP: f64 = 28.0;

/// Groups that share a square are drawn at different depths inside it. More depths than these would
/// run into its value.
const INSETS: [f64; 4] = [4.0, 7.0, 10.0, 13.0];

/// The first number in a square is this far from its left edge, clear of a group's round corner.
const BADGE_OFFSET: f64 = 39.0;

/// The widest name or list of names that stands beside or above its axis. A wider one would leave
/// the squares too little of the picture.
const MAX_CAPTION_WIDTH: f64 = 1.75 * CELL;

/// One rectangle of a group. That of a group which wraps round reaches out of the map, to be cut
/// off.
pub struct Outline {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
    /// The centre of the group's number.
    pub badge: (f64, f64),
}

/// The centre of a square, along one axis.
pub fn centre(place: usize) -> f64 {
    CELL * (place as f64 + 0.5)
}

impl Axis {
    /// The length of its squares.
    pub(super) fn length(&self) -> f64 {
        CELL * self.labels.len() as f64
    }

    /// What stands between its names: single letters need nothing.
    pub(super) fn separator(&self) -> &'static str {
        let are_letters = self.variables.iter().all(|name| name.chars().count() == 1);
        if are_letters { "" } else { ", " }
    }

    pub(super) fn caption(&self) -> String {
        self.variables.join(self.separator())
    }
}

impl KarnaughMap {
    /// Whether the names are too long for the axes, and go on lines of their own above the map.
    pub(super) fn has_long_names(&self) -> bool {
        text_width(&self.rows.caption()).max(text_width(&self.output)) > MAX_CAPTION_WIDTH
            || text_width(&self.columns.caption()) > self.columns.length().max(MAX_CAPTION_WIDTH)
    }

    /// The rectangles of each group.
    pub(super) fn outlines(&self) -> Vec<Vec<Outline>> {
        // The squares that have a number, once for each.
        let mut numbered = Vec::new();
        let mut all = Vec::new();
        for (group, inset) in self.groups.iter().zip(self.insets()) {
            let mut outlines = Vec::new();
            for (y, height) in spans(&group.rows, self.rows.labels.len(), inset) {
                for (x, width) in spans(&group.columns, self.columns.labels.len(), inset) {
                    // The number sits on the upper rim, past those already there.
                    let square = [x, y].map(|start| libm::floor(start.max(0.0) / CELL));
                    let earlier = numbered.iter().filter(|&&other| other == square).count();
                    numbered.push(square);
                    let badge = (
                        CELL * square[0] + BADGE_OFFSET - 2.0 * BADGE_RADIUS * earlier as f64,
                        if y < 0.0 { y + height } else { y },
                    );
                    outlines.push(Outline {
                        x,
                        y,
                        width,
                        height,
                        badge,
                    });
                }
            }
            all.push(outlines);
        }
        all
    }

    /// How far inside its squares each group is drawn: groups that share a square differ where they
    /// can.
    fn insets(&self) -> Vec<f64> {
        let mut levels: Vec<usize> = Vec::new();
        for group in &self.groups {
            let meets = |other: &Group| {
                other.rows.iter().any(|row| group.rows.contains(row))
                    && other
                        .columns
                        .iter()
                        .any(|column| group.columns.contains(column))
            };
            let users = |level: &usize| {
                self.groups
                    .iter()
                    .zip(&levels)
                    .filter(|(other, its)| *its == level && meets(other))
                    .count()
            };
            levels.push((0..INSETS.len()).min_by_key(users).unwrap_or(0));
        }
        levels.into_iter().map(|level| INSETS[level]).collect()
    }
}

/// What a square shows for `0`, `1` or `-`.
pub fn shown(value: char) -> &'static str {
    match value {
        '0' => "0",
        '1' => "1",
        _ => "X",
    }
}

/// The start and length of each run of places. Runs at both ends are one that wraps, and reach out
/// of the map.
fn spans(places: &[usize], count: usize, inset: f64) -> Vec<(f64, f64)> {
    let wraps = places.len() < count && places[0] == 0 && places[places.len() - 1] == count - 1;
    let span = |run: &[usize]| {
        let first = run[0];
        let last = run[run.len() - 1];
        let start = if wraps && first == 0 {
            -CELL
        } else {
            CELL * first as f64 + inset
        };
        let end = CELL * (last + 1) as f64
            + if wraps && last == count - 1 {
                CELL
            } else {
                -inset
            };
        (start, end - start)
    };
    places.chunk_by(|a, b| a + 1 == *b).map(span).collect()
}
