#!/usr/bin/env python3
"""Scores Pratyay, apertium-hin's first reading and simplemma with `pratyay eval`. See `evaluate`."""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import simplemma

AUTOMATON = "/usr/share/apertium/apertium-hin/hin.automorf.bin"
MEASURES = ["in-lexicon", "root", "category", "upos", "noun-gender", "noun-gender-number-case", "verb-gender"]
UPOS = {
    "n": "NOUN", "np": "PROPN", "adj": "ADJ", "adv": "ADV", "prn": "PRON", "det": "DET", "num": "NUM",
    "ord": "ADJ", "post": "ADP", "cnjcoo": "CCONJ", "cnjsub": "SCONJ", "cnjadv": "SCONJ",
    "vblex": "VERB", "vbser": "AUX", "vaux": "AUX",
}
FEATS = {
    "m": "Gender=Masc", "f": "Gender=Fem", "sg": "Number=Sing", "pl": "Number=Plur", "nom": "Case=Nom", "obl": "Case=Acc",
}

# Lemma, UPOS, FEATS and MISC.
Labels = tuple[str, str, str, str]


def apertium(words: list[str]) -> list[Labels]:
    """Each word is looked up alone. An unknown one is taken for a noun that is its own root."""
    stream = "".join(re.sub(r"[][^$/<>@\\{}*]", " ", word) + "\n\0" for word in words)
    answers = subprocess.run(["lt-proc", "-z", AUTOMATON], input=stream, text=True, capture_output=True, check=True)
    labels = []
    for word, answer in zip(words, answers.stdout.split("\0")):
        found = re.match(r"\^" + re.escape(word) + r"/([^*<]+)((?:<\w+>)+)", answer)
        if not found:
            labels.append((word, "NOUN", "_", "_"))
            continue
        tags = re.findall(r"\w+", found[2])
        upos = UPOS.get(tags[0], "PART")
        lemma = found[1] + "ना" if upos in ("VERB", "AUX") and not found[1].endswith("ना") else found[1]
        labels.append((lemma, upos, "|".join(FEATS[tag] for tag in tags if tag in FEATS) or "_", "Source=lexicon"))
    return labels


def lemmas(words: list[str]) -> list[Labels]:
    return [
        (simplemma.lemmatize(word, lang="hi"), "_", "_", "Source=lexicon" if simplemma.is_known(word, lang="hi") else "_")
        for word in words
    ]


def scores(pratyay: str, gold: str, peer: Callable[[list[str]], list[Labels]] | None) -> dict[str, float]:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", suffix=".conllu") as predicted:
        command = [pratyay, "eval", "--format", "json", gold]
        if peer:
            words = re.findall(r"(?m)^\d+\t([^\t]+)", Path(gold).read_text(encoding="utf-8"))
            for word, (lemma, upos, feats, misc) in zip(words, peer(words), strict=True):
                predicted.write(f"1\t{word}\t{lemma}\t{upos}\t_\t{feats}\t_\t_\t_\t{misc}\n\n")
            predicted.flush()
            command += ["--predicted", predicted.name]
        found = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    return {measure: score["percent"] for measure, score in found.items()}


def main() -> None:
    pratyay, *treebanks = sys.argv[1:]
    print("| Treebank | Tool | " + " | ".join(MEASURES) + " |\n" + "|---" * (len(MEASURES) + 2) + "|")
    for gold in treebanks:
        for name, peer in [("Pratyay", None), ("apertium-hin", apertium), ("simplemma", lemmas)]:
            found = scores(pratyay, gold, peer)
            cells = [f"{found[measure]:.1f}" if found.get(measure) else "-" for measure in MEASURES]
            print(f"| {Path(gold).stem} | {name} | " + " | ".join(cells) + " |")


if __name__ == "__main__":
    main()
