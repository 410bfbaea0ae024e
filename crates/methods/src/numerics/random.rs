//! Random streams that depend only on the seed and on what they are for.

use rand::SeedableRng;

/// The generator behind every random draw. It gives the same bits on every platform.
pub type Random = rand_xoshiro::Xoshiro256PlusPlus;

/// Opens the stream named by `purpose` and `identity` (a year, a replicate, a lead).
///
/// Work that draws from its own stream gives the same result on any worker and in any order.
///
/// ```
/// use fire_outlook_methods::numerics::random::stream;
/// use rand::Rng;
///
/// let first_draw = |year| stream(1, "hindcast", &[year]).random::<u64>();
/// assert_eq!(first_draw(2005), first_draw(2005));
/// assert_ne!(first_draw(2005), first_draw(2006));
/// ```
pub fn stream(seed: u64, purpose: &str, identity: &[u64]) -> Random {
    let parts = purpose.bytes().map(u64::from).chain(identity.iter().copied());
    Random::seed_from_u64(parts.fold(scramble(seed), |state, part| scramble(state ^ part)))
}

/// One step of SplitMix64, so that neighbouring identities give unrelated streams.
fn scramble(state: u64) -> u64 {
    rand::RngCore::next_u64(&mut rand_xoshiro::SplitMix64::seed_from_u64(state))
}
