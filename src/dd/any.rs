//! A diagram whose kind is known only at run time, as in a file.

use super::{
    add::Add,
    bdd::Bdd,
    graph::Kind,
    handle::{Diagram, Root},
    manager::Manager,
    zdd::{CubeSet, Zdd},
};

use crate::base::Result;

macro_rules! any_diagram {
    ($($(#[$doc:meta])* $kind:ident,)+) => {
        /// A diagram of any kind.
        #[derive(Clone, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum AnyDiagram {
            $($(#[$doc])* $kind($kind),)+
        }

        impl AnyDiagram {
            /// Which kind it is.
            pub fn kind(&self) -> Kind {
                match self {
                    $(Self::$kind(_) => Kind::$kind,)+
                }
            }

            /// As [`Diagram::transfer`].
            pub fn transfer(&self, target: &Manager) -> Result<Self> {
                match self {
                    $(Self::$kind(diagram) => diagram.transfer(target).map(Self::$kind),)+
                }
            }

            pub(super) fn new(kind: Kind, root: Root) -> Self {
                match kind {
                    $(Kind::$kind => Self::$kind(root.into()),)+
                }
            }
        }

        impl AsRef<Root> for AnyDiagram {
            fn as_ref(&self) -> &Root {
                match self {
                    $(Self::$kind(diagram) => diagram.as_ref(),)+
                }
            }
        }

        $(impl From<$kind> for AnyDiagram {
            fn from(diagram: $kind) -> Self {
                Self::$kind(diagram)
            }
        })+
    };
}

any_diagram! {
    /// A Boolean function.
    Bdd,
    /// A family of sets of variables.
    Zdd,
    /// A set of cubes.
    CubeSet,
    /// A function to numbers.
    Add,
}
