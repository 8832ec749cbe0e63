import errno
import os

import pytest

from coverpatch import InputError
from coverpatch.files.output import same_file, whole_file, write_whole

posix = pytest.mark.skipif(os.name != "posix", reason="needs links, modes and pipes")


@pytest.mark.parametrize(
    ("fault", "seen"),
    [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(errno.ENOSPC, "disk full"), InputError)],
)
def test_a_broken_write_leaves_the_old_file_and_no_other(tmp_path, fault, seen):
    path = tmp_path / "result.csv"
    path.write_text("old")
    with pytest.raises(seen), whole_file(path) as file:
        file.write(b"half")
        raise fault
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "cause"), [(".", "a folder"), ("no/a.csv", "does not exist"), ("a" * 999, "written")]
)
def test_an_impossible_output_is_bad_input(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        write_whole(tmp_path / name, "text")


@posix
def test_a_link_and_the_files_mode_survive(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.write_text("old")
    real.chmod(0o640)
    link.symlink_to(real)
    write_whole(link, "new")
    assert same_file(link, real)
    assert (real.read_text(), real.stat().st_mode & 0o777) == ("new", 0o640)


@posix
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    write_whole(pipe, "text")
    assert os.read(reader, 10) == b"text"
    os.close(reader)
