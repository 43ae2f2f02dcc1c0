//! Matches a roster with a class. A roster only ever makes seats: it puts no account into a class,
//! since an instructor can read a member's work and reset their password.
//!
//! Entries and seats are paired in passes, the surest evidence first, and each at most once.
//! A wrong pair gives one student another's marks, so a doubt is left to a personal link.

use crate::accounts::secrets;
use crate::store::{Placement, Seat, UserId};
use api::classes::{Member, Namesake, RosterEntry};
use std::collections::{HashMap, VecDeque};

fn key(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| text.to_lowercase().replace('ё', "е"))
}

/// A number without its leading zeros.
fn bare(number: &str) -> Option<String> {
    key(number.trim_start_matches('0'))
}

/// The places of the items, by their keys.
fn grouped(
    items: impl Iterator<Item = (usize, Option<String>)>,
) -> HashMap<String, VecDeque<usize>> {
    let mut groups = HashMap::<_, VecDeque<_>>::new();
    for (at, key) in items.filter_map(|(at, key)| Some((at, key?))) {
        groups.entry(key).or_default().push_back(at);
    }
    groups
}

/// Finds whose student number or address a username is. Leading zeros may be left out, as long as
/// that leaves no doubt.
struct Directory {
    exact: HashMap<String, VecDeque<usize>>,
    near: HashMap<String, VecDeque<usize>>,
}

impl Directory {
    fn new<'a>(identifiers: impl Iterator<Item = [&'a String; 2]> + Clone) -> Self {
        let all = identifiers.enumerate();
        Self {
            exact: grouped(all.clone().flat_map(|(at, both)| both.map(|it| (at, key(it))))),
            near: grouped(all.map(|(at, [number, _])| (at, bare(number)))),
        }
    }

    fn of_seats(seats: &[Seat]) -> Self {
        Self::new(seats.iter().map(|seat| [&seat.member.number, &seat.member.email]))
    }

    fn exactly(&self, username: &str) -> Option<usize> {
        self.exact.get(&key(username)?).map(|found| found[0])
    }

    fn find(&self, username: &str) -> Option<usize> {
        let near = || self.near.get(&bare(username)?).filter(|it| it.len() == 1).map(|it| it[0]);
        self.exactly(username).or_else(near)
    }
}

/// The free seat whose student number or address is this username.
pub fn seat_for(username: &str, seats: &[Seat]) -> Option<i64> {
    let seat = &seats[Directory::of_seats(seats).find(username)?];
    seat.user.is_none().then_some(seat.member.id)
}

/// Members who are not on the roster, each with the free seat that joining would give them now.
pub fn moves(seats: &[Seat]) -> Vec<(i64, UserId)> {
    let (directory, mut moves) = (Directory::of_seats(seats), HashMap::new());
    for find in [Directory::exactly, Directory::find] {
        for Seat { member, user } in seats.iter().filter(|it| !it.member.on_roster) {
            let found = member.username.as_deref().and_then(|it| find(&directory, it));
            let free =
                found.map(|at| &seats[at]).filter(|it| it.user.is_none() && !member.teaching);
            if let Some((seat, user)) = free.zip(*user) {
                moves.entry(seat.member.id).or_insert(user);
            }
        }
    }
    moves.into_iter().collect()
}

/// Importing the same roster twice changes nothing.
pub fn place<'a>(entries: &'a [RosterEntry], seats: &[Seat]) -> Vec<Placement<'a>> {
    let Matching { members, seat_of, .. } = Matching::of(entries, seats);
    let placement = |(entry, seat): (_, Option<usize>)| match seat {
        Some(seat) => Placement::Known(members[seat].id, entry),
        None => Placement::New(secrets::code(), entry),
    };
    entries.iter().zip(seat_of).map(placement).collect()
}

/// The entries that may either correct a seat's number or address, or be another student of that name.
pub fn namesakes(entries: &[RosterEntry], seats: &[Seat]) -> Vec<Namesake> {
    Matching::of(entries, seats).namesakes
}

struct Matching<'a> {
    entries: &'a [RosterEntry],
    members: Vec<&'a Member>,
    /// For each entry, a place in `members`.
    seat_of: Vec<Option<usize>>,
    is_paired: Vec<bool>,
    namesakes: Vec<Namesake>,
}

