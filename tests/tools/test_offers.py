"""The site never offers a file that is older than what it was made from."""

import os

from tools.site.downloads import is_current


def written(path, time):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch()
    os.utime(path, (time, time))
    return path


def test_a_file_is_current_until_a_source_changes(tmp_path):
    sources = [tmp_path / "src", written(tmp_path / "settings", 100)]
    assert not is_current(tmp_path / "built", sources)
    built = written(tmp_path / "built", 200)
    written(tmp_path / "src" / "__pycache__" / "a.pyc", 300)
    assert is_current(built, sources)
    written(tmp_path / "src" / "deep" / "a.py", 300)
    assert not is_current(built, sources)
    assert not is_current(built, [written(tmp_path / "settings", 300)])
