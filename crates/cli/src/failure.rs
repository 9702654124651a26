//! The ways in which a command can end without its answer.

use proper_cover_core::Stopped;
use std::io;
use std::process::ExitCode;

pub const LIMIT_REACHED: u8 = 3;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{0}")]
    BadInput(String),
    #[error("{0}")]
    Limit(String),
    #[error(transparent)]
    Stopped(#[from] Stopped),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

impl Failure {
    pub fn report(self) -> ExitCode {
        let code = match &self {
            // Whoever closed the pipe has all that they wanted.
            Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
            Self::Output(_) => 1,
            Self::BadInput(_) => 2,
            Self::Limit(_) | Self::Stopped(_) => LIMIT_REACHED,
        };
        crate::output::remark(format_args!("error: {self}"));
        ExitCode::from(code)
    }
}
