"""The shipped examples, each analysed once for all the tests of outputs."""

from functools import cache

from coverpatch.cli.example import examples
from coverpatch.files.design_reader import parse_draft
from coverpatch.models.analysis import analyze_quietly


def example_design(name):
    return parse_draft(examples()[name]).design()


@cache
def analysed(name, model="transmission-line"):
    return analyze_quietly(example_design(name), model)
