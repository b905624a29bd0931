"""Files from strangers: what they may read, and how soon too much is refused."""

import os
import subprocess
import sys
import zipfile

import pytest
from inputs.reading import values, write_ods, write_xlsx, write_zip

from hullrules.basics import limits

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links and pipes")
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's cap on memory")

MEMORY_CAP = 1_000_000_000
PROCESSOR_SECONDS = 30
CAPPED = f"""
import pathlib, resource, sys
resource.setrlimit(resource.RLIMIT_AS, ({MEMORY_CAP}, {MEMORY_CAP}))
resource.setrlimit(resource.RLIMIT_CPU, ({PROCESSOR_SECONDS}, {PROCESSOR_SECONDS}))
from hullrules.basics.errors import HullrulesError
path = pathlib.Path(sys.argv[1])
try:
    if path.stem == "rules":
        from hullrules.rulebook.build import build_model
        from hullrules.rulebook.library import gather
        build_model(gather(path))
    else:
        from hullrules.basics.vocabulary_files import shared_vocabulary
        from hullrules.inputs.vessel.vessel_file import open_vessel, read_vessel
        read_vessel(open_vessel(path), shared_vocabulary())
    print("accepted")
except HullrulesError as error:
    print(ascii(str(error)[:2000]))
"""


def read_under_caps(path):
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-c", CAPPED, path]
    done = subprocess.run(command, capture_output=True, text=True, env=environment, timeout=600)
    assert done.returncode == 0, done.stderr[-2000:]
    return done.stdout


def test_only_its_own_folder_is_read(desk):
    other = desk.write("other/t.csv", "volume\n3\n")
    desk.write("boat-2/t.csv", "volume\n3\n")
    for name in ("../other/t.csv", other, "..\\other\\t.csv", "../boat-2/t.csv", "../absent.csv"):
        desk.write("boat/vessel.yaml", f"spaces: {name}")
        assert "outside the folder" in desk.refusal("open", "boat/vessel.yaml")
    desk.write("boat/vessel.yaml", "spaces: ../other/t.csv")
    vessel = desk.open("boat/vessel.yaml", allow=[other.parent])
    assert values(vessel, "spaces.volume") == [3]
    assert vessel.dataset.table("spaces").origin("volume", 0).short == "../other/t.csv:2"


@posix_only
def test_links_and_pipes(desk):
    other = desk.write("other/t.csv", "volume\n3\n")
    boat = desk.write("boat/own.csv", "volume\n4\n").parent
    (boat / "out.csv").symlink_to(other)
    (boat / "out").symlink_to(other.parent)
    (boat / "loop.csv").symlink_to("loop.csv")
    os.mkfifo(boat / "pipe.csv")
    for name, message in {
        "out.csv": "outside the folder",
        "out/t.csv": "outside the folder",
        "out/../other/t.csv": "outside the folder",
        "loop.csv": "there is no file",
        "pipe.csv": "not a regular file",
        ".": "not a regular file",
        '"a\\0b"': "is not a valid file name",
    }.items():
        desk.write("boat/vessel.yaml", f"spaces: {name}")
        assert message in desk.refusal("open", "boat/vessel.yaml"), name
    (desk.folder / "shortcut").symlink_to(boat)
    desk.write("boat/vessel.yaml", "spaces: own.csv")
    assert values(desk.open("shortcut/vessel.yaml"), "spaces.volume") == [4]


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 15)
)
DOCUMENTS = {
    "size": (lambda: "#" * (limits.YAML_BYTES + 1), "larger than the limit"),
    "nesting": (lambda: "a: " + "[" * 100 + "]" * 100, "nested deeper than the limit"),
    "endless nesting": (lambda: "a: " + "[" * 100_000, " nest"),
    "aliases": (lambda: ALIAS_BOMB, "aliases repeat more than the limit"),
}
VESSELS = {
    "entries": (lambda: f"panels: [{'a,' * (limits.YAML_BYTES // 2 - 9)}]", "more than the limit"),
    "number": (lambda: "vessel: {beam: 1e999999999}", "within the limit"),
    "power": (lambda: "vessel: {beam: 9^9^9^9}", "not a number"),
    "unit": (lambda: f"vessel: {{beam: 1 {'km^9*' * 9999}m}}", "not a number"),
    "files": (lambda: f"spaces: [{'t.csv, ' * 20_000}]", "1,000 files and sheets"),
    "absent files": (lambda: f"spaces: [{'u.csv, ' * 20_000}]", "1,000 files and sheets"),
}
TABLES = {
    "bytes": (lambda: "x" * (limits.TABLE_BYTES + 1), "larger than the limit"),
    "rows": (lambda: "x\n" + "1\n" * 10_000_000, "limit of 500,000 rows"),
    "cells": (lambda: "x,y\n" + ("1," * 500 + "\n") * 40_000, "limit of 5,000,000 cells"),
    "aligned cells": (lambda: ("12  " * 500 + "\n") * 20_000, "limit of 5,000,000 cells"),
    "columns": (lambda: "a," * 100_000, "limit of 1,000 columns"),
    "ragged": (lambda: "a," * 900 + "\n" + "1,1\n" * 100_000, "limit of 5,000,000 cells"),
    "cell": (lambda: 'id,x\n"' + "a" * 10_000_000 + '",1', "a cell is longer than the limit"),
    "line": (lambda: "a " * 5_000_000, "a line is longer than the limit"),
}


