"""What stands round a table or beside a figure is never lost without a word."""

import pytest
from inputs.reading import doubts, values, warnings, write_ods, write_xlsx

PANELS = "id,zone,short_side,thickness\nA,bottom,400,5\n"
KN = "displacement,10,20,30\n100,1,2,3\n200,1,2,3\n"


@pytest.mark.parametrize(
    "last",
    [
        "NB 1,,900 mm,1 mm",
        "# 2,,900 mm,1 mm",
        "\nFrame 3: aft,,900 mm,",
        "\nbig aft bottom panel to port,,2' 6\",",
        "\nTank 2: aft,side,,",
        "\nwheelhouse front upper panel port side,side,,",
    ],
)
def test_a_last_row_whose_id_reads_like_a_note_is_a_row(desk, last):
    vessel = desk.table(f"{PANELS}{last}\n")
    assert values(vessel, "panels.id") == ["A", last.strip().partition(",")[0]]


@pytest.mark.parametrize("last", ["Drawn by: the yard,,,Page one", "Note: all plates,,,5 mm"])
def test_a_footer_of_several_cells_is_still_a_note(desk, last):
    assert values(desk.table(f"{PANELS}\n{last}\n"), "panels.id") == ["A"]


def test_a_labelled_figure_under_the_table_is_a_note_with_a_warning(desk):
    vessel = desk.table(f"{PANELS}Thinnest:,,,5 mm\n")
    assert values(vessel, "panels.id") == ["A"]
    assert "'Thinnest:' was read as a note" in warnings(vessel)


@pytest.mark.parametrize("title", ["Panels (all in inches)", "Unit: inch", ",,in,in"])
def test_a_title_gives_the_unit(desk, title):
    vessel = desk.table(f"{title}\n{PANELS}")
    assert values(vessel, "panels.thickness") == [127]
    assert "as this note says" in warnings(vessel)


@pytest.mark.parametrize("title", ["Plating, inches", "Plating / cm", "In inches"])
def test_a_unit_that_a_title_only_mentions_gets_a_warning(desk, title):
    vessel = desk.table(f"{title}\n{PANELS}")
    assert values(vessel, "panels.thickness") == [5]
    assert "but we read short_side in mm, thickness in mm" in warnings(vessel)


@pytest.mark.parametrize("title", ["Plating of a 30 ft sloop", "Yard number 12, built in Vigo"])
def test_an_everyday_title_gets_no_warning(desk, title):
    assert warnings(desk.table(f"{title}\n{PANELS}")) == ""


@pytest.mark.parametrize(("title", "size"), [("KN [ft]", 0.3048), (",Heel (deg),,", 1), ("KN", 1)])
def test_a_name_alone_over_a_matrix_is_its_title(desk, title, size):
    vessel = desk.table(f"{title}\n{KN}", "cross_curves")
    assert values(vessel, "cross_curves.heel") == [10, 20, 30] * 2
    assert values(vessel, "cross_curves.kn") == pytest.approx([size, 2 * size, 3 * size] * 2)


@pytest.mark.parametrize(
    "content", ["Heel,deg,0,10,20\nGZ,ft,0,1,2\n", "Heel,0,10,20,[deg]\nGZ,0,1,2,[ft]\n"]
)
def test_a_table_on_its_side_with_a_column_of_units(desk, content):
    vessel = desk.table(content, "gz_curves", "every_row: {condition: a}", "conditions: [{id: a}]")
    assert values(vessel, "gz_curves.heel") == [0, 10, 20]
    assert values(vessel, "gz_curves.gz") == [0, 0.3048, 0.6096]


def test_units_hold_for_a_figure_given_for_every_row(desk):
    vessel = desk.table("id\nA\n", options="every_row: {thickness: 1}, units: {thickness: in}")
    assert values(vessel, "panels.thickness") == [25.4]


