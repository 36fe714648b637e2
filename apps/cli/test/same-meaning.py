"""Reads pairs of TOML or XML files with Python's own parsers, and prints how alike each pair is, as a JSON list.

"same": the same data.
"reordered": XML with the same elements, attributes and text, but in another order.
"different": anything else.
"""
import json
import sys
import tomllib
from xml.etree import ElementTree


def meaning_of_element(element, keeps_order):
    """Whitespace that stands alone between elements is only layout."""
    texts = [element.text or ""] + [child.tail or "" for child in element]
    children = [meaning_of_element(child, keeps_order) for child in element]
    if not keeps_order:
        texts, children = ["".join("".join(texts).split())], sorted(children)
    return [element.tag, sorted(element.attrib.items()), [text if text.strip() else "" for text in texts], children]


def compare_xml(paths):
    roots = [ElementTree.parse(path).getroot() for path in paths]
    for verdict, keeps_order in [("same", True), ("reordered", False)]:
        original, written = [meaning_of_element(root, keeps_order) for root in roots]
        if original == written:
            return verdict
    return "different"


def compare_toml(paths):
    original, written = [tomllib.load(open(path, "rb")) for path in paths]
    return "same" if original == written else "different"


pairs = json.load(sys.stdin)
print(json.dumps([compare_toml(pair) if pair[0].endswith(".toml") else compare_xml(pair) for pair in pairs]))
