"""A real French locale: a newer C library ignores LANGUAGE in the locale C.UTF-8."""

import atexit
import functools
import shutil
import subprocess
import tempfile

from session import BUILD


@functools.cache
def french() -> dict[str, str]:
    """Variables for the environment."""
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder)
    subprocess.run(["localedef", "-i", "fr_FR", "-f", "UTF-8", f"{folder}/fr_FR.UTF-8"], check=True)
    return {"LOCPATH": folder, "LC_ALL": "fr_FR.UTF-8", "NESTWORK_LOCALEDIR": str(BUILD / "po")}
