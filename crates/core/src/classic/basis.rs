//! The lists that GVW and F5 build: G, S and the queue of J-pairs.

use super::{Flat, Variant};
use crate::algebra::{Field, Grouped, Monomial, Ranking};
use crate::budget::{Budget, Stopped};
use crate::event::{self, Event, Source, ValueId};
use crate::journal::{Journal, Named, Value};
use crate::pot::{ModuleMonomial, Queue};
use std::cmp::Ordering;

/// A member of G: a nonzero polynomial with its signature.
pub struct Element<F: Field> {
    pub id: u32,
    pub signature: ModuleMonomial,
    pub polynomial: Named<Flat<F>>,
    /// What it costs to reduce by it.
    pub words: u64,
}

/// t·g, one half of an S-pair. The half with the larger signature is the J-pair.
#[derive(Clone)]
pub struct Half<F: Field> {
    pub element: u32,
    g: Named<Flat<F>>,
    t: Monomial,
    pub signature: ModuleMonomial,
    /// The leading monomial, which both halves share.
    pub lead: Monomial,
}

impl<F: Field> Half<F> {
    pub fn polynomial(&self) -> Flat<F> {
        self.g.shifted(&self.t)
    }
}

/// Most pairs are discarded, and so are multiplied out only for someone who looks.
impl<F: Field> Value for Half<F> {
    fn grouped(&self, variables: usize) -> Grouped {
        self.polynomial().grouped(variables)
    }

    fn words(&self) -> u64 {
        24
    }
}

pub struct Basis<F: Field> {
    pub variant: Variant,
    /// The constant 1. Over a field, that is the coefficient of every signature.
    pub one: ValueId,
    /// G.
    pub elements: Vec<Element<F>>,
    /// S by id, without those that an earlier one divides.
    pub syzygies: Vec<(u32, ModuleMonomial)>,
    syzygy_count: u32,
    pub queue: Queue<Half<F>>,
}

impl<F: Field> Basis<F> {
    pub fn new(variant: Variant, one: ValueId) -> Self {
        let (elements, syzygies) = (Vec::new(), Vec::new());
        Self { variant, one, elements, syzygies, syzygy_count: 0, queue: Queue::default() }
    }

    pub fn describe(&self, signature: &ModuleMonomial) -> event::Signature {
        let ModuleMonomial { position, monomial, .. } = signature.clone();
        event::Signature { coefficient: self.one, monomial, position }
    }

    /// Puts a signature in S, and returns its id.
    pub fn add_syzygy(&mut self, signature: ModuleMonomial) -> u32 {
        if !self.syzygies.iter().any(|(_, earlier)| signature.over(earlier).is_some()) {
            self.syzygies.push((self.syzygy_count, signature));
        }
        self.syzygy_count += 1;
        self.syzygy_count - 1
    }

    /// Whether the newest element is a constant, which settles the basis.
    pub fn holds_a_constant(&self) -> bool {
        self.elements.last().is_some_and(|g| g.polynomial.lm().is_one())
    }

    /// Adds r to G, with a J-pair for each element already there.
    pub fn add_element(
        &mut self,
        (source, signature, polynomial): (Source, ModuleMonomial, Flat<F>),
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        budget.spend(self.elements.len() as u64 * (200 + 4 * self.syzygies.len() as u64))?;
        let (id, polynomial) = (self.elements.len() as u32, journal.name(polynomial.without_content()));
        let r = Element { id, signature, words: polynomial.words(), polynomial };
        journal.emit(Event::ElementAdded {
            element: id,
            source,
            signature: self.describe(&r.signature),
            polynomial: r.polynomial.id,
            lead: r.polynomial.lm().clone(),
        });
        // F5 knows the syzygies of an input with the basis before it, and GVW those of any two elements.
        let knows_syzygies = self.variant == Variant::Gvw || matches!(source, Source::Input { .. });
        let partners = if r.polynomial.lm().is_one() { 0 } else { self.elements.len() };
        for index in 0..partners {
            if knows_syzygies {
                self.add_principal_syzygy(&r, index, journal);
            }
            self.queue_j_pair(&r, index, journal);
        }
        self.elements.push(r);
        Ok(())
    }

    fn add_principal_syzygy(&mut self, r: &Element<F>, index: usize, journal: &mut Journal) {
        let g = &self.elements[index];
        let [of_r, of_g] = [(r, g), (g, r)].map(|(own, other)| own.signature.times(other.polynomial.lm()));
        let (larger, elements) = match of_r.cmp(&of_g) {
            Ordering::Greater => (of_r, [r.id, g.id]),
            Ordering::Less => (of_g, [g.id, r.id]),
            Ordering::Equal => return,
        };
        let signature = self.describe(&larger);
        journal.emit(Event::PrincipalSyzygy { syzygy: self.add_syzygy(larger), elements, signature });
    }

    fn queue_j_pair(&mut self, r: &Element<F>, index: usize, journal: &mut Journal) {
        let g = &self.elements[index];
        let lead = r.polynomial.lm().lcm(g.polynomial.lm());
        let mut halves = [r, g].map(|own| {
            let t = lead.over(own.polynomial.lm()).expect("a monomial divides its lcm with another");
            let signature = own.signature.times(&t);
            Half { element: own.id, g: own.polynomial.clone(), t, signature, lead: lead.clone() }
        });
        halves.sort_by(|a, b| b.signature.cmp(&a.signature));
        let [kept, other] = halves.each_ref().map(|half| event::Half {
            element: half.element,
            coefficient: self.one,
            monomial: half.t.clone(),
            signature: self.describe(&half.signature),
        });
        let [larger, smaller] = halves;
        if larger.signature == smaller.signature {
            return journal.emit(Event::PairNotFormed { halves: [kept, other], lead });
        }
        let pair = self.queue.push(larger.signature.clone(), 0, larger);
        journal.emit(Event::PairFormed { pair, kept, other, lead });
    }

    /// The shortest t·g with this leading monomial and a smaller signature.
    pub fn regular_reducer(
        &self,
        term: &Monomial,
        below: &ModuleMonomial,
    ) -> Option<(Monomial, &Element<F>)> {
        let multiples = self.elements.iter().filter_map(|g| Some((term.over(g.polynomial.lm())?, g)));
        multiples.filter(|(t, g)| g.signature.times(t) < *below).min_by_key(|(_, g)| g.words)
    }

    /// The reduced basis of a finished run, least leading monomial first.
    pub fn reduced(&self, ranking: Ranking, budget: &Budget) -> Result<Vec<Flat<F>>, Stopped> {
        let mut ascending: Vec<_> = self.elements.iter().map(|g| &*g.polynomial).collect();
        ascending.sort_by(|f, g| ranking.compare(f.lm(), g.lm()));
        let mut basis: Vec<Flat<F>> = Vec::new();
        for f in ascending {
            if !basis.iter().any(|g| g.lm().divides(f.lm())) {
                basis.push(f.clone().reduce_tail(&basis, ranking, budget)?);
            }
        }
        Ok(basis)
    }
}