impl<'a> Matching<'a> {
    fn of(entries: &'a [RosterEntry], seats: &'a [Seat]) -> Self {
        let members: Vec<_> = seats.iter().map(|it| &it.member).filter(|it| !it.teaching).collect();
        let (seat_of, is_paired) = (vec![None; entries.len()], vec![false; members.len()]);
        let mut it = Self { entries, members, seat_of, is_paired, namesakes: Vec::new() };
        let named =
            |name: &str, key: Option<String>| Some(format!("{}\n{}", self::key(name)?, key?));
        it.pair_by(|name, number, _| named(name, key(number)));
        it.pair_by(|name, _, email| named(name, key(email)));
        it.pair_by(|name, number, _| named(name, bare(number)));
        it.pair_corrections();
        it.pair_by(|_, number, _| key(number));
        it.pair_by(|_, _, email| key(email));
        it.pair_by_username();
        it.pair_by_name();
        it.namesakes.sort_by_key(|it| it.entry);
        it
    }

    fn pair(&mut self, entry: usize, member: usize) {
        (self.seat_of[entry], self.is_paired[member]) = (Some(member), true);
    }

    /// The entries and the members that have no pair yet, by a key of their name, number and address.
    fn unpaired(
        &self,
        key: impl Fn(&str, &str, &str) -> Option<String>,
    ) -> [HashMap<String, VecDeque<usize>>; 2] {
        let entries = self.entries.iter().enumerate().filter(|it| self.seat_of[it.0].is_none());
        let members = self.members.iter().enumerate().filter(|it| !self.is_paired[it.0]);
        [
            grouped(entries.map(|(at, it)| (at, key(&it.name, &it.number, &it.email)))),
            grouped(members.map(|(at, it)| (at, key(&it.name, &it.number, &it.email)))),
        ]
    }

    fn pair_by(&mut self, key: impl Fn(&str, &str, &str) -> Option<String>) {
        let [entries, mut members] = self.unpaired(key);
        for (key, entries) in entries {
            for (entry, member) in entries.into_iter().zip(members.remove(&key).unwrap_or_default())
            {
                self.pair(entry, member);
            }
        }
    }

    /// Anyone can choose any username, so it never outranks a seat's number or address.
    fn pair_by_username(&mut self) {
        let directory = Directory::new(self.entries.iter().map(|it| [&it.number, &it.email]));
        for find in [Directory::exactly, Directory::find] {
            for at in 0..self.members.len() {
                let Member { number, email, username, .. } = self.members[at];
                if !self.is_paired[at]
                    && number.is_empty()
                    && email.is_empty()
                    && let Some(entry) = username.as_deref().and_then(|it| find(&directory, it))
                    && self.seat_of[entry].is_none()
                {
                    self.pair(entry, at);
                }
            }
        }
    }

    /// The one unpaired entry and the one unpaired seat of a name, whose numbers or addresses differ.
    /// It is a correction if the file is the class's roster again, and not some more students.
    fn pair_corrections(&mut self) {
        let [entries, members] = self.unpaired(|name, _, _| key(name));
        let [_, holders] = self.unpaired(|_, number, _| key(number));
        let is_listed = |at: usize| {
            self.is_paired[at]
                || key(&self.members[at].name).is_some_and(|it| entries.contains_key(&it))
        };
        let on_roster = || (0..self.members.len()).filter(|at| self.members[*at].on_roster);
        let (listed, all) = (on_roster().filter(|at| is_listed(*at)).count(), on_roster().count());
        let mut pairs = Vec::new();
        for (name, namesakes) in &entries {
            let seats = members.get(name).into_iter().flatten().copied();
            let seats: Vec<_> = seats.filter(|at| self.members[*at].on_roster).collect();
            let (1, &[at]) = (namesakes.len(), &seats[..]) else { continue };
            let (entry, member) = (&self.entries[namesakes[0]], self.members[at]);
            // Another seat has this number, and no other entry is going to change that.
            let holder = key(&entry.number).and_then(|number| holders.get(&number));
            if !differ(entry, member) || holder.is_some_and(|it| !is_listed(it[0])) {
                continue;
            }
            let is_username = |number: &str, email: &str| {
                let same = |it: &String| bare(it) == bare(number) || key(it) == key(email);
                member.username.as_ref().filter(|it| bare(it).is_some()).is_some_and(same)
            };
            // Most of the others are in the file, and most of the file is in the class.
            let is_again = 2 * (listed - 1) >= all - 1 && 2 * listed >= self.entries.len();
            let both_differ =
                conflict(&entry.number, &member.number) && conflict(&entry.email, &member.email);
            let is_likely = is_username(&entry.number, &entry.email)
                || is_again && !both_differ && !is_username(&member.number, &member.email);
            pairs.push((namesakes[0], at, entry.corrects.unwrap_or(is_likely)));
        }
        pairs.sort_unstable();
        for (entry, at, corrects) in pairs {
            let Member { number, email, .. } = self.members[at].clone();
            self.namesakes.push(Namesake { entry, number, email, username: None, corrects });
            if corrects {
                self.pair(entry, at);
            }
        }
    }

