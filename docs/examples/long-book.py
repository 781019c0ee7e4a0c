#!/usr/bin/env python3
"""Writes a long book of made-up prose for timing: as STEM.markup, as STEM.md, and with
cross-references in edition 2 as STEM-2.markup.

Usage: long-book.py CHAPTERS STEM. Each chapter has about ten pages and twenty notes.
"""
import random
import re
import sys

WORDS = """the a of and to in we had was that by with for harbour morning island weather
lantern carefully afterwards sounding remembered northerly provisions considerable anchor rope
chart skipper altogether evening headland particular navigation tide sail water light""".split()
choose = random.Random(1)


def sentence():
    return " ".join(choose.choices(WORDS, k=choose.randint(8, 22))).capitalize() + "."


def prose(sentences):
    return " ".join(sentence() for _ in range(sentences))


def section(name):
    """Yields each block as Markup and as Markdown."""
    yield f"** Section {name}", f"## Section {name}"
    for _ in range(4):
        before, note, after, plain = prose(4), prose(2), prose(3), prose(5)
        yield (rf"{before}\note{{{note}}} The \i{{Petrel}} held on. {after}",
               f"{before}^[{note}] The *Petrel* held on. {after}")
        yield plain, plain
    item = sentence()
    yield f"  - {item}\n\n  - See [Section {name}].", f"- {item}\n\n- See [Section {name}]."


def blocks(chapters):
    for chapter in range(1, chapters + 1):
        yield f"* Chapter {chapter}", f"# Chapter {chapter}"
        for number in range(1, 6):
            yield from section(f"{chapter}-{number}")


for extension, texts in zip(("markup", "md"), zip(*blocks(int(sys.argv[1])))):
    with open(f"{sys.argv[2]}.{extension}", "w", encoding="utf-8") as file:
        file.write("\n\n".join(texts) + "\n")

with open(f"{sys.argv[2]}.markup", encoding="utf-8") as file:
    text = re.sub(r"(?m)^\*\* Section (.*)", r"\g<0> \\label{s\1}", file.read())
with open(f"{sys.argv[2]}-2.markup", "w", encoding="utf-8") as file:
    file.write(re.sub(r"held on\.", lambda _: "held on (\\ref[page]{s%d-1})."
                      % choose.randint(1, int(sys.argv[1])), text))
