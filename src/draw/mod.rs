//! Pictures: layered layout, and decision diagrams as data, SVG, DOT and TikZ; Karnaugh maps; gate
//! graphs and state graphs.
//!
//! ```
//! use cofactor::{Diagram, Manager, draw::{DrawOptions, Drawing}};
//!
//! let m = Manager::new();
//! let drawing = Drawing::new(&[m.parse("p ⊕ q")?], &["f"], &DrawOptions::default())?;
//! assert_eq!(drawing.rows.len(), 2);
//! assert!(drawing.svg().starts_with("<svg"));
//! # Ok::<(), cofactor::Error>(())
//! ```

mod curve;
mod diagram;
mod dot;
mod escape;
mod figure;
mod figure_svg;
mod gates;
mod karnaugh;
mod karnaugh_shapes;
mod karnaugh_svg;
mod karnaugh_tikz;
mod layered;
mod sketch;
mod states;
mod svg;
mod tikz;

pub use diagram::{Branch, DrawOptions, Drawing, DrawnEdge, DrawnNode, Point, Role, Row};
pub use figure::Figure;
pub use karnaugh::{Axis, Group, KarnaughMap, KarnaughOptions, MapCell};
