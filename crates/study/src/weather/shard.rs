//! Splits a study's places among machines, and joins their findings again.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Findings;

/// One of `count` shares of the places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Shard {
    /// Which share, counted from 1.
    pub index: u32,
    /// How many shares there are.
    pub count: u32,
}

impl Shard {
    pub(super) fn is_valid(self) -> bool {
        (1..=self.count).contains(&self.index)
    }

    /// Places are dealt out in turn, which gives every shard about the same work.
    pub(super) fn holds(self, place: usize) -> bool {
        place % self.count as usize + 1 == self.index as usize
    }
}

/// Why some shards do not make up one study.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ShardFault {
    /// This input is no shard, or comes from other files or settings than the first shard.
    Foreign {
        /// Its index among the inputs.
        input: usize,
    },
    /// Some shards have not been given.
    Missing {
        /// The first few of their indices.
        indices: Vec<u32>,
        /// How many have been given.
        given: usize,
        /// How many there should be.
        count: u32,
    },
}

/// Joins shards, each with its index among the inputs. One that is given twice counts once.
pub(super) fn merge(
    mut shards: Vec<(usize, Shard, Findings)>,
) -> Result<Option<Findings>, ShardFault> {
    let Some((_, Shard { count, .. }, first)) = shards.first() else {
        return Ok(None);
    };
    let (count, basis) = (*count, first.basis.clone());
    let foreign =
        shards.iter().find(|(_, shard, findings)| shard.count != count || findings.basis != basis);
    if let Some(&(input, ..)) = foreign {
        return Err(ShardFault::Foreign { input });
    }
    shards.sort_by_key(|(_, shard, _)| shard.index);
    shards.dedup_by_key(|(_, shard, _)| shard.index);
    let is_missing =
        |index: &u32| shards.binary_search_by_key(index, |(_, shard, _)| shard.index).is_err();
    let indices: Vec<u32> = (1..=count).filter(is_missing).take(10).collect();
    if !indices.is_empty() {
        return Err(ShardFault::Missing { indices, given: shards.len(), count });
    }
    let mut places: Vec<_> =
        shards.into_iter().flat_map(|(.., findings)| findings.places).collect();
    places.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(Some(Findings { basis, places }))
}
