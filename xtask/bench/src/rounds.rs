//! Times that can be compared on a machine whose speed changes from one second to the next.
//!
//! The rivals take turns, and each is held against the first in the same round. A best run would favour the shortest
//! work, which is the likeliest to fit into a quiet spell.

use crate::Outcome;

/// The seconds of each rival in each round.
pub struct Rounds(Vec<Vec<f64>>);

impl Rounds {
    /// `time` runs the rival with this index.
    pub fn run(rounds: usize, rivals: usize, mut time: impl FnMut(usize) -> Outcome<f64>) -> Outcome<Self> {
        (0..rounds).map(|_| (0..rivals).map(&mut time).collect()).collect::<Outcome<_>>().map(Self)
    }

    /// A rival's median.
    pub fn seconds(&self, rival: usize) -> f64 {
        median(self.0.iter().map(|round| round[rival]))
    }

    /// The median of its times against those of the first.
    pub fn ratio(&self, rival: usize) -> f64 {
        median(self.0.iter().map(|round| round[rival] / round[0]))
    }
}

fn median(numbers: impl Iterator<Item = f64>) -> f64 {
    let mut numbers = Vec::from_iter(numbers);
    numbers.sort_by(f64::total_cmp);
    numbers[numbers.len() / 2]
}
