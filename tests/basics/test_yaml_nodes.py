import pytest

from hullrules import HullrulesError
from hullrules.basics.yaml_nodes import read_yaml


def test_an_empty_text_under_an_escaped_key_is_no_cut_value():
    assert read_yaml('{"m\\u00b2": ""}', "v.json") == {"m²": ""}


def test_too_many_entries_are_refused_in_any_document():
    with pytest.raises(HullrulesError, match="more than the limit of 1,000,000 entries"):
        read_yaml(f"a: [{'a,' * 1_000_000}]", "rulebook.yaml")
