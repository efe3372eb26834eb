//! A content model as an automaton with one state for each place where an element may stand.

use std::iter::Peekable;
use std::slice::Iter;

/// A set of places, one to a bit. The first bit is the start, before any child.
pub(super) type Places = u64;

pub(super) const START: Places = 1;

#[derive(Debug, Default)]
pub(super) struct Model {
    /// The names that may stand at each place.
    names: Vec<Vec<&'static str>>,
    /// The places that may follow each place.
    follows: Vec<Places>,
    ends: Places,
}

#[derive(Clone, Copy)]
struct Part {
    first: Places,
    last: Places,
    optional: bool,
}

type Tokens<'a> = Peekable<Iter<'a, &'static str>>;

fn each(places: Places) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(places), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|&rest| rest != 0)
        .map(|rest| rest.trailing_zeros() as usize)
}

impl Model {
    pub(super) fn compile(tokens: &[&'static str]) -> Self {
        let mut model = Self { names: vec![Vec::new()], follows: vec![0], ends: START };
        if !tokens.is_empty() {
            let whole = model.choice(&mut tokens.iter().peekable());
            model.follows[0] = whole.first;
            model.ends = whole.last | if whole.optional { START } else { 0 };
        }
        model
    }

    /// Any of the names, any number of times.
    pub(super) fn any_of(names: Vec<&'static str>) -> Self {
        Self { names: vec![Vec::new(), names], follows: vec![2, 2], ends: START | 2 }
    }

    fn place(&mut self, names: Vec<&'static str>) -> Part {
        let place = 1 << self.names.len();
        self.names.push(names);
        self.follows.push(0);
        Part { first: place, last: place, optional: false }
    }

    fn link(&mut self, from: Places, to: Places) {
        each(from).for_each(|place| self.follows[place] |= to);
    }

    fn choice(&mut self, tokens: &mut Tokens<'_>) -> Part {
        let mut whole = Part { first: 0, last: 0, optional: false };
        // Plain names share one place, which keeps even EAD within 64.
        let mut plain = Vec::new();
        loop {
            let after = tokens.clone().nth(1).copied();
            match tokens.next_if(|&&token| token != "(" && matches!(after, None | Some("|" | ")")))
            {
                Some(&name) => plain.push(name),
                None => {
                    let part = self.sequence(tokens);
                    whole = Part {
                        first: whole.first | part.first,
                        last: whole.last | part.last,
                        optional: whole.optional || part.optional,
                    };
                }
            }
            if tokens.next_if(|&&token| token == "|").is_none() {
                break;
            }
        }
        let shared = if plain.is_empty() { 0 } else { self.place(plain).first };
        Part { first: whole.first | shared, last: whole.last | shared, ..whole }
    }

    fn sequence(&mut self, tokens: &mut Tokens<'_>) -> Part {
        let mut whole = self.repeated(tokens);
        while tokens.next_if(|&&token| token == ",").is_some() {
            let next = self.repeated(tokens);
            self.link(whole.last, next.first);
            whole = Part {
                first: whole.first | if whole.optional { next.first } else { 0 },
                last: next.last | if next.optional { whole.last } else { 0 },
                optional: whole.optional && next.optional,
            };
        }
        whole
    }

    fn repeated(&mut self, tokens: &mut Tokens<'_>) -> Part {
        let mut part = match tokens.next() {
            Some(&"(") => (self.choice(tokens), tokens.next()).0,
            name => self.place(name.copied().into_iter().collect()),
        };
        if let Some(&sign) = tokens.next_if(|&&token| matches!(token, "?" | "*" | "+")) {
            if sign != "?" {
                self.link(part.last, part.first);
            }
            part.optional |= sign != "+";
        }
        part
    }

    /// Every name, with one place where it may stand.
    pub(super) fn places(&self) -> impl Iterator<Item = (&'static str, Places)> {
        let named = self
            .names
            .iter()
            .enumerate()
            .flat_map(|(place, names)| names.iter().map(move |&name| (name, 1 << place)));
        named.filter(|(name, _)| !name.is_empty())
    }

    #[inline]
    pub(super) fn after(&self, state: Places) -> Places {
        each(state).fold(0, |next, place| next | self.follows[place])
    }

    pub(super) fn may_end(&self, state: Places) -> bool {
        state & self.ends != 0
    }

    pub(super) fn names_at(&self, places: Places) -> Vec<&'static str> {
        let mut names: Vec<&str> =
            self.places().filter(|&(_, place)| places & place != 0).map(|(name, _)| name).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    /// The places that would have to be filled next to reach a goal soonest, if it can be reached.
    pub(super) fn way_to(&self, state: Places, goal: Option<Places>) -> Option<Places> {
        let arrived = |at: Places| goal.map_or(self.may_end(at), |goal| self.after(at) & goal != 0);
        let mut fronts: Vec<(Places, Places)> =
            each(self.after(state)).map(|place| (1 << place, 1 << place)).collect();
        for _ in 0..self.names.len() {
            let firsts = fronts
                .iter()
                .filter(|&&(_, front)| arrived(front))
                .fold(0, |all, (first, _)| all | first);
            if firsts != 0 {
                return Some(firsts);
            }
            fronts.iter_mut().for_each(|(_, front)| *front = self.after(*front));
        }
        None
    }
}
