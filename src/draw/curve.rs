//! The curve of an edge.

use super::diagram::{DrawnNode, Point, Role};
use alloc::{vec, vec::Vec};

/// The most that an edge goes sideways for each pixel down, where it leaves or meets a node.
const MAX_SLOPE: f64 = 1.1;

/// A control point lies this part of the way to the next row. Below a half, an edge does not linger
/// upright.
const HANDLE_LENGTH: f64 = 0.4;

/// A smooth line through some centres, from the rim of one node to the rim of another. It passes
/// each row upright, and leaves and meets nodes no flatter than half way, so that it stays clear of
/// their neighbours.
pub fn curve(centres: &[Point], from: &DrawnNode, to: &DrawnNode, bow: f64) -> Vec<Point> {
    let last = centres.len() - 1;
    let slope = |a: Point, b: Point, bow: f64| {
        ((b.x - a.x + 2.0 * bow) / (b.y - a.y)).clamp(-MAX_SLOPE, MAX_SLOPE)
    };
    let rim = |node: &DrawnNode, slope: f64, down: f64| {
        let dy = match node.role {
            Role::Decision => 1.0 / libm::hypot(2.0 * slope / node.width, 2.0 / node.height),
            _ => node.height / 2.0,
        };
        let dx = (slope * dy).clamp(-node.width / 2.0, node.width / 2.0);
        Point {
            x: node.x + down * dx,
            y: node.y + down * dy,
        }
    };
    let mut slopes = vec![0.0; centres.len()];
    slopes[0] = slope(centres[0], centres[1], bow);
    slopes[last] = slope(centres[last - 1], centres[last], -bow);
    let mut stops = centres.to_vec();
    stops[0] = rim(from, slopes[0], 1.0);
    stops[last] = rim(to, slopes[last], -1.0);
    let mut points = vec![stops[0]];
    for at in 0..last {
        let start = stops[at];
        let end = stops[at + 1];
        let step = (end.y - start.y) * HANDLE_LENGTH;
        let handle = |stop: Point, slope: f64, step: f64| Point {
            x: stop.x + slope * step,
            y: stop.y + step,
        };
        points.extend([
            handle(start, slopes[at], step),
            handle(end, slopes[at + 1], -step),
            end,
        ]);
    }
    let tenth = |value: f64| libm::round(value * 10.0) / 10.0;
    points
        .into_iter()
        .map(|point| Point {
            x: tenth(point.x),
            y: tenth(point.y),
        })
        .collect()
}
