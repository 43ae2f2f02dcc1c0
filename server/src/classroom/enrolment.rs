//! Matches a roster with a class. A roster only ever makes seats: it puts no account into a class,
//! since an instructor can read a member's work and reset their password.

use crate::accounts::secrets;
use crate::store::{Placement, Seat};
use api::classes::{Member, RosterEntry};
use std::collections::{HashMap, HashSet};

fn keys(texts: [&str; 2]) -> impl Iterator<Item = String> {
    texts.into_iter().filter(|text| !text.is_empty()).map(str::to_lowercase)
}

/// Importing the same roster twice changes nothing. Names match only where nothing else could.
pub fn place<'a>(entries: &'a [RosterEntry], seats: &[Seat]) -> Vec<Placement<'a>> {
    let (mut by_key, mut by_name) = (HashMap::new(), HashMap::<_, Vec<&Member>>::new());
    for member in seats.iter().map(|seat| &seat.member).filter(|member| !member.teaching) {
        by_key.extend(keys([&member.number, &member.email]).map(|key| (key, member.id)));
        // Anyone can choose any username, so it never outranks a number or an address.
        let is_unplaced = member.number.is_empty() && member.email.is_empty();
        if let Some(username) = member.username.clone().filter(|_| is_unplaced) {
            by_key.entry(username).or_insert(member.id);
        }
        by_name.entry(member.name.to_lowercase()).or_default().push(member);
    }
    let keyed = |entry: &RosterEntry| {
        keys([&entry.number, &entry.email]).find_map(|key| by_key.get(&key).copied())
    };
    let mut taken: HashSet<_> = entries.iter().filter_map(keyed).collect();
    let placement = |entry: &'a RosterEntry| {
        let agree = |one: &str, other: &str| one.is_empty() || other.is_empty();
        let namesake = || {
            let mut namesakes = by_name.get(&entry.name.to_lowercase())?.iter();
            let fits =
                |it: &Member| agree(&it.number, &entry.number) && agree(&it.email, &entry.email);
            Some(namesakes.find(|it| fits(it) && taken.insert(it.id))?.id)
        };
        match keyed(entry).or_else(namesake) {
            Some(seat) => Placement::Known(seat, entry),
            None => Placement::New(secrets::code(), entry),
        }
    };
    entries.iter().map(placement).collect()
}

/// The free seat whose student number or address is this username. Leading zeros may be left out,
/// as long as that leaves no doubt.
pub fn seat_for(username: &str, seats: &[Seat]) -> Option<i64> {
    let bare = |text: &str| text.trim_start_matches('0').to_lowercase();
    let is_exact =
        |it: &&Seat| keys([&it.member.number, &it.member.email]).any(|key| key == username);
    let is_near =
        |it: &&Seat| !it.member.number.is_empty() && bare(&it.member.number) == bare(username);
    let near: Vec<_> = seats.iter().filter(is_near).collect();
    let mut found =
        seats.iter().filter(is_exact).chain(near.iter().copied().filter(|_| near.len() == 1));
    Some(found.find(|seat| seat.user.is_none())?.member.id)
}
