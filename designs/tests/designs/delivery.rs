use nhslr_designs::delivery::{DeliveryError, Library, System};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::{example_one, seeded};

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_user_decodes_whatever_the_files_and_demands(
        files in vec(vec(any::<u8>(), 0..70), 1..5),
        wishes in vec(0..100usize, 7),
    ) {
        let pda = example_one().to_pda().unwrap();
        let library = Library::new(files.clone()).unwrap();
        let demands: Vec<usize> = wishes.iter().map(|wish| wish % files.len()).collect();
        let system = System::new(&pda, &library).unwrap();
        let broadcast = system.broadcast(&demands).unwrap();
        prop_assert_eq!(3 * broadcast.payload().len(), 4 * system.file_bytes());
        for (user, &file) in demands.iter().enumerate() {
            prop_assert_eq!(&broadcast.decode(&system.cache(user)).unwrap(), &files[file]);
        }
    }
}

#[test]
fn damage_to_any_byte_is_noticed_even_in_padding() {
    let (pda, library) = (example_one().to_pda().unwrap(), Library::random(1, 25, 1).unwrap());
    let system = System::new(&pda, &library).unwrap();
    for byte in 0..2 * pda.symbols() {
        let mut broadcast = system.broadcast(&[0; 7]).unwrap();
        broadcast.payload_mut()[byte] ^= 1;
        let fails = |&user: &usize| broadcast.decode(&system.cache(user)).as_deref() != Ok(library.file(0));
        assert_eq!((0..7).filter(fails).count(), 3, "each symbol serves g = 3 users");
    }
}

#[test]
fn a_cache_yields_its_starred_packets_and_no_others() {
    let (pda, library) = (example_one().to_pda().unwrap(), Library::random(2, 42, 1).unwrap());
    let cache = System::new(&pda, &library).unwrap().cache(4);
    for (packet, bytes) in library.file(1).chunks(2).enumerate() {
        assert_eq!(cache.packet(1, packet), pda.get(packet, 4).is_none().then_some(bytes));
    }
}

#[test]
fn bad_demands_and_sizes_are_refused() {
    let (pda, library) = (example_one().to_pda().unwrap(), Library::random(2, 1, 1).unwrap());
    let system = System::new(&pda, &library).unwrap();
    assert_eq!(system.broadcast(&[0]).err(), Some(DeliveryError::DemandCount { demands: 1, users: 7 }));
    assert_eq!(system.broadcast(&[2; 7]).err(), Some(DeliveryError::NoSuchFile { file: 2, files: 2 }));
    assert!(matches!(Library::random(2, u64::MAX, 1), Err(DeliveryError::TooLarge(..))));
}
