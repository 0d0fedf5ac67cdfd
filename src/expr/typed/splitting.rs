//! Whether a word is one name or a product of several. The product needs evidence: the word's
//! [`Shape`], or letters that the rest of the text shows to be variables.

use super::{
    shape::{Shape, shape},
    token::keyword,
    words::{capitals, has_keyword, humps, letters},
};
use alloc::{vec, vec::Vec};
use hashbrown::{HashMap, HashSet};

/// How to cut a word.
#[derive(Clone, Copy, PartialEq)]
pub enum Cut {
    Whole,
    /// `ACin` into `A` and `Cin`.
    Humps,
    /// `QaQb` into `Qa` and `Qb`.
    Capitals,
    /// Into letters, but for names that stand alone elsewhere: `q0en` into `q0` and `en`.
    AroundNames,
    Letters,
}

/// The likelier cut, and another if that is plausible too.
#[derive(Clone, Copy)]
pub struct Judgement {
    pub cut: Cut,
    pub other: Option<Cut>,
}

fn surely(cut: Cut) -> Judgement {
    Judgement { cut, other: None }
}

fn probably(cut: Cut, other: Cut) -> Judgement {
    Judgement {
        cut,
        other: Some(other),
    }
}

/// How a word is used, in any of its places.
#[derive(Clone, Copy, Default)]
pub struct Usage {
    /// A sign for AND parts it from another factor.
    pub is_dotted: bool,
    /// A blank parts it from another name.
    pub is_spaced: bool,
    /// Cut into letters, it would give its product a letter twice.
    pub cancels: bool,
}

/// How a text writes its products.
#[derive(Clone, Copy, PartialEq)]
pub enum Products {
    /// With factors that touch, as in `A'B` or `A(B + C)`.
    Touching,
    /// With blanks between them.
    Spaced,
    /// With a sign.
    Dotted,
    /// It shows no product, unless its words are some.
    Unseen,
    /// The user has said that it is textbook algebra.
    Declared,
}

/// Letters this close in the alphabet are taken to be of one family, as `J` is to `K`.
const NEAR: u32 = 2;

/// A longer name is no accident of letters that the text has anyway.
const LONGEST_ACCIDENT: usize = 4;

/// What a text shows of its words.
pub struct Evidence<'a> {
    words: HashMap<&'a str, (Shape, Usage)>,
    products: Products,
    /// The letters that stand alone, and the names that are declared.
    alone: HashSet<&'a str>,
    /// By letter: how many different words have it that look like products.
    in_products: HashMap<&'a str, usize>,
    /// By letter, and by longer part of a word: how many different words have it.
    in_words: HashMap<&'a str, usize>,
    /// Whether a variable has a number, as those of a state machine do.
    has_numbered: bool,
    /// See [`Self::is_inseparable`].
    pairs: HashSet<&'a str>,
    /// The first characters of those letters that stand alone, and of those that are in products.
    initials: [HashSet<char>; 2],
}

impl<'a> Evidence<'a> {
    /// `declared` are names that are known to be variables.
    pub fn new(
        usages: HashMap<&'a str, Usage>,
        declared: HashSet<&'a str>,
        products: Products,
    ) -> Self {
        let mut evidence = Self {
            words: HashMap::new(),
            products,
            alone: declared,
            in_products: HashMap::new(),
            in_words: HashMap::new(),
            has_numbered: false,
            pairs: HashSet::new(),
            initials: Default::default(),
        };
        for (word, usage) in usages {
            let pieces: HashSet<&str> = letters(word).into_iter().collect();
            if letters(word).len() == 1 || evidence.alone.contains(word) {
                evidence.alone.insert(word);
                continue;
            }
            let shape = shape(word);
            for letter in pieces
                .iter()
                .filter(|letter| shows_variable(word, shape, letter, products))
            {
                *evidence.in_products.entry(letter).or_default() += 1;
            }
            let parts: HashSet<&str> = pieces
                .into_iter()
                .chain(humps(word))
                .chain(capitals(word))
                .collect();
            for part in parts {
                *evidence.in_words.entry(part).or_default() += 1;
            }
            evidence.words.insert(word, (shape, usage));
        }
        let lone_letters = evidence
            .alone
            .iter()
            .filter(|name| letters(name).len() == 1);
        evidence.initials[0] = lone_letters
            .filter_map(|letter| letter.chars().next())
            .collect();
        evidence.initials[1] = evidence
            .in_products
            .keys()
            .filter_map(|letter| letter.chars().next())
            .collect();
        evidence.has_numbered = evidence
            .alone
            .iter()
            .chain(evidence.in_products.keys())
            .any(|name| name.ends_with(char::is_numeric));
        let pairs = evidence
            .words
            .keys()
            .copied()
            .filter(|word| evidence.is_inseparable(word));
        evidence.pairs = pairs.collect();
        evidence
    }

