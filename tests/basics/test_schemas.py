from hullrules.basics.schemas import schema_problems
from hullrules.basics.yaml_nodes import read_yaml


def test_the_search_for_errors_stops_and_says_so():
    problems = schema_problems(read_yaml(f"panels: [{'[],' * 5000}]", "v.yaml"), "vessel")
    assert len(problems) == 1001 and "more errors" in problems[-1].cause