    /// A name is enough where nobody could get another's number by it. Students choose their own
    /// names, so the instructor is asked before one who joined by the code gets a number.
    fn pair_by_name(&mut self) {
        let [entries, mut members] = self.unpaired(|name, _, _| key(name));
        for (name, namesakes) in entries {
            let Some(seats) = members.get_mut(&name) else { continue };
            let is_unique = namesakes.len() == 1 && seats.len() == 1;
            // The roster's own seats first.
            seats.make_contiguous().sort_by_key(|at| !self.members[*at].on_roster);
            for at in namesakes {
                let entry = &self.entries[at];
                let fits = |member: &Member| match &member.username {
                    _ if entry.number.is_empty() && entry.email.is_empty() => true,
                    _ if differ(entry, member) => false,
                    None => true,
                    Some(_) if member.on_roster => is_unique,
                    Some(username) => is_unique && !is_another_identifier(username, entry),
                };
                let found = seats.iter().position(|seat| fits(self.members[*seat]));
                let Some(seat) = found.and_then(|found| seats.remove(found)) else { continue };
                let Member { on_roster, number, email, username, .. } = self.members[seat].clone();
                let is_asked = !(on_roster || entry.number.is_empty() && entry.email.is_empty());
                let corrects = !is_asked || entry.corrects.unwrap_or(true);
                if is_asked {
                    self.namesakes.push(Namesake { entry: at, number, email, username, corrects });
                }
                if corrects {
                    self.pair(at, seat);
                }
            }
        }
    }
}

fn conflict(one: &str, other: &str) -> bool {
    !one.is_empty() && !other.is_empty() && !one.eq_ignore_ascii_case(other)
}

fn differ(entry: &RosterEntry, member: &Member) -> bool {
    conflict(&entry.number, &member.number) || conflict(&entry.email, &member.email)
}

