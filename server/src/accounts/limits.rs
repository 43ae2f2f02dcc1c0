//! Rate limits. One address may be a whole lecture hall, so addresses get a lot, and guessing is
//! stopped account by account. Each server counts for itself.

use governor::clock::Clock;
use governor::{DefaultKeyedRateLimiter, Quota};
use std::hash::Hash;
use std::net::{IpAddr, Ipv6Addr};
use std::num::NonZeroU32;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

/// Keys that are back to a full allowance are forgotten after this many checks.
const SWEEP: usize = 4096;

pub struct Limit<K: Clone + Eq + Hash> {
    limiter: DefaultKeyedRateLimiter<K>,
    checks: AtomicUsize,
}

impl<K: Clone + Eq + Hash> Limit<K> {
    /// `burst` at once, and one more for each `milliseconds` that pass.
    fn new(burst: u32, milliseconds: u64) -> Self {
        let quota =
            Quota::with_period(Duration::from_millis(milliseconds)).zip(NonZeroU32::new(burst));
        let quota = quota.map(|(quota, burst)| quota.allow_burst(burst)).expect("neither is zero");
        Self { limiter: DefaultKeyedRateLimiter::keyed(quota), checks: AtomicUsize::new(0) }
    }

    /// The error is how long to wait.
    pub fn take(&self, key: &K) -> Result<(), Duration> {
        if self.checks.fetch_add(1, Ordering::Relaxed).is_multiple_of(SWEEP) {
            self.limiter.retain_recent();
        }
        self.limiter
            .check_key(key)
            .map_err(|until| until.wait_time_from(self.limiter.clock().now()))
    }
}

pub struct Limits {
    /// Signing in or up, and trying links and codes.
    pub entry: Limit<IpAddr>,
    pub guests: Limit<IpAddr>,
    guesses: Limit<(String, IpAddr)>,
    /// Looser, so that a stranger at one address cannot lock the owner out at another.
    guesses_from_anywhere: Limit<String>,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            entry: Limit::new(5000, 100),
            guests: Limit::new(5000, 20),
            guesses: Limit::new(10, 60_000),
            guesses_from_anywhere: Limit::new(100, 10_000),
        }
    }
}

impl Limits {
    pub fn guess(&self, username: &str, address: IpAddr) -> Result<(), Duration> {
        self.guesses.take(&(username.to_owned(), address))?;
        self.guesses_from_anywhere.take(&username.to_owned())
    }
}

/// Whoever has one IPv6 address has the 2^64 around it.
pub fn network(address: IpAddr) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 64 << 64).into(),
        address => address,
    }
}

#[test]
fn a_lecture_hall_gets_in_and_a_guesser_does_not() {
    let (limits, [hall, home]) =
        (Limits::default(), [[192, 0, 2, 1], [192, 0, 2, 2]].map(IpAddr::from));
    let sign_in = |username: &str, address| {
        limits.entry.take(&address).and(limits.guess(username, address)).is_ok()
    };
    assert!((0..3000).all(|attempt| sign_in(&format!("student{}", attempt / 3), hall)));
    assert_eq!((0..500).filter(|_| sign_in("victim", hall)).count(), 10);
    assert!(sign_in("victim", home));
}
