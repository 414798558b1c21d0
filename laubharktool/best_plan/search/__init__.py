"""Searches that improve a plan for as long as they may. docs/search.md describes the method."""

from laubharktool.compiled.threads import limit_threads, thread_count

__all__ = ["limit_threads", "thread_count"]
