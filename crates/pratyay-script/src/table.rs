//! Reads the data files, and finds the longest spelling at the start of a text.

/// The lines of a data file, without its comments.
pub fn lines(data: &'static str) -> impl Iterator<Item = &'static str> {
    data.lines()
        .filter(|line| !line.is_empty() && !line.starts_with("# "))
}

/// The rows of a tab-separated data file. Missing cells are empty.
pub fn rows<const N: usize>(data: &'static str) -> impl Iterator<Item = [&'static str; N]> {
    lines(data).map(|line| {
        let mut cells = line.split('\t');
        std::array::from_fn(|_| cells.next().unwrap_or(""))
    })
}

/// The space-separated items of a data file.
pub fn items(data: &'static str) -> impl Iterator<Item = &'static str> {
    lines(data).flat_map(alternatives)
}

/// The space-separated items of a cell.
pub fn alternatives(cell: &'static str) -> impl Iterator<Item = &'static str> {
    cell.split(' ').filter(|item| !item.is_empty())
}

/// Spellings and what they stand for.
pub struct Table<T> {
    /// By the low byte of the first character, longest spelling first.
    buckets: Vec<Vec<(&'static str, T)>>,
}

impl<T: Copy> Table<T> {
    pub fn new(entries: impl IntoIterator<Item = (&'static str, T)>) -> Self {
        let mut buckets = vec![Vec::<(&str, T)>::new(); 256];
        for (spelling, value) in entries {
            if let Some(index) = bucket_of(spelling) {
                let bucket = &mut buckets[index];
                let place = bucket.partition_point(|(other, _)| other.len() >= spelling.len());
                bucket.insert(place, (spelling, value));
            }
        }
        Self { buckets }
    }

    /// The value of the longest spelling that starts `text`, and the text after it.
    pub fn longest<'t>(&self, text: &'t str) -> Option<(T, &'t str)> {
        self.buckets[bucket_of(text)?]
            .iter()
            .find_map(|&(spelling, value)| Some((value, text.strip_prefix(spelling)?)))
    }

    /// The value of exactly this spelling.
    pub fn get(&self, text: &str) -> Option<T> {
        let (value, rest) = self.longest(text)?;
        rest.is_empty().then_some(value)
    }
}

impl Table<&'static str> {
    /// A table from a data file of two columns.
    pub fn of_pairs(data: &'static str) -> Self {
        Self::new(rows(data).map(|[spelling, value]| (spelling, value)))
    }

    /// The value for one character.
    pub fn get_char(&self, c: char) -> Option<&'static str> {
        self.get(c.encode_utf8(&mut [0; 4]))
    }
}

fn bucket_of(text: &str) -> Option<usize> {
    text.chars().next().map(|c| c as usize % 256)
}
