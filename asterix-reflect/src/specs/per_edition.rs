//! What is worked out once for each edition that a run meets.

use super::Edition;

/// A value for each edition. A run meets few, so they are searched in turn.
pub struct PerEdition<T>(Vec<(Edition, T)>);

impl<T> Default for PerEdition<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> PerEdition<T> {
    /// The edition's value, which `make` gives if it is new.
    #[inline]
    pub fn get(&mut self, edition: &Edition, make: impl FnOnce() -> T) -> &mut T {
        let index = self.0.iter().position(|(known, _)| known.is(edition)).unwrap_or_else(|| self.meet(edition, make));
        &mut self.0[index].1
    }

    /// Every edition so far, and its value.
    pub fn iter_mut(&mut self) -> impl Iterator<Item = (&Edition, &mut T)> {
        self.0.iter_mut().map(|(edition, value)| (&*edition, value))
    }

    #[cold]
    fn meet(&mut self, edition: &Edition, make: impl FnOnce() -> T) -> usize {
        self.0.iter().position(|(known, _)| known == edition).unwrap_or_else(|| {
            self.0.push((edition.clone(), make()));
            self.0.len() - 1
        })
    }
}
