//! Many short byte strings in one allocation.

use std::ops::Range;

use serde::{Deserialize, Serialize};

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(into = "FrontCoded", try_from = "FrontCoded")]
pub struct Strings {
    bytes: Vec<u8>,
    ends: Vec<u32>,
}

/// The stored form. Sorted neighbours share their beginnings, and like columns compress well.
#[derive(Default, Serialize, Deserialize)]
struct FrontCoded {
    shared: Vec<u8>,
    added: Vec<u8>,
    bytes: Vec<u8>,
}

impl Strings {
    pub const LONGEST: usize = u8::MAX as usize;

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    #[inline]
    pub fn get(&self, index: usize) -> &[u8] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.bytes[start as usize..self.ends[index] as usize]
    }

    /// Where `wanted` stands, if the strings are sorted.
    pub fn find(&self, wanted: &[u8]) -> Range<usize> {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = (low + high) / 2;
            // The strings are so short that a loop beats a call to memcmp.
            if self.get(middle).iter().lt(wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        low..low
            + (low..self.len())
                .take_while(|&index| self.get(index) == wanted)
                .count()
    }
}

impl<T: AsRef<[u8]>> FromIterator<T> for Strings {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut strings = Self::default();
        for item in items {
            strings
                .bytes
                .extend(item.as_ref().iter().take(Self::LONGEST));
            strings.ends.push(strings.bytes.len() as u32);
        }
        strings
    }
}

impl From<Strings> for FrontCoded {
    fn from(strings: Strings) -> Self {
        let mut coded = Self::default();
        let mut previous: &[u8] = &[];
        for string in (0..strings.len()).map(|index| strings.get(index)) {
            let shared = string
                .iter()
                .zip(previous)
                .take_while(|(a, b)| a == b)
                .count();
            coded.shared.push(shared as u8);
            coded.added.push((string.len() - shared) as u8);
            coded.bytes.extend(&string[shared..]);
            previous = string;
        }
        coded
    }
}

impl TryFrom<FrontCoded> for Strings {
    type Error = &'static str;

    fn try_from(coded: FrontCoded) -> Result<Self, Self::Error> {
        let mut strings = Self::default();
        let (mut previous, mut rest) = (0, &coded.bytes[..]);
        for (&shared, &added) in coded.shared.iter().zip(&coded.added) {
            let start = strings.bytes.len();
            let shared = previous..previous + usize::from(shared);
            let added = rest
                .split_off(..usize::from(added))
                .filter(|_| shared.end <= start);
            let added = added.ok_or("a string reaches outside its table")?;
            strings.bytes.extend_from_within(shared);
            strings.bytes.extend_from_slice(added);
            strings.ends.push(strings.bytes.len() as u32);
            previous = start;
        }
        Ok(strings)
    }
}
