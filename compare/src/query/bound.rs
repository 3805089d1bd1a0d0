use dashu_ratio::RBig;

use crate::Ratio;
use crate::scheme::mn;

/// The least load of any scheme with uncoded placement and N ≥ K: MN with memory sharing.
pub fn uncoded_optimum(users: u64, memory: &Ratio) -> Ratio {
    let t = memory.share_of(users);
    if t >= users {
        return Ratio::ZERO;
    }
    let (below, above) = (mn::load(users, t).0, mn::load(users, t + 1).0);
    let share = &memory.0 * RBig::from(users) - RBig::from(t);
    Ratio(&below - (&below - above) * share)
}
