"""Reading files of limited size, and writing them atomically."""

import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import Place, refusal


def package_folder(name: str) -> Path:
    """Return `rulebooks` or `schemas`: inside the package, or beside it in a checkout."""
    engine = Path(__file__).resolve().parent.parent
    return engine / name if (engine / name).is_dir() else engine.parent / name


def read_bytes(path: Path, max_bytes: int, shown: str | None = None) -> bytes:
    """Return the content of a regular file of limited size."""
    place = Place(shown or str(path))
    try:
        # Checked before opening, because opening a pipe could block for ever.
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise refusal(place, "this is not a regular file", "Name a file.")
        if status.st_size > max_bytes:
            raise refusal(
                place,
                f"the file is larger than the limit of {max_bytes / 1e6:g} MB",
                "Split it, or keep long tables in CSV files of their own.",
            )
        return path.read_bytes()
    except FileNotFoundError:
        raise refusal(place, "there is no such file", "Check the name and the folder.") from None
    except (OSError, ValueError) as error:
        raise refusal(
            place, f"cannot read the file: {_reason(error)}", "Check its name and permissions."
        ) from None


def decode_unicode(data: bytes, file: str) -> str:
    """Return the text of a UTF-8 file, or of a UTF-16 or UTF-32 file with a byte order mark."""
    encoding = "utf-8-sig"
    if data.startswith((b"\xff\xfe\0\0", b"\0\0\xfe\xff")):
        encoding = "utf-32"
    elif data.startswith((b"\xff\xfe", b"\xfe\xff")):
        encoding = "utf-16"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(file, data.count(b"\n", 0, error.start) + 1)
        raise refusal(place, "the text is not UTF-8", "Save the file as UTF-8.") from None


@contextmanager
def atomic_path(target: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a path to write, which is renamed to `target` only when it is complete.

    Refuses a target that is one of `inputs`, or that is not a regular file.
    """
    place = Place(str(target))
    partial = target.parent / f".{target.name}.{os.urandom(6).hex()}.partial"
    try:
        if target.exists():
            if not target.is_file():
                raise refusal(place, "this is not a regular file", "Name a file to write.")
            if any(path.exists() and target.samefile(path) for path in inputs):
                raise refusal(place, "the output would replace an input", "Choose another name.")
        target.parent.mkdir(parents=True, exist_ok=True)
        yield partial
        partial.replace(target)
    except OSError as error:
        raise refusal(
            place,
            f"cannot write the file: {_reason(error)}",
            "Check the folder, its permissions and the free space.",
        ) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def write_atomically(target: Path, data: bytes, inputs: Iterable[Path] = ()) -> None:
    with atomic_path(target, inputs) as partial:
        partial.write_bytes(data)


def _reason(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()
