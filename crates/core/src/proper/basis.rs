//! The lists that a run builds: G, S and SP.

use super::pair::{Element, Half, SPair, s_pair};
use super::policy::Policy;
use super::signature::Signature;
use crate::run::event::{Event, Source};
use crate::run::journal::{Journal, Named};
use crate::run::{Queue, Syzygies};
use proper_cover_algebra::cost;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, PolyOverScalars};

pub struct Basis<F: GroundField> {
    /// G.
    pub elements: Vec<Element<F>>,
    /// S.
    pub syzygies: Syzygies<Signature<F>>,
    /// SP.
    pub queue: Queue<Half<F>>,
}

impl<F: GroundField> Basis<F> {
    pub fn new() -> Self {
        Self { elements: Vec::new(), syzygies: Syzygies::default(), queue: Queue::default() }
    }

    /// Puts a signature in S, and returns its id.
    pub fn add_syzygy(&mut self, signature: Signature<F>) -> u32 {
        self.syzygies.add_unless(signature, |s, new| s.power <= new.power && new.lead.over(&s.lead).is_some())
    }

    /// Adds r to G, with a principal syzygy and a semi-S-pair for each element already there.
    pub fn add_element(
        &mut self,
        (source, signature, polynomial): (Source, Signature<F>, Named<PolyOverScalars<F>>),
        policy: &Policy<F>,
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        budget.spend(cost::pairing_over_scalars(self.elements.len(), self.syzygies.needed.len()))?;
        let power = policy.power(polynomial.lc(), budget)?;
        let r = Element { id: self.elements.len() as u32, signature, polynomial, power };
        let s_pairs = self.elements.iter().map(|g| s_pair([&r, g], journal, budget));
        let s_pairs: Vec<_> = s_pairs.collect::<Result<_, _>>()?;

        journal.emit(Event::ElementAdded {
            element: r.id,
            source,
            signature: r.signature.to_event(),
            polynomial: r.polynomial.id,
            lead: r.polynomial.lm().clone(),
        });
        self.elements.push(r);
        s_pairs.into_iter().for_each(|s_pair| self.file(s_pair, journal));
        Ok(())
    }

    /// Puts the principal syzygy of the pair's two elements in S, and its semi-S-pair in SP.
    fn file(&mut self, SPair { halves: [larger, smaller], tied }: SPair<F>, journal: &mut Journal) {
        let (kept, other, lead) = (larger.to_event(), smaller.to_event(), smaller.lead);
        // The paper leaves this case open when the coefficients differ. Nothing needs to be queued.
        if tied {
            return journal.emit(Event::PairNotFormed { halves: [kept, other], lead });
        }
        // g·f − f·g has the signature lt(g)·sig(f), where f owns the larger half.
        let elements = [larger.element, smaller.element];
        let [f, g] = elements.map(|id| &self.elements[id as usize]);
        let syzygy = f.signature.times(g.polynomial.lc(), g.power, g.polynomial.lm(), journal);
        let signature = syzygy.to_event();
        journal.emit(Event::PrincipalSyzygy { syzygy: self.add_syzygy(syzygy), elements, signature });
        let pair = self.queue.push(larger.signature.lead.clone(), larger.signature.power, larger);
        journal.emit(Event::PairFormed { pair, kept, other, lead });
    }
}
