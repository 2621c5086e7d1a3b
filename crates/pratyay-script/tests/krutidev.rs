//! Kruti Dev: conversion and recognition.

use fastrand::Rng;
use pratyay_script::{Scheme, TextKind, identify, to_unicode};

fn check(pairs: &[(&str, &str)]) {
    for (typed, hindi) in pairs {
        assert_eq!(to_unicode(typed, Scheme::KrutiDev), *hindi, "{typed}");
    }
}

#[test]
fn short_i_moves_after_its_consonants() {
    check(&[
        ("fdrkc", "किताब"),
        ("fLFkfr", "स्थिति"),
        ("fiz;", "प्रिय"),
        ("fpfM+;k", "चिड़िया"),
        ("fganh", "हिंदी"),
        ("fpV~Bh", "चिट्ठी"),
        ("ifCyd", "पब्लिक"),
    ]);
}

#[test]
fn reph_moves_before_its_syllable() {
    check(&[
        ("/keZ", "धर्म"),
        ("dk;kZy;", "कार्यालय"),
        ("vkfFkZd", "आर्थिक"),
        ("o\"kks±", "वर्षों"),
        ("dk;ksZa", "कार्यों"),
        ("cQ+Z", "बर्फ़"),
        ("bZ\";kZ", "ईर्ष्या"),
    ]);
}

#[test]
fn a_stem_completes_a_half_letter() {
    check(&[
        ("Hkk\"kk", "भाषा"),
        ("{ks=", "क्षेत्र"),
        ("[+kq'k", "ख़ुश"),
        ("[k+kl", "ख़ास"),
        ("T+;knk", "ज़्यादा"),
        ("jk\"Vªh;", "राष्ट्रीय"),
        ("mÙkj", "उत्तर"),
        ("txr~", "जगत्"),
        ("ºzkl", "ह्रास"),
    ]);
}

#[test]
fn vowels_are_built_from_parts() {
    check(&[
        ("vkSj", "और"),
        ("vksj", "ओर"),
        (",slk", "ऐसा"),
        ("xb±", "गईं"),
        ("MkWDVj", "डॉक्टर"),
        ("vkWfQl", "ऑफिस"),
        ("pkSd", "चौक"),
    ]);
}

#[test]
fn signs_typed_twice_or_out_of_order_are_put_right() {
    check(&[
        ("eas", "में"),
        ("gSaa", "हैं"),
        ("dss", "के"),
        ("cMk+", "बड़ा"),
        ("isze", "प्रेम"),
        ("gkWa", "हाँ"),
        ("gwW", "हूँ"),
    ]);
}

#[test]
fn curly_quotes_from_word_are_sibilants() {
    check(&[
        ("‘kgj", "शहर"),
        ("“kgj", "शहर"),
        ("ns’k", "देश"),
        ("Hkk”kk", "भाषा"),
        ("Hkk’kk", "भाषा"),
        ("fo’ks”k", "विशेष"),
        ("d”V", "कष्ट"),
        ("çfr’kr", "प्रतिशत"),
    ]);
}

#[test]
fn punctuation_digits_and_other_text() {
    check(&[
        ("D;k\\ gk¡] ¼12½ nq%[k % ƒåA", "क्या? हाँ, (12) दुःख : १०।"),
        (
            "§ घर https://example.org/a ?kj",
            "§ घर https://example.org/a घर",
        ),
    ]);
}

#[test]
fn any_syllables_typed_in_visual_order_are_read_back() {
    let consonants = [
        ("d", "क"),
        ("[k", "ख"),
        ("'k", "श"),
        ("M+", "ड़"),
        ("Lr", "स्त"),
        ("iz", "प्र"),
        ("{k", "क्ष"),
        ("UFk", "न्थ"),
        ("V~B", "ट्ठ"),
    ];
    let signs = [
        ("", ""),
        ("k", "ा"),
        ("f", "ि"),
        ("h", "ी"),
        ("q", "ु"),
        ("s", "े"),
        ("ks", "ो"),
        ("kS", "ौ"),
    ];
    let mut rng = Rng::with_seed(3);
    for _ in 0..3000 {
        let (mut typed, mut hindi) = (String::new(), String::new());
        for _ in 0..rng.usize(1..5) {
            let (consonant, sign) = (rng.choice(consonants).unwrap(), rng.choice(signs).unwrap());
            let reph = rng.choice([("", ""), ("Z", "र्")]).unwrap();
            let nasal = rng.choice([("", ""), ("a", "ं")]).unwrap();
            let (before, after) = if sign.0 == "f" {
                ("f", "")
            } else {
                ("", sign.0)
            };
            typed.extend([before, consonant.0, after, reph.0, nasal.0]);
            hindi.extend([reph.1, consonant.1, sign.1, nasal.1]);
        }
        check(&[(&typed, &hindi)]);
    }
}

#[test]
fn it_is_recognised_from_a_few_words() {
    for text in [
        "og fdrkc ?kj esa gSA",
        "Hkkjr ljdkj",
        "og dkuwu gS",
        "vkidk uke D;k gS\\",
        "Notice: ;g lwpuk lHkh ds fy, gSA",
    ] {
        assert_eq!(identify(text), TextKind::KrutiDev, "{text}");
    }
}

#[test]
fn nothing_else_is_taken_for_it() {
    let texts = [
        "Tell us the truth, he said; look, the bookkeeper speaks Turkish.",
        "us",
        "ls ds dh",
        "ls -lk; mkdir pkg",
        "x[k] = y[k]; dj = dk;",
        "for (ij = 0; ij < dk; ij++)",
        "vaha kiwAba Gara meM hE.",
        "vaha kitAba ghara meM hai|",
        "kya kar rahe ho, kuch kaho",
        "https://ds.example/dk/esa www.gks.example",
        "Kukka kasvaa takapihalla, kaikki tykkää.",
        include_str!("../src/krutidev/syllable.rs"),
    ];
    for text in texts
        .into_iter()
        .flat_map(|text| text.lines().chain([text]))
    {
        assert_ne!(identify(text), TextKind::KrutiDev, "{text}");
    }
}
