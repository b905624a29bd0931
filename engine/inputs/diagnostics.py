"""The problems and warnings that are collected while files are read."""

from dataclasses import dataclass, field

from ..basics.errors import Place, Problem


@dataclass(slots=True)
class Diagnostics:
    """`problems` make a vessel file unusable; `warnings` are shown beside the results."""

    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def refuse(self, place: Place | None, cause: str, fix: str) -> None:
        self.problems.append(Problem(place, cause, fix))

    def warn(self, place: Place | None, cause: str, fix: str) -> None:
        self.warnings.append(Problem(place, cause, fix))
