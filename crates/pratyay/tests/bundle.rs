//! Damaged, cut and newer bundles.

mod common;

use pratyay::{Analyzer, BundleError, Meanings};

const BUNDLE: &[u8] = pratyay_data::HINDI.bundle;

fn error(bytes: &[u8]) -> BundleError {
    Analyzer::from_bundle(bytes).err().unwrap()
}

#[test]
fn each_kind_of_fault_is_named() {
    assert_eq!(
        error(b"<!doctype html>"),
        BundleError::NotABundle("language")
    );
    assert_eq!(
        error(pratyay_data::HINDI.meanings),
        BundleError::NotABundle("language")
    );
    assert_eq!(
        error(&[&BUNDLE[..4], &[9], &BUNDLE[5..]].concat()),
        BundleError::Newer {
            found: 9,
            supported: 1
        }
    );
    assert_eq!(
        error(&BUNDLE[..100]),
        BundleError::Length {
            expected: BUNDLE.len() as u64,
            found: 100
        }
    );
    assert_eq!(error(&BUNDLE[..7]), BundleError::Damaged);
    assert!(Meanings::from_bundle(BUNDLE).is_err());
}

#[test]
fn any_flipped_bit_is_noticed() {
    let mut random = fastrand::Rng::with_seed(4);
    for round in 0..200 {
        let mut bytes = BUNDLE.to_vec();
        bytes[if round < 16 {
            round
        } else {
            random.usize(..BUNDLE.len())
        }] ^= 1 << random.u8(..8);
        assert!(Analyzer::from_bundle(&bytes).is_err());
    }
}
