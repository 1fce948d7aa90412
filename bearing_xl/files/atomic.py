"""Write a file whole or not at all."""

import os
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from uuid import uuid4

from bearing_xl.declare.errors import BearingError


def refuse_existing(target: Path) -> None:
    """Stop before any work is done if `target` would be overwritten unasked."""
    if target.exists():
        raise BearingError(
            f"{target} already exists; choose another name", flags=", or add --force to replace it"
        )


@contextmanager
def written_whole(target: Path, *, overwrite: bool = False) -> Iterator[Path]:
    """Yield a scratch path that becomes `target` only if the block finishes."""
    if target.is_dir():
        raise BearingError(f"{target} is a folder; give a file name")
    if not target.parent.is_dir():
        raise BearingError(f"the folder {target.parent} does not exist")
    if not overwrite:
        refuse_existing(target)
    # A rename would replace it all the same.
    if target.exists() and not (target.stat().st_mode & stat.S_IWUSR and os.access(target, os.W_OK)):
        raise BearingError(f"{target} is read-only, so it was left as it is; choose another name")
    target = target.resolve()
    # Beside the target, because a rename is atomic only within one file system.
    scratch = target.with_name(f".partial-{uuid4().hex[:12]}{target.suffix}")
    try:
        yield scratch
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        if target.exists():
            if not overwrite:
                refuse_existing(target)
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except PermissionError as error:
        raise BearingError(f"cannot write {target}: it is read-only, or open in another program") from error
    except OSError as error:
        if error.filename and Path(error.filename) != scratch:
            raise
        raise BearingError(f"cannot write {target}: {error.strerror or error}") from error
    finally:
        scratch.unlink(missing_ok=True)
