//! What the stage shows, held to the engine's events and to independent algebra.

use proper_cover_core::event::{Event, Origin, Phase, Witness};
use proper_cover_core::read_polynomial;
use proper_cover_core::{
    Algorithm, Budget, Polynomial, ReadOptions, SecondPass, Status, System, read, watch,
};
use proper_cover_property::for_all;
use proper_cover_story::{Caps, Formula, ListName, Recording, Standing, Trace};
use proper_cover_testkit::examples::{example, examples};
use proper_cover_testkit::random::random_system;
use std::collections::BTreeSet;

const ALGORITHMS: [Algorithm; 3] = [Algorithm::ProperCover, Algorithm::Gvw, Algorithm::F5];

fn start(system: &System, algorithm: Algorithm, second_pass: SecondPass) -> Trace {
    Trace::new(system, watch(system, algorithm, second_pass))
}

fn record(system: &System, algorithm: Algorithm, second_pass: SecondPass) -> Trace {
    let mut trace = start(system, algorithm, second_pass);
    trace.extend(Caps { events: 1500, ..Caps::default() }, &Budget::unlimited(), |_| true).unwrap();
    trace
}

fn lecture_and_random(cases: u32, mut check: impl FnMut(System)) {
    examples("lecture").into_iter().for_each(|(_, system)| check(system));
    for_all(cases, |draw| check(random_system(draw)));
}

/// Whether two texts are the same polynomial up to a constant.
fn proportional(system: &System, a: &str, b: &str) -> bool {
    let read = |text: &str| -> Polynomial { read_polynomial(text, system).expect(text).0 };
    let [lead_a, lead_b] = [a, b].map(|text| {
        let polynomial = read(text);
        polynomial.terms().first().map_or("1".into(), |(_, c)| format!("({c})/{}", polynomial.denominator()))
    });
    read(&format!("{lead_b}*({a}) - {lead_a}*({b})")).is_zero()
}

fn kinds(trace: &Trace) -> BTreeSet<String> {
    let kind = |event: &Event| {
        let detail = match event {
            Event::RunStarted { phase: Phase::SecondPass, .. } => " second pass",
            Event::Covered { cover, .. } => match cover.witness {
                Witness::Syzygy(_) => " from S",
                Witness::Element(_) => " from G",
                Witness::Pair(_) => " from SP",
            },
            Event::MultiplierRecorded { origin, .. } => match origin {
                Origin::Cover { .. } => " cover",
                Origin::Reduction { .. } => " reduction",
                Origin::Special { .. } => " special",
            },
            Event::Verdict { after: 0, .. } => " spurious",
            Event::Verdict { before, after, .. } if after < before => " lowered",
            Event::Verdict { .. } => " confirmed",
            Event::Finished { status: Status::Inconsistent, .. } => " none",
            Event::Finished { status: Status::Infinite, .. } => " infinite",
            _ => "",
        };
        format!("{}{detail}", serde_json::to_value(event).unwrap()["kind"].as_str().unwrap())
    };
    trace.events().iter().map(kind).collect()
}

#[test]
fn the_lecture_examples_show_every_kind_of_event() {
    let mut seen = BTreeSet::new();
    for (_, system) in examples("lecture") {
        seen.extend(kinds(&record(&system, Algorithm::ProperCover, SecondPass::Auto)));
    }
    let wanted = "run_started, run_started second pass, input_skipped, element_added, principal_syzygy, \
        pair_formed, pair_not_formed, pair_selected, cover_refused, covered from S, covered from G, \
        covered from SP, reducer_refused, term_reduced, multiplier_recorded cover, \
        multiplier_recorded reduction, multiplier_recorded special, reduced_to_zero, scalar_found, \
        run_finished, split, leftover_narrowed, leftover_factored, verdict spurious, verdict lowered, \
        verdict confirmed, modular_basis, finished, finished none, finished infinite";
    assert_eq!(seen, wanted.split(", ").map(String::from).collect());
}

