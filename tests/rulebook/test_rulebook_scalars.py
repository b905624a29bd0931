import pytest

import hullrules

BOOK = """
format: 1
id: trial
title: Trial
vocabulary:
  vessel:
    ice: {type: flag, title: Works in ice}
tables:
  factor: {grade: convention, rows: ROWS}
sections:
  - for: vessel
    grade: convention
    inputs:
      ice: {from: ice, default: DEFAULT}
    values:
      in_ice: {formula: ice}
"""


def checked(folder, default="false", rows="{1: 5}"):
    book, vessel = folder / "trial.yaml", folder / "vessel.yaml"
    book.write_text(BOOK.replace("DEFAULT", default).replace("ROWS", rows), encoding="utf-8")
    vessel.write_text("name: Tern", encoding="utf-8")
    return hullrules.check(vessel, book).results[0]


@pytest.mark.parametrize(("default", "flag"), [("NO", False), ("yes", True), ("True", True)])
def test_the_default_of_a_flag_is_typed_by_its_field(tmp_path, default, flag):
    assert checked(tmp_path, default).values[0].value is flag


def test_one_number_spelt_twice_is_a_repeated_key(tmp_path):
    with pytest.raises(hullrules.HullrulesError, match=r"keys 1 and 1\.0 are the same number"):
        checked(tmp_path, rows="{1: 5, 1.0: 6}")
    assert checked(tmp_path, rows='{"1.1": 5, "1.10": 6}').verdict == "not_applicable"


def test_a_chapter_is_read_whatever_the_case_of_its_suffix(tmp_path):
    folder, vessel = tmp_path / "trial", tmp_path / "vessel.yaml"
    folder.mkdir()
    main = BOOK.replace("DEFAULT", "false").replace("ROWS", "{1: 5}")
    chapter = "sections: [{for: vessel, grade: convention, checks: {icebound: {require: ice}}}]"
    (folder / "rulebook.yaml").write_text(main, encoding="utf-8")
    (folder / "ICE.YAML").write_text(chapter, encoding="utf-8")
    vessel.write_text("name: Tern", encoding="utf-8")
    assert hullrules.check(vessel, folder).verdict == "fail"
