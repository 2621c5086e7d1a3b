//! A small set of numbers, one bit each.

#[derive(Clone, Copy)]
pub(super) struct Bits<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    /// The places at which the items are true. Those past the capacity are left out.
    pub fn of(items: impl Iterator<Item = bool>) -> Self {
        let mut words = [0; WORDS];
        for (at, is_set) in items.take(WORDS * 64).enumerate() {
            words[at / 64] |= u64::from(is_set) << (at % 64);
        }
        Self(words)
    }

    #[inline]
    pub fn has(&self, number: u16) -> bool {
        self.0[usize::from(number / 64) % WORDS] >> (number % 64) & 1 == 1
    }

    pub fn has_some(&self, number: Option<u16>) -> bool {
        number.is_some_and(|number| self.has(number))
    }

    #[inline]
    pub fn and(self, other: &Self) -> Self {
        Self(std::array::from_fn(|at| self.0[at] & other.0[at]))
    }

    pub fn or(self, other: &Self) -> Self {
        Self(std::array::from_fn(|at| self.0[at] | other.0[at]))
    }
}

impl<const WORDS: usize> Iterator for Bits<WORDS> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let (at, word) = self
            .0
            .iter_mut()
            .enumerate()
            .find(|(_, word)| **word != 0)?;
        let bit = word.trailing_zeros() as usize;
        *word &= *word - 1;
        Some(at * 64 + bit)
    }
}
