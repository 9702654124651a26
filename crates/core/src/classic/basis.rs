//! The lists that GVW and F5 build: G, S and the queue of J-pairs.

use super::Variant;
use crate::run::event::{self, Event, Source, ValueId};
use crate::run::journal::{Journal, Named, Value};
use crate::run::{ModuleMonomial, Pairing, Queue, Side, Syzygies};
use proper_cover_algebra::PolyOverField;
use proper_cover_algebra::cost;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Grouped, Monomial, Ranking};

/// A member of G: a nonzero polynomial with its signature.
pub struct Element<F: GroundField> {
    pub id: u32,
    pub signature: ModuleMonomial,
    pub polynomial: Named<PolyOverField<F>>,
    /// What it costs to reduce by it.
    pub words: u64,
}

/// t·g, one half of an S-pair. The half with the larger signature is the J-pair.
#[derive(Clone)]
pub struct Half<F: GroundField> {
    pub element: u32,
    g: Named<PolyOverField<F>>,
    t: Monomial,
    pub signature: ModuleMonomial,
    /// The leading monomial, which both halves share.
    pub lead: Monomial,
}

impl<F: GroundField> Half<F> {
    pub fn polynomial(&self) -> PolyOverField<F> {
        self.g.shifted(&self.t)
    }
}

/// Most pairs are discarded, and so are multiplied out only for someone who looks.
impl<F: GroundField> Value for Half<F> {
    fn grouped(&self, _variables: usize) -> Grouped {
        self.polynomial().grouped()
    }

    fn words(&self) -> u64 {
        24
    }
}

pub struct Basis<F: GroundField> {
    pub variant: Variant,
    /// The constant 1. Over a field, that is the coefficient of every signature.
    pub one: ValueId,
    /// G.
    pub elements: Vec<Element<F>>,
    /// S.
    pub syzygies: Syzygies<ModuleMonomial>,
    pub queue: Queue<Half<F>>,
}

impl<F: GroundField> Basis<F> {
    pub fn new(variant: Variant, one: ValueId) -> Self {
        Self { variant, one, elements: Vec::new(), syzygies: Syzygies::default(), queue: Queue::default() }
    }

    pub fn describe(&self, signature: &ModuleMonomial) -> event::Signature {
        let ModuleMonomial { position, monomial, .. } = signature.clone();
        event::Signature { coefficient: self.one, monomial, position }
    }

    /// Whether the newest element is a constant, which settles the basis.
    pub fn holds_a_constant(&self) -> bool {
        self.elements.last().is_some_and(|g| g.polynomial.lm().is_one())
    }

    /// Adds r to G, with a J-pair for each element already there.
    pub fn add_element(
        &mut self,
        (source, signature, polynomial): (Source, ModuleMonomial, PolyOverField<F>),
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        budget.spend(cost::pairing(self.elements.len(), self.syzygies.needed.len()))?;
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
            self.pair_with(&r, index, knows_syzygies, journal);
        }
        self.elements.push(r);
        Ok(())
    }

    fn pair_with(&mut self, r: &Element<F>, index: usize, knows_syzygies: bool, journal: &mut Journal) {
        let both = [r, &self.elements[index]];
        let Pairing { lead, sides, larger, syzygy } =
            Pairing::of(both.map(|g| (&g.signature, g.polynomial.lm())));
        let ([kept, other], both) = (Pairing::ranked(larger, sides), Pairing::ranked(larger, both));
        let halves = [(&kept, both[0]), (&other, both[1])].map(|(side, g)| event::Half {
            element: g.id,
            coefficient: self.one,
            monomial: side.t.clone(),
            signature: self.describe(&side.signature),
        });
        let Some(syzygy) = syzygy else { return journal.emit(Event::PairNotFormed { halves, lead }) };
        if knows_syzygies {
            let (signature, elements) = (self.describe(&syzygy), both.map(|g| g.id));
            journal.emit(Event::PrincipalSyzygy { syzygy: self.syzygies.add(syzygy), elements, signature });
        }
        let (Side { t, signature }, g) = (kept, both[0]);
        let half = Half {
            element: g.id,
            g: g.polynomial.clone(),
            t,
            signature: signature.clone(),
            lead: lead.clone(),
        };
        let [kept, other] = halves;
        journal.emit(Event::PairFormed { pair: self.queue.push(signature, 0, half), kept, other, lead });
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
    pub fn reduced(&self, ranking: Ranking, budget: &Budget) -> Result<Vec<PolyOverField<F>>, Stopped> {
        let mut ascending: Vec<_> = self.elements.iter().map(|g| &*g.polynomial).collect();
        ascending.sort_by(|f, g| ranking.compare(f.lm(), g.lm()));
        let mut basis: Vec<PolyOverField<F>> = Vec::new();
        for f in ascending {
            if !basis.iter().any(|g| g.lm().divides(f.lm())) {
                basis.push(f.clone().reduce_tail(&basis, ranking, budget)?);
            }
        }
        Ok(basis)
    }
}
