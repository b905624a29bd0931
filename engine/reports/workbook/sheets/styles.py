"""How the workbook looks."""

from ....basics.verdicts import Verdict

Style = dict[str, object]

FONT: Style = {"font_name": "Arial", "font_size": 10}
INK, GREY, AMBER = "#1F3A5F", "#66707A", "#E0B100"
_RULED: Style = {"bottom": 1, "bottom_color": "#DDE1E6", "valign": "top"}

TITLE: Style = {"bold": True, "font_size": 18, "font_color": INK, "valign": "vcenter"}
BANNER: Style = TITLE | {"font_size": 12}
HEADING: Style = {"bold": True, "font_color": INK, "bottom": 1, "bottom_color": INK}
HEADER: Style = {"bold": True, "bg_color": INK, "font_color": "white", "valign": "top"}
HEADER |= {"text_wrap": True}
HEADER_CENTRED: Style = HEADER | {"align": "center"}
HEADER_RIGHT: Style = HEADER | {"align": "right"}
HEADER_INDENTED: Style = HEADER | {"align": "left", "indent": 1}
SUBHEADER: Style = {"bg_color": "#E6ECF3", "font_color": INK, "font_size": 9, "text_wrap": True}
SUBHEADER |= {"valign": "top"}
PROSE: Style = {"text_wrap": True, "valign": "top"}
TEXT: Style = _RULED | {"text_wrap": True}
LINE: Style = _RULED
NAME: Style = _RULED | {"bold": True, "text_wrap": True}
ASIDE: Style = TEXT | {"font_color": GREY}
INDENT: Style = {"align": "left", "indent": 1}
UNIT: Style = _RULED | INDENT | {"font_color": GREY}
CODE: Style = TEXT | {"font_name": "Courier New", "font_size": 9}
LINK: Style = _RULED | {"font_color": "#1557A0", "underline": 1}
CAUTION: Style = PROSE | {"font_color": "#8A4B00", "bold": True}
RIGHT: Style = _RULED | {"align": "right"}
FIGURE: Style = RIGHT | {"num_format": "[>=100]0.0#;[>=0.01]0.0###;0.0######"}
CLOSE_FIGURE: Style = {"num_format": "0.0#######"}
FLAG: Style = RIGHT | {"num_format": '"TRUE";"TRUE";"FALSE"'}
RATIO: Style = RIGHT | {"num_format": "[<0.995]0.00;[>1.005]0.00;0.00######"}
VERDICT: Style = _RULED | {"align": "center", "bold": True}
BIG_VERDICT: Style = {"align": "center", "valign": "vcenter", "bold": True, "font_size": 14}
BESIDE_VERDICT: Style = {"valign": "vcenter", "bold": True, "font_color": "#8A4B00"} | INDENT
FIXED: Style = {"bg_color": "#E8E4F4", "italic": True}
INPUT: Style = {"bg_color": "#FFF9E0", "font_color": "#0033CC", "locked": False, "align": "right"}
INPUT |= {"border": 1, "border_color": "#E3D9A8", "valign": "top"}
# As text, an id such as 007 or =1+1 stays as it was typed.
INPUT_TEXT: Style = INPUT | {"num_format": "@"}

VERDICT_COLOURS: dict[Verdict, Style] = {
    Verdict.FAIL: {"bg_color": "#F8D3D0", "font_color": "#9C0006"},
    Verdict.INCOMPLETE: {"bg_color": "#FFE3B3", "font_color": "#7A4300"},
    Verdict.OUT_OF_SCOPE: {"bg_color": "#DCE3F5", "font_color": "#2B3F87"},
    Verdict.PASS: {"bg_color": "#D5EDD9", "font_color": "#14602A"},
    Verdict.NOT_APPLICABLE: {"font_color": GREY},
}
GAP_COLOURS: list[Style] = [
    {"font_color": "#8B949E"},
    VERDICT_COLOURS[Verdict.FAIL],
    VERDICT_COLOURS[Verdict.INCOMPLETE],
]
