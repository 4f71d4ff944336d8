import copy
import gc
import multiprocessing
import os
import pickle
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from curves import NODE, endless

import acnode
from acnode import Context, Curve


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


def once_running(context, action):
    thread = threading.Thread(target=lambda: (wait_until(lambda: context.progress), action()))
    thread.start()
    return thread


def helper_threads():
    return {thread for thread in threading.enumerate() if thread.name == "acnode"}


def cycles(curve):
    return curve.topology().cycle_count


def test_limits_hold_inside_the_block_alone():
    curve = endless()
    with Context(time_limit=0.02), pytest.raises(TimeoutError):
        curve.topology()
    with Context(memory_budget=1000), pytest.raises(acnode.LimitError, match="memory"):
        curve.topology()
    spline = Curve.bezier([[0, 0], [3, 1], [-1, 1], [2, 0]])
    with Context(filters=False, threads=1):
        assert spline.topology().tiers["filtered_spans"] == 0
    assert spline.topology().tiers["filtered_spans"] == 1


def test_another_thread_can_watch_and_cancel():
    curve = endless()
    with Context() as context:
        assert context.progress is None
        thread = once_running(context, context.cancel)
        with pytest.raises(acnode.CancelledError):
            curve.topology()
        thread.join()
        with pytest.raises(acnode.CancelledError):
            NODE.topology()
        context.reset()
        assert cycles(NODE) == 1


def test_ctrl_c_stops_the_computation_itself():
    curve, before = endless(), helper_threads()
    # A shell starts background jobs with SIGINT ignored.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with Context() as context:
        with pytest.raises(KeyboardInterrupt):
            once_running(context, lambda: os.kill(os.getpid(), signal.SIGINT))
            curve.topology()
        gc.collect()
        wait_until(lambda: helper_threads() <= before)
        assert cycles(NODE) == 1
    signal.signal(signal.SIGINT, previous)


def test_threads_share_a_curve_and_a_context():
    context = Context(threads=1)

    def work(_):
        with context:
            return NODE.topology().to_json(digits=40)

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(work, range(40))) == {work(None)}


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_child_can_compute():
    assert cycles(NODE) == 1
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(cycles, [NODE]).get(60) == 1


def test_handles_are_freed_without_the_cycle_collector(monkeypatch):
    freed, free = [], acnode._raw.Topology._free
    gc.collect()
    monkeypatch.setattr(acnode._raw.Topology, "_free", lambda handle: freed.append(free(handle)))
    vertex = NODE.topology().vertices[0]
    assert vertex.degree > 0 and not freed
    del vertex
    wait_until(lambda: freed)
    assert len(freed) == 1


def test_copies_share_a_handle_and_pickles_refuse_it():
    for result in [NODE.topology(), NODE.draw(), NODE.exact_point(2)[0]]:
        assert copy.copy(result)._handle is copy.deepcopy(result)._handle is result._handle
        with pytest.raises(TypeError, match="to_json"):
            pickle.dumps(result)
