#!/usr/bin/env python3
"""Writes a long book of made-up prose for timing: as STEM.markup, as STEM.md, and with
cross-references in edition 2 as STEM-2.markup. STEM-technical.markup has highlighted listings,
formulas, index entries and citations from STEM.bib, and STEM-plain.markup has each as plain text.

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

CODE = """def sounding_{0}(depths, limit={0}):
    # The deepest that is safe.
    safe = [depth for depth in depths if depth < limit]
    if not safe:
        raise ValueError("none below {0}")
    return max(safe)"""
FORMULAS = [r"x_{%d}^2", r"O(n \log n + %d)", r"\alpha \le %d \beta", r"f(%d) \in \mathbb{R}"]
DISPLAY = r"\sum_{i=1}^{%d} \frac{a_i}{\sqrt{1 + b_i^2}} = \int_0^1 f(x)\,dx"


def technical(chapters, is_plain):
    """Yields the blocks of a book with 10 listings, 17 formulas, 34 index entries and 4 citations a chapter."""
    choose.seed(2)
    for chapter in range(chapters):
        yield f"* Chapter {chapter + 1}"
        for part in range(34):
            count = chapter * 34 + part
            term = f"{choose.choice(WORDS)} {count % 12}"
            text = f"{prose(4)} The {term}." if is_plain else rf"{prose(4)} The \index{{{term}}}."
            if part % 7 == 0:
                yield f"** Section {count}"
            if part % 9 == 0:
                text += f" (Author{count}, 1990)" if is_plain else rf" \cite{{work{count}}}"
            if part % 2 == 0 and part % 8:
                text += " Take x." if is_plain else f" Take ${FORMULAS[count // 2 % 4] % count}$."
            yield text
            if part % 8 == 0:
                yield "The sum is the integral." if is_plain else f"$$\n{DISPLAY % count}\n$$"
            if part % 3 == 0 and part < 30:
                yield f"```{'' if is_plain else 'python'}\n{CODE.format(count)}\n```"
    if not is_plain:
        yield "* References\n\n## bibliography ##.\n\n* Index\n\n## index ##."


for name in ("technical", "plain"):
    with open(f"{sys.argv[2]}-{name}.markup", "w", encoding="utf-8") as file:
        file.write("\n\n".join(technical(int(sys.argv[1]), name == "plain")) + "\n")
with open(f"{sys.argv[2]}.bib", "w", encoding="utf-8") as file:
    for count in range(34 * int(sys.argv[1])):
        if count % 34 % 9 == 0:
            file.write(f"@article{{work{count}, author = {{Author{count}, A.}}, title = {{{sentence()}}},\n"
                       f"  journal = {{Soundings}}, year = 1990, pages = {{1--{count + 2}}}}}\n")
