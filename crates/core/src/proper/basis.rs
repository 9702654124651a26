//! The lists that a run builds: G, S and SP.

use super::pair::{Element, Half, principal_syzygy, s_pair};
use super::policy::Policy;
use super::signature::Signature;
use crate::algebra::{Field, Poly};
use crate::budget::{Budget, Stopped};
use crate::event::{Event, Source};
use crate::journal::{Journal, Named};
use crate::pot::Queue;

pub struct Basis<F: Field> {
    /// G.
    pub elements: Vec<Element<F>>,
    /// S by id, without those that an earlier one makes needless: the search for a cover never reaches them.
    pub syzygies: Vec<(u32, Signature<F>)>,
    syzygy_count: u32,
    /// SP.
    pub queue: Queue<Half<F>>,
}

impl<F: Field> Basis<F> {
    pub fn new() -> Self {
        Self { elements: Vec::new(), syzygies: Vec::new(), syzygy_count: 0, queue: Queue::default() }
    }

    /// Puts a signature in S, and returns its id.
    pub fn add_syzygy(&mut self, signature: Signature<F>) -> u32 {
        let serves = |s: &Signature<F>| s.power <= signature.power && signature.lead.over(&s.lead).is_some();
        if !self.syzygies.iter().any(|(_, earlier)| serves(earlier)) {
            self.syzygies.push((self.syzygy_count, signature));
        }
        self.syzygy_count += 1;
        self.syzygy_count - 1
    }

    /// Adds r to G, with a principal syzygy and a semi-S-pair for each element already there.
    pub fn add_element(
        &mut self,
        (source, signature, polynomial): (Source, Signature<F>, Named<Poly<F>>),
        policy: &Policy<F>,
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        budget.spend(self.elements.len() as u64 * (400 + 4 * self.syzygies.len() as u64))?;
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
        for (index, halves) in s_pairs.into_iter().enumerate() {
            if let Some((signature, elements)) = principal_syzygy([&r, &self.elements[index]], journal) {
                let shown = signature.to_event();
                let syzygy = self.add_syzygy(signature);
                journal.emit(Event::PrincipalSyzygy { syzygy, elements, signature: shown });
            }
            self.queue_semi_s_pair(halves, journal);
        }
        self.elements.push(r);
        Ok(())
    }

    fn queue_semi_s_pair(&mut self, [larger, smaller]: [Half<F>; 2], journal: &mut Journal) {
        let (kept, other, lead) = (larger.to_event(), smaller.to_event(), smaller.lead);
        // The paper leaves this case open when the coefficients differ. Nothing needs to be queued.
        if larger.signature.lead == smaller.signature.lead {
            return journal.emit(Event::PairNotFormed { halves: [kept, other], lead });
        }
        let pair = self.queue.push(larger.signature.lead.clone(), larger.signature.power, larger);
        journal.emit(Event::PairFormed { pair, kept, other, lead });
    }
}
