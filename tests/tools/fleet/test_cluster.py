"""A real Dask cluster on this machine, bound to loopback."""

import os
import threading

import psutil
import pytest

import hullrules
from hullrules.tools.fleet import cluster as on_dask

distributed = pytest.importorskip("distributed")


def listening(processes):
    sockets = [each for process in processes for each in process.net_connections("tcp")]
    return {each.laddr.ip for each in sockets if each.status == psutil.CONN_LISTEN}


def test_a_worker_dies_in_the_middle_of_a_block(yard, small_parts, monkeypatch):
    """The cluster is that of --workers, and the run reaches it as --scheduler does."""
    alone = hullrules.check_fleet(yard.many(60).source, yard.book, values=["P", "size"])
    last_words = yard.bench.folder / "killed"
    submit, count = distributed.Client.submit, threading.Semaphore(8)

    def fatal_once(task):
        try:
            last_words.touch(exist_ok=False)
        except FileExistsError:
            return task()
        os._exit(1)

    def sabotaged(client, task, **options):
        arguments = [task] if count.acquire(blocking=False) else [lambda: fatal_once(task)]
        return submit(client, *arguments, **options)

    with on_dask.connected(None, 2) as local:
        client = local._client
        workers = client.run(os.getpid)
        assert listening(map(psutil.Process, [os.getpid(), *workers.values()])) == {"127.0.0.1"}
        monkeypatch.setattr(distributed.Client, "submit", sabotaged)
        address = client.scheduler.address
        spread = hullrules.check_fleet(
            yard.source, yard.book, values=["P", "size"], scheduler=address
        )
        assert last_words.exists() and set(workers) - set(client.nthreads())
        assert yard.batch("--scheduler", address).exit_code == 1
    for name in ("checks", "verdicts", "problems"):
        assert getattr(spread, name).equals(getattr(alone, name))
    written = yard.out.read_bytes()
    assert yard.batch().exit_code == 1 and yard.out.read_bytes() == written


def test_a_scheduler_and_workers_exclude_each_other(yard):
    refused = yard.many(1).batch("--scheduler", "unused", "--workers", "2")
    assert refused.exit_code == 2 and "Give one." in refused.stderr