#[test]
fn each_example_shows_what_its_line_promises() {
    let promises = [
        ("three-surfaces", "covered from S, multiplier_recorded reduction, verdict lowered"),
        ("spurious", "verdict spurious"),
        ("confirmed", "verdict confirmed"),
        ("covers", "covered from S, covered from SP, covered from G"),
        ("lowered", "verdict lowered"),
        ("three-fates", "verdict confirmed, verdict spurious"),
        ("refusal", "cover_refused, reducer_refused"),
        ("second-pass", "leftover_narrowed"),
        ("no-solution", "verdict spurious, finished none"),
        ("line", "finished infinite"),
    ];
    let kinds = |id| kinds(&record(&example(id), Algorithm::ProperCover, SecondPass::Auto));
    for (id, promised) in promises {
        let seen = kinds(id);
        assert!(promised.split(", ").all(|kind| seen.contains(kind)), "{id} shows {seen:?}");
    }
    assert!(!kinds("compatible").contains("leftover_factored"));
}

#[test]
fn the_lists_of_each_frame_are_those_of_a_replay() {
    lecture_and_random(15, |system| {
        for algorithm in ALGORITHMS {
            let trace = record(&system, algorithm, SecondPass::On);
            let (mut queue, mut sizes) = (BTreeSet::new(), [0; 3]);
            for (step, event) in trace.events().iter().enumerate().take(400) {
                let frame = trace.frame(step);
                match *event {
                    Event::RunStarted { .. } => (queue, sizes) = (BTreeSet::new(), [0; 3]),
                    Event::ElementAdded { .. } => sizes[0] += 1,
                    Event::PrincipalSyzygy { .. } | Event::ReducedToZero { .. } => sizes[1] += 1,
                    Event::MultiplierRecorded { .. } => sizes[2] += 1,
                    Event::PairFormed { pair, .. } => assert!(queue.insert(pair)),
                    Event::PairSelected { pair, .. } => {
                        assert!(queue.remove(&pair));
                        assert_eq!(trace.rows(step - 1, ListName::Queue, 0, 1).rows[0].id, pair);
                    }
                    _ => {}
                }
                let multipliers = frame.multipliers.map_or(0, |list| list.size);
                assert_eq!([frame.basis.size, frame.syzygies.size, multipliers], sizes);
                assert_eq!(frame.queue.size, queue.len());
                assert!(frame.queue.rows.iter().all(|row| queue.contains(&row.id) || row.part.is_some()));
                let sentence = frame.scene.sentence.to_string();
                assert!(sentence.ends_with('.') && !sentence.contains(['#', '$', '\\', '{']), "{sentence}");
            }
        }
    });
}

#[test]
fn the_working_of_each_reduction_is_true() {
    let mut checked = 0;
    lecture_and_random(40, |system| {
        for algorithm in ALGORITHMS {
            let trace = record(&system, algorithm, SecondPass::Off);
            // A hungry run's working holds only modulo its modulus.
            let first_run = trace.events().iter().take_while(|event| !matches!(event, Event::Split { .. }));
            for (step, _) in first_run.enumerate().filter(|(_, e)| matches!(e, Event::TermReduced { .. })) {
                let lines = trace.frame(step).scene.lines;
                if lines.iter().any(|line| !line.right.shortened.is_empty()) {
                    continue;
                }
                let right = |index: usize| lines[index].right.text.split_once(' ').unwrap().1;
                let written = |text: String, index: usize| {
                    text.replace(&lines[index].left.text, &format!("({})", right(index)))
                };
                let combination = [0, 1].into_iter().fold(right(2).to_string(), written);
                assert!(proportional(&system, &combination, right(3)), "{}", trace.step_text(step));
                let is_exact =
                    read_polynomial(&format!("{combination} - ({})", right(3)), &system).unwrap().0.is_zero();
                assert_eq!(lines[3].right.text.starts_with('='), is_exact, "{}", trace.step_text(step));
                checked += 1;
            }
        }
    });
    assert!(checked > 500, "{checked}");
}

