//! Runs the built program as a user would.

use std::io::Write;
use std::process::{Child, Command, Stdio};

pub const OPENING: &str = "x*z - y, x*y - z, y^2 + z^2 - x - 1";

pub struct Outcome {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Outcome {
    pub fn json(&self) -> serde_json::Value {
        assert_eq!(self.code, 0, "{}", self.err);
        serde_json::from_str(&self.out).unwrap()
    }
}

/// The arguments are separated by spaces.
pub fn start(arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_proper-cover"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

pub fn finish(mut child: Child, input: impl AsRef<[u8]>) -> Outcome {
    // A program that refuses its flags never reads its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { code: output.status.code().unwrap(), out, err }
}

pub fn run(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    finish(start(arguments), input)
}
