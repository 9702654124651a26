//! The run of a family, as the stage shows it.

use proper_cover_core::{Budget, Order, System};
use proper_cover_property::for_all;
use proper_cover_story::{Caps, Recording, Standing, Trace};
use proper_cover_testkit::random::{random_system, system};

fn recorded(system: &System) -> Trace {
    let mut trace = Trace::of_family(system);
    trace.extend(Caps { events: 400, ..Caps::default() }, &Budget::unlimited(), |_| true).unwrap();
    trace
}

#[test]
fn the_bar_follows_each_suspect_to_its_verdict() {
    let trace = recorded(&system("k*x + y - 1, x + k*y - 1", "x,y,k", 0, Order::Grevlex));
    let mut bars: Vec<String> = Vec::new();
    for step in 0..trace.events().len() {
        let factors = trace.frame(step).bar.unwrap().factors.into_iter();
        let marks = factors.map(|factor| match factor.standing {
            Standing::Suspect if factor.on_trial => "trial".to_owned(),
            Standing::Special => factor.outcome.unwrap(),
            other => format!("{other:?}"),
        });
        bars.push(marks.collect::<Vec<_>>().join(", "));
    }
    bars.dedup();
    let wanted = [
        "",
        "Suspect, Suspect, Suspect",
        "trial, Suspect, Suspect",
        "a line, Suspect, Suspect",
        "a line, trial, Suspect",
        "a line, Ordinary, Suspect",
        "a line, Ordinary, trial",
        "a line, Ordinary, no solution",
    ];
    assert_eq!(bars, wanted);
}

#[test]
fn every_step_has_its_frame_and_every_suspect_its_reason() {
    let mut suspects = 0;
    for_all(25, |draw| {
        let mut system = random_system(draw);
        system.polynomials.truncate(2);
        let trace = recorded(&system);
        let last = trace.events().len() - 1;
        assert!((0..=last).all(|step| !trace.frame(step).scene.sentence.0.is_empty()));
        assert_eq!(trace.record(None, usize::MAX).unwrap().steps.len(), last + 1);
        for factor in trace.frame(last).bar.unwrap().factors {
            let blame = trace.blame(last, factor.id).unwrap();
            assert!(blame.decided.is_some() || trace.recording() == Recording::TooLong, "{system:?}");
            assert!(!blame.sentence.to_string().contains("of ."), "{system:?}");
            suspects += 1;
        }
    });
    assert!(suspects > 10, "the seeds must meet suspects: {suspects}");
}
