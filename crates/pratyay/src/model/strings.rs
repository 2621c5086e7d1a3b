//! Many short byte strings in one allocation.

use std::ops::Range;

use serde::{Deserialize, Serialize};

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(into = "FrontCoded", try_from = "FrontCoded")]
pub struct Strings {
    bytes: Vec<u8>,
    ends: Vec<u32>,
    /// The start of each string as a number, which makes searching several times as fast.
    starts: Vec<u64>,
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
        let start = start_of(wanted);
        let first = self.starts.partition_point(|&other| other < start);
        let alike = (first..self.len()).take_while(|&index| self.starts[index] == start);
        let mut equal =
            alike.filter(|&index| wanted.len() < size_of::<u64>() || self.get(index) == wanted);
        equal
            .next()
            .map_or(0..0, |first| first..equal.last().unwrap_or(first) + 1)
    }

    /// Ends the string that has just been written.
    fn close(&mut self) {
        self.ends.push(self.bytes.len() as u32);
        self.starts.push(start_of(self.get(self.len() - 1)));
    }
}

/// Up to seven bytes, then how many there are: equal for short strings only if they are equal.
fn start_of(string: &[u8]) -> u64 {
    let bytes = string.iter().take(7).zip((8..64).step_by(8).rev());
    bytes.fold(string.len().min(8) as u64, |start, (&byte, shift)| {
        start | u64::from(byte) << shift
    })
}

impl<T: AsRef<[u8]>> FromIterator<T> for Strings {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut strings = Self::default();
        for item in items {
            strings
                .bytes
                .extend(item.as_ref().iter().take(Self::LONGEST));
            strings.close();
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
            strings.close();
            previous = start;
        }
        Ok(strings)
    }
}
