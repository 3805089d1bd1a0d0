use dashu_ratio::RBig;
use itertools::{Itertools, iproduct};
use nhslr_compare::{Comparison, Point, Ratio, Scheme, uncoded_optimum, user_file};
use proptest::prelude::*;

use crate::{as_own, costs, scheme, seeded, title, whole};

fn ask(users: u64, adjust: impl FnOnce(&mut Comparison)) -> Vec<Point> {
    let mut comparison = Comparison::default();
    adjust(&mut comparison);
    comparison.at(users).unwrap()
}

fn sound(users: u64, spare: u64) -> Vec<Point> {
    ask(users, |question| question.virtual_users = spare)
        .into_iter()
        .filter(|point| !point.is_doubtful())
        .collect()
}

#[test]
fn the_frontier_is_what_no_pair_test_removes() {
    for (users, spare) in [(4, 0), (16, 0), (21, 2), (64, 0), (75, 0), (150, 0)] {
        let all = sound(users, spare).into_iter().map(|point| (title(&point), costs(&point))).collect_vec();
        let is_beaten = |mine: &[RBig; 3]| {
            all.iter().any(|(_, other)| other != mine && other.iter().zip(mine).all(|(a, b)| a <= b))
        };
        let expected = all.iter().filter(|(_, mine)| !is_beaten(mine)).map(|(title, _)| title.clone());
        let frontier = ask(users, |question| (question.frontier, question.virtual_users) = (true, spare));
        assert_eq!(frontier.iter().map(title).sorted().collect_vec(), expected.sorted().collect_vec());
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_best_within_a_memory_is_the_least_of_the_full_list(
        users in 1..130u64, spare in 0..3u64, sixtieths in 0..=60u64, cap in prop::option::of(1..5000u64),
    ) {
        let all = sound(users, spare);
        let fits = |point: &&Point| costs(point)[0] <= whole(sixtieths) / whole(60) && cap.is_none_or(|cap| costs(point)[2] <= whole(cap));
        let rank = |point: &&Point| (point.load().clone(), point.subpacketization().clone(), point.memory_ratio().clone());
        let best = |&scheme: &&Scheme| all.iter().filter(|point| point.scheme() == Some(scheme)).filter(fits).min_by_key(rank);
        let found = ask(users, |question| {
            question.memory = format!("{sixtieths}/60").parse().ok();
            (question.virtual_users, question.max_subpacketization) = (spare, cap.map(Into::into));
        });
        prop_assert_eq!(found.iter().map(title).collect_vec(), Scheme::all().iter().filter_map(best).map(title).collect_vec());
    }

    #[test]
    fn sharing_finds_the_best_pair_and_its_least_packet_count(users in 3..14u64, tenths in 1..10u64, cap in 10..300u64) {
        let memory = whole(tenths) / whole(10);
        for name in ["mn", "wcwl", "nhslr"] {
            let own = scheme(name).points(users).unwrap().map(|point| costs(&point)).filter(|costs| costs[2] <= whole(cap)).collect_vec();
            let all = [own.clone(), vec![[0, users, 1].map(whole), [1, 0, 1].map(whole)]].concat();
            let pairs = iproduct!(&all, &all).filter(|(low, high)| !own.is_empty() && low[0] < memory && memory < high[0]);
            let mixtures = pairs.filter_map(|(low, high)| {
                let share = (&high[0] - &memory) / (&high[0] - &low[0]);
                let rest = whole(1) - &share;
                let packets = (1..=cap).map(whole).find(|f| (f * &share / &low[2]).is_int() && (f * &rest / &high[2]).is_int())?;
                Some((&share * &low[1] + rest * &high[1], packets))
            });
            let singles = own.iter().filter(|costs| costs[0] <= memory).map(|costs| (costs[1].clone(), costs[2].clone()));
            let options = singles.chain(mixtures).collect_vec();
            let found = ask(users, |question| {
                (question.schemes, question.memory_sharing) = (vec![scheme(name)], true);
                (question.memory, question.max_subpacketization) = (format!("{tenths}/10").parse().ok(), Some(cap.into()));
            });
            let found = found.first().map(costs).map(|[_, load, packets]| (load, packets));
            prop_assert_eq!(found.as_ref().map(|best| &best.0), options.iter().map(|option| &option.0).min());
            prop_assert!(found.is_none_or(|best| options.contains(&best)));
        }
    }
}

#[test]
fn mn_with_sharing_is_the_optimum() {
    for (users, memory) in iproduct!([2, 7, 200], ["0", "0.001", "1/3", "0.999", "1"]) {
        let memory = memory.parse().unwrap();
        let optimum = uncoded_optimum(users, &memory);
        let found = ask(users, |question| {
            (question.schemes, question.memory, question.memory_sharing) =
                (vec![scheme("mn")], Some(memory), true)
        });
        assert_eq!(*found[0].load(), optimum);
    }
}

#[test]
fn any_m_spends_spare_memory_on_less_load() {
    let best = |any_m| {
        let points = ask(100, |question| {
            question.schemes = vec![scheme("nhslr"), scheme("cwwc-exact")];
            (question.memory, question.any_m) = ("0.4".parse().ok(), any_m);
        });
        points.iter().map(|point| format!("{} R={}", point.parameters(), point.load())).collect_vec()
    };
    assert_eq!(best(false), ["v=101 n=2 m=9x9 R=81/4", "v=101 n=2 m=4x5 R=20"]);
    assert_eq!(best(true), ["v=101 n=2 m=2x31 R=31/2", "v=101 n=2 m=4x4 R=16"]);
}

#[test]
fn virtual_users_admit_each_larger_design_once() {
    let sizes = |name, users, spare| {
        let points =
            ask(users, |question| (question.schemes, question.virtual_users) = (vec![scheme(name)], spare));
        assert!(points.iter().map(title).all_unique() && points.iter().all(|point| point.users() == users));
        points.iter().map(Point::design_users).dedup().collect_vec()
    };
    assert_eq!((sizes("wccls", 511, 0), sizes("wccls", 511, 1)), (vec![], vec![512]));
    assert_eq!(
        (sizes("nhslr", 10, 0), sizes("nhslr", 10, 2), sizes("nhslr", 10, 3)),
        (vec![11], vec![11], vec![11, 13])
    );
}

#[test]
fn own_points_pass_the_same_filters() {
    let own = user_file::read(
        "scheme,K,M/N,R,F\nmine,75,0.4,1,10\nmine,75,0.3,2,10\nmine,76,0.4,0.5,10\nweak,75,0.4,70,1e9",
    )
    .unwrap();
    let best = |spare| {
        let points = ask(75, |question| {
            question.include(own.clone());
            (question.memory, question.frontier, question.virtual_users) = ("0.4".parse().ok(), true, spare);
        });
        points
            .iter()
            .filter(|point| point.scheme().is_none())
            .map(|point| format!("{} {}", point.name(), point.load()))
            .collect_vec()
    };
    assert_eq!((best(0), best(1)), (vec!["mine 1".to_owned()], vec!["mine 1/2".to_owned()]));
}

#[test]
fn a_rounded_copy_read_back_ties_with_its_original() {
    use nhslr_compare::table::{Format, PointRows, to_string};
    let original = scheme("mn").points(200).unwrap().collect_vec();
    let csv = to_string(PointRows::columns(false), PointRows::new(&original, false), Format::Csv, false);
    let frontier = ask(200, |question| {
        (question.schemes, question.frontier) = (vec![scheme("mn")], true);
        question.include(user_file::read(&csv).unwrap());
    });
    assert_eq!(frontier.len(), 2 * 199);
}

#[test]
fn batches_give_the_same_points_as_single_user_counts() {
    let (comparison, users) = (Comparison::default(), "1..150,9000,5".parse().unwrap());
    let (batches, done): (Vec<_>, Vec<u64>) = comparison.batches(&users).unwrap().map(Result::unwrap).unzip();
    let singly = users.iter().flat_map(|users| comparison.at(users).unwrap());
    assert!(batches.iter().flatten().map(title).eq(singly.map(|point| title(&point))));
    assert_eq!(done.iter().sum::<u64>(), 152);
}

/// The same points under a name of one's own get no shortcut.
#[test]
fn shortcuts_past_the_small_sizes_find_what_the_whole_list_gives() {
    let questions = iproduct!(
        [131, 180, 257],
        ["0.013", "1/3", "1/2", "0.77", "0.96"],
        [None, Some(600u64), Some(2000), Some(1 << 40)],
        [false, true]
    );
    for ((users, memory, cap, sharing), name) in
        iproduct!(questions, ["mn", "ytcc", "wclc", "mr", "wcwl", "nhslr-best"])
    {
        let best = |own: Vec<Point>| {
            let points = ask(users, |question| {
                question.schemes = if own.is_empty() { vec![scheme(name)] } else { Vec::new() };
                (question.memory, question.max_subpacketization) = (memory.parse().ok(), cap.map(Into::into));
                question.memory_sharing = sharing;
                question.include(own);
            });
            points.first().map(costs)
        };
        let sound = scheme(name).points(users).unwrap().filter(|point| !point.is_doubtful());
        let own = sound.map(|point| as_own(&point));
        assert_eq!(best(Vec::new()), best(own.collect()), "{name} {users} {memory} {cap:?} {sharing}");
    }
}

#[test]
fn a_frontier_within_a_memory_has_no_point_that_an_admitted_one_beats() {
    for (users, memory, cap, sharing) in
        iproduct!([20, 50, 51, 64], ["0.1", "1/4", "0.6"], [None, Some(10_000u64)], [false, true])
    {
        let within = |frontier, cap: Option<nhslr_compare::Count>| {
            ask(users, |question| {
                (question.memory, question.max_subpacketization) = (memory.parse().ok(), cap);
                (question.memory_sharing, question.frontier) = (sharing, frontier);
            })
        };
        let (listed, singles) = (within(true, cap.map(Into::into)), sound(users, 0));
        assert_eq!(Some(listed[0].load()), within(false, cap.map(Into::into)).iter().map(Point::load).min());
        for point in &listed {
            let mixtures = within(false, Some(point.subpacketization().clone()));
            let better = singles.iter().chain(&mixtures).find(|other| other.beats(point));
            assert!(better.is_none(), "{} beats {}", title(better.unwrap()), title(point));
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn sharing_under_a_cap_passes_over_no_point_that_would_win(
        name in prop::sample::select(&["mr", "wcwl", "wclc", "nhslr-best"]),
        (users, spare) in (20..400u64, 0..3u64),
        (top, bottom) in (2..40u64).prop_flat_map(|bottom| (1..bottom, Just(bottom))),
        (times, extra) in (1..60u64, 0..9u64),
    ) {
        let listed = ask(users, |question| (question.schemes, question.virtual_users) = (vec![scheme(name)], spare));
        let own = listed.iter().filter(|point| !point.is_doubtful()).map(as_own).collect_vec();
        let [shortcut, whole] = [(vec![scheme(name)], Vec::new()), (Vec::new(), own)].map(|(schemes, own)| {
            let points = ask(users, |question| {
                (question.schemes, question.virtual_users, question.memory_sharing) = (schemes, spare, true);
                question.memory = Some(Ratio::new(top, bottom));
                question.max_subpacketization = Some((users * times + extra).into());
                question.include(own);
            });
            points.first().map(costs)
        });
        prop_assert_eq!(shortcut, whole);
    }

    /// Z and S are counted in halves, so that some are not whole. A small gain makes many loads tie.
    #[test]
    fn sharing_under_a_cap_is_the_best_of_all_ways_to_stack_two_arrays(
        shapes in prop::collection::vec((1..4u64, 1..99u64, 1..3u64), 1..9),
        (common, halves, cap) in (2..7u64, 1..3u64, 18..90u64),
        (top, bottom) in (2..13u64).prop_flat_map(|bottom| (1..bottom, Just(bottom))),
    ) {
        let arrays = shapes.iter().map(|&(times, seed, gain)| {
            let rows = times * common;
            let stars = halves * (1 + seed % (2 * rows / halves - 1));
            [rows, stars, (2 * rows - stars) * 6 / (1 + gain * stars / rows)]
        }).collect_vec();
        let all = [arrays.clone(), vec![[1, 0, 12], [1, 2, 0]]].concat();
        let stacks = iproduct!(&all, &all).flat_map(|(a, b)| {
            iproduct!(1..=cap / a[0], 1..=cap / b[0]).map(move |(x, y)| [0, 1, 2].map(|i| x * a[i] + y * b[i]))
        });
        let exact = stacks.filter(|&[rows, stars, _]| rows <= cap && stars * bottom == 2 * rows * top);
        let rank = |[rows, _, symbols]: [u64; 3]| (whole(symbols) / whole(2 * rows), whole(rows));
        let single = arrays.iter().copied().filter(|&[rows, stars, _]| stars * bottom <= 2 * rows * top).map(rank).min();
        let mixed = exact.map(rank).min().filter(|mixed| single.as_ref().is_none_or(|single| mixed.0 < single.0));
        let found = ask(6, |question| {
            (question.schemes, question.memory_sharing) = (Vec::new(), true);
            (question.memory, question.max_subpacketization) = (Some(Ratio::new(top, bottom)), Some(cap.into()));
            question.include(arrays.iter().map(|&[rows, stars, symbols]| {
                Point::new("mine", 6, Ratio::new(stars, 2 * rows), Ratio::new(symbols, 2 * rows), rows.into()).unwrap()
            }));
        });
        prop_assert_eq!(found.first().map(costs).map(|[_, load, packets]| (load, packets)), mixed.or(single));
    }
}