#[test]
fn the_bar_multiplies_to_the_split_and_ends_as_the_eliminant() {
    let mut standings = Vec::new();
    lecture_and_random(150, |system| {
        let second_pass = [SecondPass::Auto, SecondPass::On][system.polynomials[0].terms().len() % 2];
        let trace = record(&system, Algorithm::ProperCover, second_pass);
        for (step, event) in trace.events().iter().enumerate() {
            let (id, dropped) = match *event {
                Event::Split { compatible, .. } => (compatible, Standing::Suspect),
                Event::Finished { eliminant, .. } => (eliminant, Standing::Spurious),
                _ => continue,
            };
            let factors = trace.frame(step).bar.unwrap().factors;
            let kept = factors.iter().filter(|factor| factor.standing != dropped);
            let kept: Vec<&Formula> =
                kept.map(|factor| factor.lowered.as_ref().unwrap_or(&factor.original)).collect();
            if !factors.is_empty() && kept.iter().all(|formula| formula.shortened.is_empty()) {
                let product: String = kept.iter().map(|formula| format!("({})*", formula.text)).collect();
                let value = &trace.step_record(step).values[&id.0.to_string()];
                assert!(proportional(&system, &format!("{product}1"), value), "{product} against {value}");
            }
            for factor in factors {
                let blame = trace.blame(step, factor.id).unwrap();
                assert_eq!(blame.multipliers.is_empty(), factor.standing == Standing::Compatible);
                standings.push(factor.standing);
            }
        }
    });
    use Standing::*;
    assert!([Compatible, Suspect, Confirmed, Lowered, Spurious].iter().all(|kind| standings.contains(kind)));
}

#[test]
fn a_recording_that_is_stopped_again_and_again_tells_the_same_story() {
    let system = example("second-pass");
    let mut trace = start(&system, Algorithm::ProperCover, SecondPass::Auto);
    let (mut allowance, mut stops) = (100, 0);
    while trace.recording() == Recording::Unfinished {
        let stopped = trace.advance(&Budget::of(allowance)).is_err();
        allowance = if stopped { allowance * 2 } else { 100 };
        stops += u32::from(stopped);
    }
    assert!(stops > 50);
    assert_eq!(trace.text(None), record(&system, Algorithm::ProperCover, SecondPass::Auto).text(None));
}

#[test]
fn past_any_cap_the_run_is_too_long_and_its_beginning_stays() {
    let (system, all) = (example("katsura-3"), Caps::default());
    let caps = [
        Caps { events: 30, ..all },
        Caps { bytes: 20_000, ..all },
        Caps { work: 20_000, ..all },
        Caps { step_work: 3000, ..all },
    ];
    for caps in caps {
        let mut trace = start(&system, Algorithm::ProperCover, SecondPass::Auto);
        assert_eq!(trace.extend(caps, &Budget::unlimited(), |_| true), Ok(Recording::TooLong), "{caps:?}");
        assert_eq!(trace.frame(0).scene.title, "The first run");
        assert!(trace.text(None).ends_with("before the run does.\n"));
        assert!(!trace.record(None, usize::MAX).unwrap().complete);
    }
}

#[test]
fn a_listing_opens_to_every_input_and_basis_element() {
    let system = example("katsura-5");
    for algorithm in ALGORITHMS {
        let trace = record(&system, algorithm, SecondPass::Auto);
        assert_eq!(trace.frame(0).scene.lines.last().unwrap().note.to_string(), "and 2 more");
        let (all, page) = (trace.listing(0, 0, 25), trace.listing(0, 4, 1));
        assert_eq!((all.size, all.lines.len(), page.size), (6, 6, 6));
        assert_eq!(page.lines.iter().map(|line| &line.left.text).collect::<Vec<_>>(), ["f5"]);
        assert!(trace.listing(1, 0, 25).lines.is_empty());
    }

    let system = read("(x + y + z)^6 - 1/2, x - y", &ReadOptions::default()).unwrap().system;
    for algorithm in ALGORITHMS {
        let trace = record(&system, algorithm, SecondPass::Auto);
        let shown = trace.frame(0).scene.lines.remove(0).right;
        assert!(shown.text.contains('…'), "{}", shown.text);
        assert!(proportional(&system, &trace.whole(0, &shown.shortened).text, "2*(x + y + z)^6 - 1"));
        for (step, event) in trace.events().iter().enumerate() {
            let (Event::ModularBasis { basis, .. } | Event::GroebnerBasis { basis }) = event else {
                continue;
            };
            assert_eq!(trace.listing(step, 0, 25).lines.len(), basis.len());
        }
    }
}

#[test]
fn a_shortened_polynomial_opens_to_the_engines_value() {
    let system = example("katsura-4");
    let trace = record(&system, Algorithm::ProperCover, SecondPass::Auto);
    let mut opened = 0;
    for (step, event) in trace.events().iter().enumerate() {
        let Event::ElementAdded { polynomial, .. } = event else { continue };
        let shown = trace.frame(step).scene.lines.remove(0).right;
        assert!(shown.text.len() < 250, "{}", shown.text);
        if shown.text.contains(['…', '⟨']) {
            assert_eq!(
                trace.whole(step, &shown.shortened).text,
                trace.step_record(step).values[&polynomial.0.to_string()]
            );
            opened += 1;
        }
    }
    assert!(opened > 5);
}

