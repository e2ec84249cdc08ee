"""Writes all mutants of a file into one source, in which a switch chooses among them at run time.

`a + b` becomes `(match at(7) { 7 => a - b, 8 => a * b, _ => a + b })`, so the checker is compiled once and not once for
each mutant. Each mutant gets a line that ends in its number, by which a compiler's error is traced to it.
"""

import collections
import re

import tree_sitter
import tree_sitter_rust

PARSER = tree_sitter.Parser(tree_sitter.Language(tree_sitter_rust.language()))
AT = b"crate::kernel::switch::at(%d)"
OPERATIONS = ("binary_expression", "unary_expression", "parenthesized_expression")
ENCLOSING = {"MatchArm": "match_expression", "StructField": "struct_expression"}


def ancestors(node):
    while node is not None:
        yield node
        node = node.parent


def place_of(tree, mutant):
    """The expression or function body that holds a mutant, or None if no switch can stand there."""
    node = tree.root_node.named_descendant_for_byte_range(mutant.start, mutant.end)
    if mutant.genre == "FnValue":
        function = next(n for n in ancestors(node) if n.type == "function_item")
        result = function.child_by_field_name("return_type")
        # An opaque type cannot be two types at once. `switch` gets round that only where it is the whole result.
        return None if result and b"<impl Iterator" in result.text else function.child_by_field_name("body")
    scopes = ("closure_expression", "function_item", "const_item", "static_item")
    if next(n.type for n in ancestors(node) if n.type in scopes) in ("const_item", "static_item"):
        return None
    if mutant.genre in ENCLOSING:
        return next(n for n in ancestors(node) if n.type == ENCLOSING[mutant.genre])
    # A new operator may bind more or less tightly, so take in the whole chain. That goes past parentheses, since a
    # switch under a minus would be given the type of the result.
    while node.parent.type in OPERATIONS:
        node = node.parent
    return node


def one_line(text):
    return re.sub(rb"\s*\n\s*", b" ", re.sub(rb"(?m)^\s*//.*$|\\\n\s*", b"", text))


def switch(node, original, mutants, source):
    """The text for a node: `original`, unless one of these mutants is in force."""
    at = AT % mutants[0].number
    if mutants[0].genre == "FnValue" and mutants[0].replacement.startswith(b"::std::iter::"):
        arm = b"%d => Some(Vec::from_iter(%s)), // mutant %d\n"
        items = b"".join(arm % (m.number, m.replacement, m.number) for m in mutants)
        return b"{ crate::kernel::switch::instead(%s, match %s {\n%s_ => None }) }" % (original, at, items)
    if mutants[0].genre == "FnValue":
        exits = b"".join(b"%d => return %s, // mutant %d\n" % (m.number, m.replacement, m.number) for m in mutants)
        return b"{ match %s {\n%s_ => {} } %s }" % (at, exits, original)
    arms = b""
    for m in mutants:
        after = source[m.end : node.end_byte]
        after = after.removeprefix(b",") if m.genre in ENCLOSING else after
        changed = one_line(source[node.start_byte : m.start] + m.replacement + after)
        arms += b"%d => %s, // mutant %d\n" % (m.number, changed, m.number)
    # The original comes first, so that it sets the type and a mutant of another type gets the error.
    numbers = b" | ".join(b"%d" % m.number for m in mutants)
    first = b"in_force if !matches!(in_force, %s) => %s,\n" % (numbers, original)
    return b"(match %s { %s%s_ => unreachable!() })" % (at, first, arms)


def with_switches(source, mutants):
    """The new source, and the site of each mutant that is in it."""
    tree, placed = PARSER.parse(source), collections.defaultdict(list)
    for mutant in mutants:
        if node := place_of(tree, mutant):
            placed[node.id].append(mutant)

    def render(node):
        text, done = b"", node.start_byte
        for child in node.children:
            text += source[done : child.start_byte] + render(child)
            done = child.end_byte
        text += source[done : node.end_byte]
        return switch(node, text, placed[node.id], source) if node.id in placed else text

    return render(tree.root_node), {m: group[0].number for group in placed.values() for m in group}
