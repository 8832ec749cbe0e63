import itertools
from concurrent.futures import Executor, Future, ThreadPoolExecutor

from threadpoolctl import threadpool_info, threadpool_limits

from coverpatch.studies.execution import MOST_TASKS_IN_FLIGHT, in_order


class FirstOnly(Executor):
    """Runs its first task, and leaves the others waiting."""

    def __init__(self):
        self.futures = []

    def submit(self, function, *arguments):
        self.futures.append(Future())
        if len(self.futures) == 1:
            self.futures[0].set_result(function(*arguments))
        return self.futures[-1]


def test_endless_work_is_read_only_so_far_ahead_and_is_cancelled_on_closing():
    executor = FirstOnly()
    results = in_order(str, itertools.count(), executor, per_task=3)
    assert list(itertools.islice(results, 3)) == ["0", "1", "2"]
    assert len(executor.futures) == MOST_TASKS_IN_FLIGHT
    results.close()
    assert all(future.cancelled() for future in executor.futures[1:])


def test_results_keep_their_order():
    with ThreadPoolExecutor(4) as pool:
        assert list(in_order(abs, range(0, -999, -1), pool, per_task=2)) == list(range(999))


def test_tasks_have_one_blas_thread_and_the_setting_comes_back():
    def threads(_=None):
        return min(library["num_threads"] for library in threadpool_info())

    with threadpool_limits(2):
        before = threads()
        assert set(in_order(threads, range(2), None)) == {1}
        assert threads() == before
