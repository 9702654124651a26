//! What a new element makes with an earlier one: a principal syzygy and an S-pair, as far as monomials decide them.
//!
//! The S-pair of f and g has the halves t_f·f and t_g·g, where t_f·lm(f) = t_g·lm(g) is the lcm (Definition 2.3 of
//! the paper). Their principal syzygy g·f − f·g has the candidates lm(g)·sig(f) and lm(f)·sig(g) for its signature.
//! Those are the halves' signatures times gcd(lm f, lm g), so one comparison settles both.

use super::ModuleMonomial;
use proper_cover_algebra::Monomial;

/// The multiple t·g of one of the two elements.
pub struct Side {
    pub t: Monomial,
    /// t·sig(g).
    pub signature: ModuleMonomial,
}

pub struct Pairing {
    /// The leading monomial that both halves have.
    pub lead: Monomial,
    /// In the order of the two elements.
    pub sides: [Side; 2],
    /// Which side has the larger signature, and so is the semi-S-pair; 0 in a tie.
    pub larger: usize,
    /// The principal syzygy's signature. `None` in a tie, which gives neither a syzygy nor a pair.
    pub syzygy: Option<ModuleMonomial>,
}

impl Pairing {
    /// Each element is given by its signature and its leading monomial.
    pub fn of(elements: [(&ModuleMonomial, &Monomial); 2]) -> Self {
        let lead = elements[0].1.lcm(elements[1].1);
        let sides = elements.map(|(signature, lm)| {
            let t = lead.over(lm).expect("a monomial divides its lcm with another");
            Side { signature: signature.times(&t), t }
        });
        let order = sides[0].signature.cmp(&sides[1].signature);
        let larger = usize::from(order.is_lt());
        let syzygy = order.is_ne().then(|| elements[larger].0.times(elements[1 - larger].1));
        Self { lead, sides, larger, syzygy }
    }

    /// Puts two things that follow the order of the elements into that of the signatures, the larger first.
    pub fn ranked<T>(larger: usize, mut both: [T; 2]) -> [T; 2] {
        both.swap(0, larger);
        both
    }
}

/// S by id, without the signatures that an earlier one makes needless: the search for a cover never reaches them.
pub struct Syzygies<S> {
    pub needed: Vec<(u32, S)>,
    count: u32,
}

impl<S> Default for Syzygies<S> {
    fn default() -> Self {
        Self { needed: Vec::new(), count: 0 }
    }
}

impl<S> Syzygies<S> {
    /// Returns the signature's id. `serves` says whether its first argument covers all that the second does.
    pub fn add_unless(&mut self, signature: S, serves: impl Fn(&S, &S) -> bool) -> u32 {
        if !self.needed.iter().any(|(_, earlier)| serves(earlier, &signature)) {
            self.needed.push((self.count, signature));
        }
        self.count += 1;
        self.count - 1
    }
}

/// Over a field a signature is its monomial.
impl Syzygies<ModuleMonomial> {
    pub fn add(&mut self, signature: ModuleMonomial) -> u32 {
        self.add_unless(signature, |earlier, new| new.over(earlier).is_some())
    }

    /// The first that divides a signature, with the quotient.
    pub fn dividing(&self, signature: &ModuleMonomial) -> Option<(u32, Monomial)> {
        self.needed.iter().find_map(|(id, syzygy)| Some((*id, signature.over(syzygy)?)))
    }
}
