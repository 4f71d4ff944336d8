"""Settings for calls, and how Ctrl-C gets out of one."""

from __future__ import annotations

import contextlib
import ctypes as ct
import os
import threading
from collections.abc import Callable
from contextvars import ContextVar
from queue import Empty, SimpleQueue
from typing import Any, NamedTuple, Self

from . import _ffi as ffi
from . import _raw as raw
from ._errors import error_for

_Function = Callable[..., int]
_Job = tuple[_Function, tuple[object, ...]]

# A signal that another thread receives does not end the main thread's wait.
_SIGNAL_POLL_SECONDS = 0.05


class Progress(NamedTuple):
    """The step that a call has reached, and the finished part of it, from 0 to 1."""

    step: str
    done: float


def _serve(context: raw.Context, jobs: SimpleQueue[_Job | None], replies: SimpleQueue[Any]) -> None:
    while job := jobs.get():
        try:
            replies.put(job[0](context, *job[1]))
        except ct.ArgumentError as error:
            replies.put(error)
        del job


class _Lane:
    """A context of the C API, which serves one call at a time, with a token of its own."""

    def __init__(self) -> None:
        self._jobs: SimpleQueue[_Job | None] = SimpleQueue()
        self._replies: SimpleQueue[int | Exception] = SimpleQueue()
        self._served_process: int | None = None
        self.context = raw.Context(raw.acn_context_new())
        self.token = raw.Token(raw.acn_token_new())
        self.configure(raw.acn_context_set_token, self.token)

    def __del__(self) -> None:
        # Freeing a context may wait for a stopped operation, so its thread should hold it last.
        self.__dict__.pop("context", None)
        self._jobs.put(None)

    def configure(self, setter: _Function, value: object) -> None:
        self.check(setter(self.context, value))

    def check(self, status: int) -> None:
        if status:
            raise error_for(raw.acn_status_name(status).decode(), self.message())

    def message(self) -> str:
        return str(raw.acn_context_message(self.context).decode())

    def run_aside(self, function: _Function, arguments: tuple[object, ...]) -> int:
        """Python handles signals only in the main thread and outside C, so that thread just waits."""
        if self._served_process != os.getpid():
            self._jobs, self._replies, self._served_process = SimpleQueue(), SimpleQueue(), os.getpid()
            channel = (self.context, self._jobs, self._replies)
            threading.Thread(target=_serve, args=channel, name="acnode", daemon=True).start()
        self._jobs.put((function, arguments))
        while True:
            try:
                reply = self._replies.get(timeout=_SIGNAL_POLL_SECONDS)
            except Empty:
                continue
            if isinstance(reply, Exception):
                raise reply
            return reply


class Context:
    """Settings for all calls inside its `with` block. Threads may share a context.

    `threads=None` means one for each core. `time_limit` is in seconds for each call, and
    `memory_budget` in bytes for each step. `filters=False` leaves every decision to exact algebra.
    """

    def __init__(
        self,
        *,
        threads: int | None = None,
        time_limit: float | None = None,
        memory_budget: int | None = None,
        filters: bool = True,
    ) -> None:
        self._settings: list[tuple[_Function, object]] = [
            (raw.acn_context_set_threads, ffi.integer(threads or 0, ct.c_size_t, "threads")),
            (raw.acn_context_set_time_limit, float(time_limit or 0)),
            (raw.acn_context_set_filters, bool(filters)),
        ]
        if memory_budget is not None:
            budget = ffi.integer(memory_budget, ct.c_size_t, "memory_budget")
            self._settings.append((raw.acn_context_set_memory_budget, budget))
        self._is_cancelled = False
        self._idle = [self._new_lane()]
        self._busy: list[_Lane] = []

    def __enter__(self) -> Self:
        _entered.set((*_entered.get(), self))
        return self

    def __exit__(self, *exception: object) -> None:
        _entered.set(_entered.get()[:-1])

    def cancel(self) -> None:
        """Makes running and later computations raise `CancelledError`, until `reset`."""
        self._is_cancelled = True
        for lane in self._busy.copy():
            raw.acn_token_cancel(lane.token)

    def reset(self) -> None:
        """Takes a cancellation back, for the calls that start from now on."""
        self._is_cancelled = False

    @property
    def progress(self) -> Progress | None:
        """How far the oldest running computation is; `None` if there is none."""
        for lane in self._busy[:1]:
            done = ct.c_double()
            return Progress(raw.acn_token_progress(lane.token, ct.byref(done)).decode(), done.value)
        return None

    def _new_lane(self) -> _Lane:
        lane = _Lane()
        for setter, value in self._settings:
            lane.configure(setter, value)
        return lane

    def _take_lane(self) -> _Lane:
        try:
            return self._idle.pop()
        except IndexError:
            return self._new_lane()

    def _call(self, function: _Function, arguments: tuple[object, ...]) -> None:
        lane = self._take_lane()
        try:
            raw.acn_token_reset(lane.token)
            lane.check(function(lane.context, *arguments))
        finally:
            self._idle.append(lane)

    def _call_long(self, function: _Function, arguments: tuple[object, ...]) -> str:
        lane = self._take_lane()
        try:
            raw.acn_token_reset(lane.token)
            self._busy.append(lane)
            if self._is_cancelled:
                raw.acn_token_cancel(lane.token)
            if threading.current_thread() is threading.main_thread():
                status = lane.run_aside(function, arguments)
            else:
                status = function(lane.context, *arguments)
        except BaseException:
            # The lane may still be at work, so it is never used again.
            raw.acn_token_cancel(lane.token)
            raise
        finally:
            with contextlib.suppress(ValueError):
                self._busy.remove(lane)
        try:
            lane.check(status)
            return lane.message()
        finally:
            self._idle.append(lane)


_entered: ContextVar[tuple[Context, ...]] = ContextVar("acnode", default=(Context(),))


def call(function: _Function, *arguments: object) -> None:
    _entered.get()[-1]._call(function, arguments)


def call_long(function: _Function, *arguments: object) -> str:
    """Like `call`, but it can be interrupted and cancelled. It returns the context's message."""
    return _entered.get()[-1]._call_long(function, arguments)
