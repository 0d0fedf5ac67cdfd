//! Enumerations whose members have a fixed spelling in options, flags and JSON.

/// Defines an enum with `ALL`, `name`, `Display`, `FromStr` and, with the `serde` feature,
/// `Serialize`.
macro_rules! keywords {
    (
        $(#[$meta:meta])*
        pub enum $type:ident: $noun:literal {
            $($(#[doc = $doc:literal])* $member:ident = $name:literal,)+
        }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        $(#[$meta])*
        // A union of strings has no place for a comment on each, so the type's own lists them.
        $(#[cfg_attr(feature = "typescript", doc = concat!(" - `", $name, "`:", $($doc),*))])+
        #[non_exhaustive]
        pub enum $type {
            $(
                $(#[doc = $doc])*
                #[cfg_attr(feature = "typescript", ts(rename = $name))]
                $member,
            )+
        }

        impl $type {
            /// Every member.
            pub const ALL: &[Self] = &[$(Self::$member),+];

            /// The spelling in options, flags and JSON.
            pub fn name(self) -> &'static str {
                [$($name),+][self as usize]
            }
        }

        impl core::fmt::Display for $type {
            fn fmt(&self, out: &mut core::fmt::Formatter) -> core::fmt::Result {
                out.write_str(self.name())
            }
        }

        impl core::str::FromStr for $type {
            type Err = $crate::base::Error;

            fn from_str(text: &str) -> $crate::base::Result<Self> {
                $crate::base::Error::choose($noun, text, &[$($name),+]).map(|at| Self::ALL[at])
            }
        }

        #[cfg(feature = "serde")]
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, out: S) -> core::result::Result<S::Ok, S::Error> {
                out.serialize_str(self.name())
            }
        }

        #[cfg(feature = "wasm")]
        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D>(given: D) -> core::result::Result<Self, D::Error>
            where
                D: serde::Deserializer<'de>,
            {
                $crate::base::choose_keyword(given, $noun, &[$($name),+]).map(|at| Self::ALL[at])
            }
        }
    };
}

pub(crate) use keywords;

/// The index of a given word among `names`.
#[cfg(feature = "wasm")]
pub(crate) fn choose_keyword<'de, D: serde::Deserializer<'de>>(
    given: D,
    noun: &str,
    names: &[&str],
) -> Result<usize, D::Error> {
    let word: alloc::string::String = serde::Deserialize::deserialize(given)?;
    super::Error::choose(noun, &word, names).map_err(serde::de::Error::custom)
}
