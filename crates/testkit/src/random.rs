//! Small random systems whose leading coefficients often vanish.

use proper_cover_core::{Order, System};
use proper_cover_core::{ReadOptions, read};
use proper_cover_property::Draws;

/// The variables are separated by commas, greatest first.
pub fn system(text: &str, variables: &str, characteristic: u32, order: Order) -> System {
    let variables = variables.split(',').map(String::from).collect();
    read(text, &ReadOptions::new(Some(variables), Some(characteristic), Some(order))).unwrap().system
}

/// In two or three variables, in any order, over Q for half of the cases.
pub fn random_system(draw: &mut Draws) -> System {
    let (variables, monomials): (_, &[&str]) = match draw.u32(..5) {
        0 | 1 => ("y,z", &["1", "1", "y", "y", "y^2", "y^3"]),
        _ => ("x,y,z", &["1", "1", "x", "y", "x", "y", "x*y", "x^2", "y^2"]),
    };
    let coefficients = ["1", "1", "1", "z", "z", "z^2", "(z+1)", "(z+1)^2", "z*(z+1)", "(z^2+1)"];
    let count = variables.len().div_ceil(2) + [1, 1, 1, 1, 1, 1, 2, 0][draw.usize(..8)] - 1;
    let mut polynomial = |_| {
        let terms = (0..draw.u32(1..=4)).map(|_| {
            let number = ["+1", "+1", "-1", "+2", "-3"][draw.usize(..5)];
            format!("{number}*{}*{}", draw.choice(coefficients), draw.choice(monomials))
        });
        format!("0{}", terms.collect::<String>())
    };
    let text = (0..count).map(&mut polynomial).collect::<Vec<_>>().join(", ");
    let characteristic = [0, 0, 0, 0, 2, 3, 7, 4_294_967_291][draw.usize(..8)];
    system(&text, variables, characteristic, Order::ALL[draw.usize(..3)])
}