def rulebook(*formulas, functions=""):
    entries = "".join(f"      v{n}: {{formula: '{text}'}}\n" for n, text in enumerate(formulas))
    section = f"  - for: vessel\n    grade: convention\n    values:\n{entries}"
    return f"format: 1\nid: a\ntitle: A\n{functions}sections:\n{section}"


DOUBLING = "functions:\n  f0: {arguments: [x], formula: x, grade: convention}\n" + "".join(
    f"  f{n}: {{arguments: [x], formula: f{n - 1}(x) + f{n - 1}(x), grade: convention}}\n"
    for n in range(1, 60)
)
RULEBOOKS = {
    "length": (lambda: rulebook("1+" * 500_000 + "1"), "longer than the limit"),
    "brackets": (lambda: rulebook("(" * 9000 + "1" + ")" * 9000), "deeper than the limit"),
    "signs": (lambda: rulebook("-" * 19_000 + "1"), "deeper than the limit"),
    "tower": (lambda: rulebook("9^9^9^9"), "larger than the limit"),
    "exponent": (lambda: rulebook("1e999999999"), "larger than the limit"),
    "doubling": (lambda: rulebook("f59(1)", functions=DOUBLING), "limit"),
    "code": (lambda: rulebook('__import__("math").pi'), "syntax error"),
    "chain": (lambda: rulebook("1", *(f"v{n} + 1" for n in range(1500))), "accepted"),
}


@linux_only
@pytest.mark.parametrize("case", DOCUMENTS | VESSELS)
def test_a_vessel_file_past_a_limit(desk, case):
    make, message = (DOCUMENTS | VESSELS)[case]
    desk.write("t.csv", "volume\n1\n")
    assert message in read_under_caps(desk.write("vessel.yaml", make()))


@linux_only
@pytest.mark.parametrize("case", TABLES)
def test_a_table_past_a_limit(desk, case):
    make, message = TABLES[case]
    table = desk.write("t.csv", make())
    assert message in read_under_caps(desk.write("vessel.yaml", "panels: t.csv"))
    table.unlink()


@linux_only
@pytest.mark.parametrize("case", DOCUMENTS | RULEBOOKS)
def test_a_rulebook_past_a_limit(desk, case):
    make, message = (DOCUMENTS | RULEBOOKS)[case]
    assert message in read_under_caps(desk.write("rules.yaml", make()))


@linux_only
def test_a_matrix_counts_by_its_cells(desk):
    desk.write("t.csv", "displacement" + ",1°" * 900 + "\n" + ("1," * 900 + "1\n") * 600)
    assert "500,000 rows" in read_under_caps(desk.write("vessel.yaml", "cross_curves: t.csv"))


def unpacks_too_large(path):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("content.xml", "w") as part,
    ):
        for _ in range(limits.UNPACKED_BYTES // 1_000_000 + 1):
            part.write(b" " * 1_000_000)


def with_content(content):
    return lambda path: write_zip(path, {"content.xml": content()})


def with_repeats(rows, columns, cell="<text:p>1</text:p>"):
    row = (
        f'<table:table-row table:number-rows-repeated="{rows}"><table:table-cell '
        f'table:number-columns-repeated="{columns}">{cell}</table:table-cell></table:table-row>'
    )
    return lambda path: write_ods(path, {"panels": [["x"], row.encode()]})


def with_far_corner(path):
    def corner(book):
        book["panels"]["XFD1048576"] = "Note: the end"

    write_xlsx(path, {"panels": [["x"], [1]]}, corner)


WORKBOOKS = {
    "unpacked": (unpacks_too_large, "limit of 100,000,000 unpacked bytes"),
    "parts": (
        lambda path: write_zip(path, dict.fromkeys(map(str, range(6000)), "")),
        "5,000 parts",
    ),
    "entities": (with_content(lambda: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "document type"),
    "nesting": (with_content(lambda: "<a>" * 1_000_000), "nested deeper than the limit"),
    "tag": (with_content(lambda: f'<a b="{"c" * 20_000_000}"/>'), "over the limit"),
    "sheets": (with_content(lambda: f"<a>{'<table/>' * 100_000}</a>"), "1,000 files and sheets"),
    "repeats": (with_repeats(1_000_000, 16_000), "limit of 5,000,000 cells"),
    "long repeats": (with_repeats(400_000, 1, f"<text:p>{'a' * 99_999}</text:p>"), "cells"),
    "empty repeats": (with_repeats(1_000_000, 16_000, ""), "accepted"),
    "far corner": (with_far_corner, "accepted"),
}


@linux_only
@pytest.mark.parametrize("case", WORKBOOKS)
def test_a_workbook_past_a_limit(desk, case):
    write, message = WORKBOOKS[case]
    write(desk.folder / "book.xlsx")
    assert message in read_under_caps(desk.folder / "book.xlsx")