/// Whether a username that is not the entry's number or address looks like someone else's.
fn is_another_identifier(username: &str, entry: &RosterEntry) -> bool {
    !entry.number.is_empty() && username.contains(|c: char| c.is_ascii_digit())
        || !entry.email.is_empty() && username.contains('@')
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each is `name,number,email,username`, and a name in brackets is not on the roster.
    fn seats(rows: &[&str]) -> Vec<Seat> {
        let seat = |(id, row): (i64, &&str)| {
            let mut cells = row.split(',').map(str::to_owned);
            let [name, number, email, username] =
                [(); 4].map(|()| cells.next().unwrap_or_default());
            let (on_roster, name) =
                (!name.starts_with('('), name.trim_matches(['(', ')']).to_owned());
            let username = Some(username).filter(|it| !it.is_empty());
            let user = username.as_ref().map(|_| id);
            let member = Member {
                id,
                teaching: false,
                on_roster,
                name,
                username,
                number,
                email,
                code: None,
            };
            Seat { member, user }
        };
        (0..).zip(rows).map(seat).collect()
    }

    fn entries(rows: &[&str]) -> Vec<RosterEntry> {
        let entry = |Seat { member: Member { name, number, email, .. }, .. }| RosterEntry {
            name,
            number,
            email,
            corrects: None,
        };
        seats(rows).into_iter().map(entry).collect()
    }

    /// The seat of each entry, or `+` for a new one.
    fn placed(entries: &[RosterEntry], class: &[&str]) -> String {
        let shown = |it: &Placement| match it {
            Placement::Known(seat, _) => seat.to_string(),
            Placement::New(..) => "+".to_owned(),
        };
        place(entries, &seats(class)).iter().map(shown).collect()
    }

    #[track_caller]
    fn check(class: &[&str], file: &[&str], expected: &str) {
        assert_eq!(placed(&entries(file), class), expected);
    }

    #[test]
    fn a_username_outranks_a_name() {
        check(&["(Li Wei),,,502"], &["Li Wei,0501", "Li Wei,0502"], "+0");
        check(&["(Li Wei),,,502"], &["Li Wei,0501"], "+");
        check(&["(Someone),,,81"], &["Anna,0081"], "0");
        check(&["(A),,,81", "(B),,,0081"], &["Anna,0081"], "1");
        check(&["(A),,,77"], &["Boris,077", "Carl,0077"], "++");
        check(&["Jo,,,1", "Jo,,,2"], &["Jo,2", "Jo,1"], "10");
        check(&["Anna,81", "(Eve),,,81"], &["Anna,81"], "0");
    }

    #[test]
    fn a_name_is_enough_only_without_doubt() {
        check(&["(Jo),,,jo"], &["Jo,7"], "0");
        check(&["(Jo),,,jo"], &["Jo,7", "Jo,8"], "++");
        check(&["(Jo),,,jo", "(Jo),,,joe"], &["Jo,7"], "+");
        check(&["(Jo),,,jo", "Jo"], &["Jo", "Jo", "Jo"], "10+");
        check(&["Jo", "Joe,7"], &["Jo,7"], "1");
    }

    #[test]
    fn the_instructor_is_asked_before_a_chosen_name_gets_a_number() {
        let (class, mut file) = (["(Jo),,,mallory"], entries(&["Al,6", "Jo,7"]));
        let asked = namesakes(&file, &seats(&class));
        let asked: Vec<_> = asked.iter().map(|it| (it.entry, it.username.as_deref())).collect();
        assert_eq!(asked, [(1, Some("mallory"))]);
        file[1].corrects = Some(false);
        assert_eq!(placed(&file, &class), "++");
    }

    #[test]
    fn a_corrected_number_keeps_its_seat() {
        check(&["Anna,1", "Boris,2,,boris"], &["Anna,1", "Boris,20"], "01");
        check(&["Anna,1,,anna", "Boris,2,,boris"], &["Anna,2", "Boris,1"], "01");
        check(&["Anna,1,,1", "Boris,2,,2"], &["Anna,2", "Boris,1"], "10");
        check(&["Anna,1,a@x", "Boris,2", "Carl,3"], &["Anna,10,a@x"], "0");
        check(&["Anna,0081", "Boris,2", "Carl,3"], &["Anna,81"], "0");
        check(&["Ana,1", "Boris,2"], &["Anna,1"], "0");
        check(&["Wang,501", "Wnag,502"], &["Wang,502"], "1");
    }

    #[test]
    fn a_namesake_from_another_group_is_added_unless_the_instructor_says_otherwise() {
        let class = ["Anna,1", "Boris,2", "Wang,3"];
        let mut file = entries(&["Wang,4", "Dora,5"]);
        assert_eq!(placed(&file, &class), "++");
        let asked = Namesake {
            entry: 0,
            number: "3".into(),
            email: String::new(),
            username: None,
            corrects: false,
        };
        assert_eq!(namesakes(&file, &seats(&class)), [asked]);
        file[0].corrects = Some(true);
        assert_eq!(placed(&file, &class), "2+");
        check(&["Wang,3,a@x"], &["Wang,4,b@x"], "+");
        check(&["Wang,3"], &["Wang,4", "Dora,5", "Eva,6"], "+++");
    }

    #[test]
    fn a_member_moves_to_the_seat_that_joining_would_give() {
        let class = seats(&["Anna,0081", "(A),,,81", "(B),,,0081", "Carl,5,,carl", "(C),,,5"]);
        assert_eq!(moves(&class), [(0, 2)]);
    }
}