#[test]
fn the_staircase_shades_each_pair_that_a_syzygy_covers() {
    let trace = record(&example("three-surfaces"), Algorithm::ProperCover, SecondPass::Auto);
    let covered = trace.events().iter().enumerate().filter_map(|(step, event)| match event {
        Event::Covered { pair, cover } if matches!(cover.witness, Witness::Syzygy(_)) => {
            Some((step, pair + 1))
        }
        _ => None,
    });
    assert!(covered.clone().count() > 10);
    for (step, number) in covered {
        let staircase = trace.frame(step).signatures.unwrap();
        let sheet = &staircase.sheets[staircase.focus];
        let at = sheet.marks.iter().find(|mark| mark.names == [format!("P{number}")]).unwrap().at;
        assert!(sheet.corners.iter().any(|corner| corner.at[0] <= at[0] && corner.at[1] <= at[1]));
    }
}

#[test]
fn no_factor_is_called_true_unless_it_divides_the_eliminant() {
    let mut open = 0;
    lecture_and_random(40, |system| {
        let trace = record(&system, Algorithm::ProperCover, SecondPass::Auto);
        let last = trace.events().len() - 1;
        if trace.recording() != Recording::Complete {
            return;
        }
        let ending = trace.frame(last).bar.unwrap().factors;
        for step in trace.outline().keys.iter().map(|key| key.step) {
            for factor in trace.frame(step).bar.unwrap().factors {
                let in_the_end =
                    ending.iter().find(|other| other.id == factor.id).map_or(0, |other| other.remaining);
                match factor.standing {
                    Standing::Open => open += usize::from(in_the_end == 0),
                    Standing::Suspect => assert!(in_the_end <= factor.remaining),
                    _ => assert_eq!(in_the_end, factor.remaining),
                }
            }
        }
    });
    assert!(open > 3, "some factors look innocent at first, and are false");

    let trace = record(&example("three-surfaces"), Algorithm::ProperCover, SecondPass::Auto);
    assert_eq!([318, 319].map(|step| trace.frame(step).bar.unwrap().factors[0].remaining), [5, 3]);
}

#[test]
fn key_steps_are_few_and_account_for_what_they_pass() {
    let trace = record(&example("three-surfaces"), Algorithm::ProperCover, SecondPass::Auto);
    let keys = trace.outline().keys;
    assert!(keys.len() - 1 <= 30, "{} presses", keys.len() - 1);
    // An element, a cover from each list, a multiplier, both changes of a gcd, and the verdict.
    for step in [0, 12, 20, 213, 304, 26, 41, 319, 413, 415] {
        assert!(keys.iter().any(|key| key.step == step), "{step}");
    }
    lecture_and_random(10, |system| {
        for algorithm in ALGORITHMS {
            let trace = record(&system, algorithm, SecondPass::On);
            let keys = trace.outline().keys;
            for pair in keys.windows(2) {
                let between = &trace.events()[pair[0].step + 1..pair[1].step];
                let covered = between.iter().filter(|event| matches!(event, Event::Covered { .. })).count();
                let told = pair[1].passed.split(", ").find(|part| part.ends_with("covered"));
                assert_eq!(told.map_or(0, |part| part.split(' ').next().unwrap().parse().unwrap()), covered);
            }
            let ends = keys.last().unwrap().step == trace.events().len() - 1;
            assert!(ends || trace.recording() != Recording::Complete);
        }
    });
}

#[test]
fn a_step_says_what_came_back_and_what_was_put_in() {
    let trace = record(&example("spurious"), Algorithm::ProperCover, SecondPass::Auto);
    let text = trace.text(None);
    for wanted in ["brings back the dropped half", "f1 = z*y - 1 ≡ -1   (modulo z, so with z = 0)"] {
        assert!(text.contains(wanted), "{text}");
    }
    let hyperbola = read("x*y - 1", &ReadOptions::default()).unwrap().system;
    assert!(
        record(&hyperbola, Algorithm::ProperCover, SecondPass::Auto)
            .text(None)
            .contains("The eliminant is 0")
    );
}
