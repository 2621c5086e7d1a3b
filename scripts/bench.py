#!/usr/bin/env python3
"""Times whole processes of the command and its peers. See `bench`."""

import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

AUTOMATON = "/usr/share/apertium/apertium-hin/hin.automorf.bin"
SIMPLEMMA = """import simplemma, sys
for line in open(sys.argv[1]): print(*(simplemma.lemmatize(word, lang="hi") for word in line.split()))"""
ROUNDS = 5

Command = list[str | Path]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(commands: dict[str, Command], rounds: int = ROUNDS) -> dict[str, Cost]:
    """The least CPU time of each command. They take turns, so that a busy spell hits all alike."""
    costs: dict[str, list[Cost]] = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            # A child's peak memory starts at its parent's, so a small parent must report it.
            watched: Command = ["/usr/bin/time", "--format", "%M", *command]
            before = seconds_of_children()
            report = subprocess.run(watched, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True).stderr
            costs[name].append(Cost(seconds_of_children() - before, int(report.splitlines()[-1]) / 1024))
    return {name: min(runs) for name, runs in costs.items()}


def ours(pratyay: str, text: Path, roots: Path) -> dict[str, Command]:
    return {
        "all readings": [pratyay, "analyze", "--format", "apertium", text],
        "tagging": [pratyay, "analyze", "--format", "conllu", text],
        "guided": [pratyay, "learn", "--format", "json", text],
        "classic": [pratyay, "learn", "--method", "classic", "--format", "json", text],
        "coverage": [pratyay, "coverage", text],
        "vocabulary": [pratyay, "vocabulary", text],
        "induce": [pratyay, "induce", "--dictionary", roots, text],
        "cluster": [pratyay, "cluster", "--format", "json", text],
    }


def growth(small: dict[str, Command], large: dict[str, Command]) -> dict[str, tuple[float, Cost]]:
    """For each command, how many times as long the large input takes, and what it costs."""
    pairs = {name: measure({"small": small[name], "large": large[name]}, 3) for name in small}
    return {name: (pair["large"].seconds / pair["small"].seconds, pair["large"]) for name, pair in pairs.items()}


def main() -> None:
    pratyay, corpus = sys.argv[1:]
    with tempfile.TemporaryDirectory() as scratch:

        def saved(name: str, content: str) -> Path:
            (Path(scratch) / name).write_text(content, encoding="utf-8")
            return Path(scratch) / name

        # lt-proc gives up at the characters that its stream syntax reserves.
        content = re.sub(r"[][^$/<>@\\{}*]", " ", Path(corpus).read_text(encoding="utf-8"))
        words = list(dict.fromkeys(content.split()))
        text, listed = saved("text", content), saved("words", "\n".join(words))
        imported = Path("crates/pratyay-data/hindi/imported/roots.tsv").read_text(encoding="utf-8")
        roots = saved("roots", "\n".join(re.findall(r"(?m)^[^#\t]+(?=\t)", imported)))

        peers: dict[str, Command] = {
            "lt-proc": ["lt-proc", AUTOMATON, text],
            "simplemma": [sys.executable, "-c", SIMPLEMMA, text],
        }
        costs = measure(peers | ours(pratyay, text, roots))
        costs |= measure({"Morfessor": [Path(sys.executable).with_name("morfessor"), "-t", text, "-r", "1"]}, 1)
        tenfold = growth(ours(pratyay, text, roots), ours(pratyay, saved("tenfold", content * 10), roots))
        varied = growth(ours(pratyay, saved("few", "\n".join(words[::10])), roots), ours(pratyay, listed, roots))
        start = measure({"start": [pratyay, "analyze", saved("one", words[0])]}, 20)["start"]

    print(f"{len(content.split())} words, {len(words)} distinct. One word from process start: {start.seconds * 1000:.0f} ms.\n")
    print("| Run | CPU s | Peak MB | Times as fast as | Time for 10× the input | Peak MB there | Time for 10× the vocabulary |")
    print("|---" * 7 + "|")
    for name, cost in costs.items():
        cells = [name, f"{cost.seconds:.2f}", f"{cost.megabytes:.0f}", "", "", "", ""]
        if name in tenfold:
            peer = "Morfessor" if name in ("classic", "induce", "cluster") else "lt-proc"
            cells[3:] = [
                f"{peer}: {costs[peer].seconds / cost.seconds:.1f}",
                f"{tenfold[name][0]:.1f}×",
                f"{tenfold[name][1].megabytes:.0f}",
                f"{varied[name][0]:.1f}×",
            ]
        print("| " + " | ".join(cells) + " |")


if __name__ == "__main__":
    main()
