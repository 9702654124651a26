//! Long polynomials over prime fields, at the lengths where one method hands over to the next.

use proper_cover_algebra::modular::dense;
use proper_cover_algebra::{Budget, PrimeField};
use proper_cover_property::{Draws, for_all};

const FIELDS: [u32; 5] = [2, 701, 32003, 2_147_483_647, 4_294_967_291];
const LENGTHS: [usize; 8] = [1, 3, 4, 9, 70, 383, 900, 1700];

fn random(field: PrimeField, length: usize, draw: &mut Draws) -> Vec<u32> {
    (1..=length).map(|place| draw.u32(u32::from(place == length)..field.prime())).collect()
}

/// The lead and up to three more terms, which may stand right below it.
fn sparse(field: PrimeField, length: usize, draw: &mut Draws) -> Vec<u32> {
    let mut list = vec![0; length];
    for reach in [1, length, length, draw.choice([1, length.min(9)])] {
        list[length - 1 - draw.usize(..reach)] = draw.u32(1..field.prime());
    }
    list
}

fn schoolbook(field: PrimeField, a: &[u32], b: &[u32]) -> Vec<u32> {
    let mut product = vec![0; a.len() + b.len() - 1];
    for (shift, &a) in a.iter().enumerate() {
        product[shift..].iter_mut().zip(b).for_each(|(sum, &b)| *sum = field.add(*sum, field.mul(a, b)));
    }
    product
}

fn for_each_pair(mut check: impl FnMut(PrimeField, &[u32], &[u32], &mut Draws)) {
    for field in FIELDS.map(PrimeField::new) {
        for (a, b) in LENGTHS.into_iter().flat_map(|a| LENGTHS.map(|b| (a, b))) {
            for_all(1, |draw| {
                check(field, &random(field, a, draw), &random(field, b, draw), draw);
                let first = draw.choice([random, sparse]);
                check(field, &first(field, a, draw), &sparse(field, b, draw), draw);
            });
        }
    }
}

#[test]
fn products_and_their_parts_agree_with_the_schoolbook() {
    for_each_pair(|field, a, b, draw| {
        let product = schoolbook(field, a, b);
        assert_eq!(dense::mul(field, a, b), product);
        let from = draw.usize(..product.len());
        let part = from..draw.usize(from..=product.len());
        assert_eq!(dense::mul_part(field, a, b, part.clone()), product[part]);
    });
}

#[test]
fn division_undoes_a_product() {
    for_each_pair(|field, quotient, divisor, draw| {
        let rest = random(field, draw.usize(..divisor.len()), draw);
        let whole = dense::plus_multiple(field, dense::mul(field, quotient, divisor), 1, &rest);
        assert_eq!(dense::div_rem(field, &whole, divisor), (quotient.to_vec(), rest));
    });
}

#[test]
fn a_gcd_divides_both_and_leaves_coprime_parts() {
    for_each_pair(|field, a, b, draw| {
        let (common, budget) =
            (draw.choice([random, sparse])(field, draw.usize(1..200), draw), Budget::unlimited());
        let [a, b] = [a, b].map(|part| dense::mul(field, part, &common));
        let gcd = dense::gcd(field, &a, &b, &budget).unwrap();
        let [(a, a_rest), (b, b_rest)] = [a, b].map(|whole| dense::div_rem(field, &whole, &gcd));
        assert!(a_rest.is_empty() && b_rest.is_empty());
        if b.len() > 1 {
            let product =
                dense::mul(field, &a, &dense::inverse_mod(field, &a, &b, &budget).unwrap().unwrap());
            assert_eq!(dense::div_rem(field, &product, &b).1, [1]);
        }
    });
}