@pytest.mark.parametrize(
    "content",
    [
        "All dimensions in feet\nLOA,20\nbeam,2 m\n",
        "name,value\nLOA,20\nbeam,2 m\nNote: lengths in feet\n",
        "Dimensions in feet\nLOA,beam,speed\n20,2 m,5\n",
    ],
)
def test_a_note_gives_the_unit_of_particulars(desk, content):
    vessel = desk.read(content, "boat.csv")
    assert values(vessel, "vessel.length_overall") == [pytest.approx(6.096)]
    assert values(vessel, "vessel.beam") == [2]
    assert "we read length_overall in feet" in warnings(vessel)


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("LOA,20,as built,ft\nbeam,5\n", "mentions ft, but we read length_overall in m"),
        ("name,value,notes\nLOA,20,in feet\n", "mentions feet, but we read length_overall in m"),
        ("name,value (ft)\nLOA,20\n", "mentions ft, but we read length_overall in m"),
        ("LOA,20\ndepth,2\nbeam: 5 m\n", "'beam: 5 m' was read as a note"),
    ],
)
def test_what_the_particulars_say_in_passing_gets_a_warning(desk, content, warning):
    vessel = desk.read(content, "boat.csv")
    assert (vessel.name, values(vessel, "vessel.length_overall")) == ("boat", [20])
    assert warning in warnings(vessel)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("LOA,20,m,beam,5,m\ndepth,2,m\n", "'beam' is on the row of length_overall"),
        ("name,value,notes\nLOA,9,5\nbeam,3,\n", "there are two values, '9' and '5'"),
    ],
)
def test_a_figure_beside_a_particular_is_refused(desk, content, cause):
    assert cause in desk.refusal("read", content, "boat.csv")


@pytest.mark.parametrize(
    ("code", "millimetres"),
    [
        ('0.00" in"', 50.8),
        ('# ?/?\\"', 50.8),
        ("0\\ \\c\\m;[Red]0", 20),
        ('General "cm"', 20),
        ('0 "approx"', 2),
        ('0.000," m"', 2),
    ],
)
def test_the_unit_that_a_number_format_shows_is_the_cells_own(desk, code, millimetres):
    def set_format(book):
        book["panels"]["B2"].number_format = code

    write_xlsx(desk.folder / "boat.xlsx", {"panels": [["id", "thickness"], ["A", 2]]}, set_format)
    assert values(desk.open("boat.xlsx"), "panels.thickness") == [millimetres]


@pytest.mark.parametrize(("shown", "millimetres"), [("2,00 in", 50.8), ("0.002 m", 2)])
def test_the_unit_that_an_ods_cell_shows_is_its_own(desk, shown, millimetres):
    start = '<table:table-cell office:value-type="float" office:value="2">'
    cell = f"{start}<text:p>{shown}</text:p></table:table-cell>".encode()
    write_ods(desk.folder / "boat.ods", {"panels": [["id", "thickness"], ["A", cell]]})
    assert values(desk.open("boat.ods"), "panels.thickness") == [millimetres]


def test_a_row_with_units_above_the_header_is_refused(desk):
    assert "above the header" in desk.refusal("table", f"B,side,900 mm,1 mm\n{PANELS}")


@pytest.mark.parametrize(
    ("header", "size"),
    [
        ("Displacement,Heel,,\n,10,20,30", 1),
        ("Displacement,Heel angle (deg),,\n(t),10,20,30", 1),
        ("Displacement,KN (ft),,\nDisplacement,10,20,30", 0.3048),
        ("Displacement,10,20,30\nt,ft,,", 0.3048),
        ("Displacement (t) / Heel (deg),10,20,30", 1),
    ],
)
def test_headers_of_a_matrix(desk, header, size):
    vessel = desk.table(f"{header}\n100,1,2,3\n", "cross_curves")
    assert values(vessel, "cross_curves.displacement") == [100] * 3
    assert values(vessel, "cross_curves.heel") == [10, 20, 30]
    assert values(vessel, "cross_curves.kn") == pytest.approx([size, 2 * size, 3 * size])


def test_a_radius_given_as_camber_gets_a_warning(desk):
    vessel = desk.table("id,short_side,camber\nA,400,1500\nB,400,-50\n")
    assert ["not a radius" in each.mend for each in doubts(vessel.files[0])] == [True]