    /// `UD` in `UD'Q1 + UDQ0`: two letters, far apart in the alphabet, that begin other words too
    /// and never part.
    fn is_inseparable(&self, word: &str) -> bool {
        let [first, second] = letters(word)[..] else {
            return false;
        };
        let count = |letter: &str| {
            self.in_words
                .get(letter)
                .filter(|_| !self.alone.contains(letter))
        };
        let is_pair = self.words[word].0 == Shape::Unclear
            && word.len() == 2
            && word.bytes().all(|byte| byte.is_ascii_uppercase());
        let Some(&words) =
            count(first).filter(|words| is_pair && **words > 1 && count(second) == Some(words))
        else {
            return false;
        };
        let is_with_numbered = |other: &&&str| {
            other.starts_with(word) && (other.len() == 2 || other.ends_with(char::is_numeric))
        };
        self.products != Products::Declared
            && self.words.keys().filter(is_with_numbered).count() == words
    }

    pub fn pieces<'w>(&self, word: &'w str, cut: Cut) -> Vec<&'w str> {
        match cut {
            Cut::Whole => vec![word],
            Cut::Humps => humps(word),
            Cut::Capitals => capitals(word),
            Cut::AroundNames => self.around_names(word),
            Cut::Letters => letters(word),
        }
    }

    /// How to read a word in algebra, where factors may stand side by side.
    pub fn judge(&self, word: &str) -> Judgement {
        let Some(&(shape, usage)) = self.words.get(word) else {
            return surely(Cut::Whole);
        };
        if self.pairs.contains(word) {
            return probably(Cut::Whole, Cut::Letters);
        }
        if self.pairs.iter().any(|pair| word.contains(pair)) {
            return probably(Cut::AroundNames, Cut::Letters);
        }
        match shape {
            Shape::Signal | Shape::Name => self.judge_name(word, shape, usage),
            Shape::Humped => self.judge_humped(word, usage),
            Shape::Subscripted => self.judge_subscripted(word, usage),
            Shape::Numbered if self.around_names(word).len() < letters(word).len() => {
                probably(Cut::AroundNames, Cut::Letters)
            }
            Shape::Numbered if !usage.is_dotted => surely(Cut::Letters),
            _ if self.is_parted(usage) => self.judge_parted(word, shape, usage),
            _ => self.judge_unparted(word, shape, usage),
        }
    }

    /// How to read a word in a notation whose names are words, as in `a & b | cd`.
    pub fn judge_among_names(&self, word: &str, writes_and: bool) -> Judgement {
        let Some(&(shape, _)) = self.words.get(word) else {
            return surely(Cut::Whole);
        };
        let is_unspaced_formula = has_keyword(word)
            && humps(word)
                .iter()
                .all(|part| part.len() == 1 || keyword(part).is_some());
        let has_lone_letter = letters(word)
            .iter()
            .any(|letter| self.alone.contains(letter));
        match shape {
            Shape::Humped if is_unspaced_formula => probably(Cut::Whole, Cut::Humps),
            Shape::Run | Shape::Numbered if has_lone_letter || !writes_and => {
                probably(Cut::Whole, Cut::Letters)
            }
            Shape::Unclear if self.all_known(word) || (has_lone_letter && !writes_and) => {
                probably(Cut::Whole, Cut::Letters)
            }
            _ => surely(Cut::Whole),
        }
    }

    /// `rain + snow` has two names, but in `ADE + A'D + E'` the letters are variables.
    fn judge_name(&self, word: &str, shape: Shape, usage: Usage) -> Judgement {
        let pieces = letters(word);
        let is_accident = pieces.len() <= LONGEST_ACCIDENT;
        let is_one_case = capitals(word).len() == pieces.len();
        if self.all_known(word) {
            return match (self.is_parted(usage), is_accident) {
                (true, _) => probably(Cut::Whole, Cut::Letters),
                (false, true) => surely(Cut::Letters),
                (false, false) => probably(Cut::Letters, Cut::Whole),
            };
        }
        if self.is_parted(usage) || !is_one_case || !is_accident {
            return surely(Cut::Whole);
        }
        if pieces.iter().all(|letter| self.is_near(word, letter)) {
            return probably(Cut::Letters, Cut::Whole);
        }
        // `XAB + YAB` has vowels, and is no pair of names.
        let known = pieces
            .iter()
            .filter(|letter| self.is_known(word, letter))
            .count();
        let shared = pieces
            .iter()
            .filter(|letter| self.is_shared(letter))
            .count();
        let is_short_in_algebra = pieces.len() == 2 && self.products == Products::Touching;
        if is_short_in_algebra
            || 2 * known >= pieces.len()
            || (shape == Shape::Name && 2 * shared > pieces.len())
        {
            return probably(Cut::Whole, Cut::Letters);
        }
        surely(Cut::Whole)
    }

    /// `AB + ACin + BCin` has three variables, and `DoorOpen + KeyIn` two.
    fn judge_humped(&self, word: &str, usage: Usage) -> Judgement {
        if self.all_known(word) && !has_keyword(word) {
            return surely(Cut::Letters);
        }
        let parts = humps(word);
        let (singles, names): (Vec<&str>, Vec<&str>) =
            parts.iter().partition(|part| letters(part).len() == 1);
        if has_keyword(word) {
            // `AandB` is a formula, and `notReady` may be a name.
            let is_formula = names.iter().all(|name| keyword(name).is_some());
            return if is_formula {
                surely(Cut::Humps)
            } else {
                probably(Cut::Whole, Cut::Humps)
            };
        }
        let singles_are_known = singles.iter().all(|letter| self.is_known(word, letter));
        let names_recur = names
            .iter()
            .all(|name| self.is_shared(name) || self.alone.contains(name));
        if self.is_parted(usage) {
            return if singles_are_known && names_recur {
                probably(Cut::Whole, Cut::Humps)
            } else {
                surely(Cut::Whole)
            };
        }
        match (singles_are_known && !singles.is_empty(), names_recur) {
            (true, true) => surely(Cut::Humps),
            (true, false) | (false, true) => probably(Cut::Humps, Cut::Whole),
            (false, false) if self.products == Products::Touching => {
                probably(Cut::Whole, Cut::Humps)
            }
            (false, false) => surely(Cut::Whole),
        }
    }

    /// `Qa'Qb + QaQb'` has two variables, and `Ab + a'b` three.
    fn judge_subscripted(&self, word: &str, usage: Usage) -> Judgement {
        let mut subscripts = letters(word)
            .into_iter()
            .filter(|letter| letter.starts_with(char::is_lowercase));
        let parts = capitals(word);
        if subscripts.all(|letter| self.alone.contains(letter)) {
            return if self.is_parted(usage) {
                probably(Cut::Whole, Cut::Letters)
            } else {
                surely(Cut::Letters)
            };
        }
        if self.is_parted(usage) {
            let has_variable = parts.len() > 1 && self.is_known(word, parts[0]);
            return if has_variable {
                probably(Cut::Whole, Cut::Capitals)
            } else {
                surely(Cut::Whole)
            };
        }
        let recurs = |part: &&str| {
            letters(part).len() == 1 || self.alone.contains(part) || self.is_shared(part)
        };
        if parts.iter().all(recurs) {
            surely(Cut::Capitals)
        } else {
            probably(Cut::Capitals, Cut::Letters)
        }
    }

    /// Where dots or blanks part the factors, a word is one of them, as in `AB·CD`, unless its
    /// letters stand alone too.
    fn judge_parted(&self, word: &str, shape: Shape, usage: Usage) -> Judgement {
        let pieces = letters(word);
        let is_run = matches!(shape, Shape::Run | Shape::Numbered);
        let is_near_alone =
            |letter: &&str| self.alone.contains(letter) || is_near(letter, &self.initials[0]);
        // People part some factors by blanks and not others, but seldom by dots.
        let is_supported = self.products != Products::Dotted || pieces.iter().any(is_near_alone);
        if self.all_known(word) && !usage.is_dotted {
            surely(Cut::Letters)
        } else if self.all_known(word) || (is_run && is_supported) {
            probably(Cut::Letters, Cut::Whole)
        } else if is_run || pieces.iter().any(|letter| self.is_known(word, letter)) {
            probably(Cut::Whole, Cut::Letters)
        } else {
            surely(Cut::Whole)
        }
    }

    /// `CD` is a product, and so is `SA` beside `S'B`. Nothing shows that `mks` is.
    fn judge_unparted(&self, word: &str, shape: Shape, usage: Usage) -> Judgement {
        let pieces = letters(word);
        let is_ordered = pieces.is_sorted() || pieces.is_sorted_by(|a, b| a >= b);
        if self.all_known(word) {
            return surely(Cut::Letters);
        }
        if self.around_names(word).len() < pieces.len() {
            return probably(Cut::AroundNames, Cut::Letters);
        }
        if usage.cancels && !is_ordered && pieces.len() > 2 {
            return probably(Cut::Letters, Cut::Whole);
        }
        // `Q1'TA + Q0TB` may have two sensors.
        let is_unknown_pair =
            word.len() == 2 && !pieces.iter().any(|letter| self.alone.contains(letter));
        if shape == Shape::Unclear && is_unknown_pair && self.has_numbered {
            return probably(Cut::Letters, Cut::Whole);
        }
        let supported = pieces
            .iter()
            .filter(|letter| self.is_near(word, letter) || self.is_shared(letter))
            .count();
        let is_touching = matches!(self.products, Products::Touching | Products::Declared);
        if shape == Shape::Run
            || 2 * supported > pieces.len()
            || (pieces.len() == 2 && (supported > 0 || is_touching))
        {
            surely(Cut::Letters)
        } else if pieces.len() == 2 || is_ordered || is_touching || supported > 0 {
            probably(Cut::Letters, Cut::Whole)
        } else {
            probably(Cut::Whole, Cut::Letters)
        }
    }

    fn is_parted(&self, usage: Usage) -> bool {
        match self.products {
            Products::Touching | Products::Unseen => false,
            Products::Spaced | Products::Dotted => true,
            Products::Declared => usage.is_dotted || usage.is_spaced,
        }
    }

    /// Whether the text shows, elsewhere than in this word, that a letter is a variable.
    fn is_known(&self, word: &str, letter: &str) -> bool {
        let is_shown_here = self
            .words
            .get(word)
            .is_some_and(|&(shape, _)| shows_variable(word, shape, letter, self.products));
        let here = usize::from(is_shown_here);
        self.alone.contains(letter)
            || self
                .in_products
                .get(letter)
                .is_some_and(|&words| words > here)
    }

    fn all_known(&self, word: &str) -> bool {
        letters(word)
            .iter()
            .all(|letter| self.is_known(word, letter))
    }

    fn is_near(&self, word: &str, letter: &str) -> bool {
        self.is_known(word, letter)
            || self
                .initials
                .iter()
                .any(|initials| is_near(letter, initials))
    }

    /// Whether two different words have this part.
    fn is_shared(&self, part: &str) -> bool {
        self.in_words.get(part).is_some_and(|&words| words > 1)
    }

    fn around_names<'w>(&self, word: &'w str) -> Vec<&'w str> {
        let is_name = |part: &str| {
            let is_named = matches!(self.words.get(part), Some((Shape::Signal | Shape::Name, _)));
            let holds_pair = self.pairs.iter().any(|pair| part.contains(pair));
            part.len() < word.len()
                && (self.alone.contains(part)
                    || self.pairs.contains(part)
                    || (is_named && !holds_pair))
        };
        let all = letters(word);
        let mut pieces = Vec::new();
        let mut next = 0;
        let mut start = 0;
        while next < all.len() {
            let length = |count: usize| {
                all[next..next + count]
                    .iter()
                    .map(|letter| letter.len())
                    .sum::<usize>()
            };
            let most = (all.len() - next).min(2 * LONGEST_ACCIDENT);
            let count = (2..=most)
                .rev()
                .find(|&count| is_name(&word[start..start + length(count)]))
                .unwrap_or(1);
            pieces.push(&word[start..start + length(count)]);
            start += length(count);
            next += count;
        }
        pieces
    }
}

/// Whether a word looks so much like a product that one of its letters is surely a variable.
fn shows_variable(word: &str, shape: Shape, letter: &str, products: Products) -> bool {
    match shape {
        Shape::Run => true,
        Shape::Numbered => letter.chars().count() > 1,
        Shape::Unclear => products == Products::Touching && word.chars().count() == 2,
        _ => false,
    }
}

/// Whether another of these characters is close to a letter in the alphabet.
fn is_near(letter: &str, initials: &HashSet<char>) -> bool {
    let code = letter.chars().next().map_or(0, u32::from);
    let neighbours = (code.saturating_sub(NEAR)..=code + NEAR).filter(|&other| other != code);
    neighbours
        .filter_map(char::from_u32)
        .any(|other| initials.contains(&other))
}
