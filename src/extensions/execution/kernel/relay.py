"""Starts one Jupyter kernel through jupyter_client, and relays its messages as lines of JSON.

Each line of standard input is the content of an execute request. Each line of standard output is
{"type", "content"}: a message from the kernel, or "started", "ready", "done", "dead" or "missing".
The kernel is stopped when standard input ends, so it cannot outlive the program that asked for it.
"""

import base64
import json
import os
import queue
import signal
import sys
import threading

import zmq
from jupyter_client.kernelspec import NoSuchKernel
from jupyter_client.manager import KernelManager

POLL_SECONDS = 0.1
requests = queue.Queue()
stopping = threading.Event()


class Stop(Exception):
    """The kernel is no longer wanted, or has died."""


def send(kind, content=None, **rest):
    message = {"type": kind, "content": content or {}, **rest}
    print(json.dumps(message, default=str), flush=True)


def read_requests():
    # A thread that waits inside sys.stdin's own buffer makes Python abort when it exits.
    for line in open(sys.stdin.fileno(), "rb", closefd=False):
        requests.put(json.loads(line))
    stopping.set()
    requests.put(None)


def watch(manager):
    if stopping.is_set():
        raise Stop
    if not manager.is_alive():
        send("dead")
        raise Stop


def start(manager, folder):
    is_ipykernel = any("ipykernel" in word for word in manager.kernel_spec.argv)
    manager.connection_file = os.path.join(folder, "kernel.json")
    # Many kernels know only TCP, for which jupyter_client uses the loopback address. The path of a
    # Unix socket may have about a hundred bytes.
    if is_ipykernel and os.name == "posix" and len(os.fsencode(folder)) < 90:
        manager.transport = "ipc"
        manager.ip = os.path.join(folder, "ipc")
    # Kernels that run side by side would lock each other out of IPython's history file.
    arguments = ["--HistoryManager.hist_file=:memory:"] if is_ipykernel else []
    manager.start_kernel(extra_arguments=arguments, stdout=sys.stderr, stderr=sys.stderr)


def messages(manager, client, request_id, seconds=None):
    """Yields what the kernel says, until it has replied to the request and gone idle."""
    channels = {one.socket: one for one in (client.iopub_channel, client.shell_channel)}
    poller = zmq.Poller()
    for socket in channels:
        poller.register(socket, zmq.POLLIN)
    awaited = {"reply", "idle"}
    while awaited:
        ready = poller.poll(POLL_SECONDS * 1000)
        if not ready or stopping.is_set():
            watch(manager)
        if not ready and seconds is not None and "reply" not in awaited:
            seconds -= POLL_SECONDS
            if seconds <= 0:
                raise TimeoutError
        for socket, _ in ready:
            message = channels[socket].get_msg(timeout=0)
            kind = message["msg_type"]
            if message["parent_header"].get("msg_id") != request_id:
                # A widget may be changed by a thread that an earlier cell started.
                if kind.startswith("comm_"):
                    yield message
                continue
            if kind.endswith("_reply"):
                awaited.discard("reply")
            elif kind == "status" and message["content"]["execution_state"] == "idle":
                awaited.discard("idle")
            yield message


def greet(manager, client):
    """Asks until both channels answer, since output is lost until the subscription is in place."""
    while True:
        try:
            for message in messages(manager, client, client.kernel_info(), seconds=0.3):
                if message["msg_type"] == "kernel_info_reply":
                    info = message["content"]
            return info
        except TimeoutError:
            continue


def serve(manager):
    client = manager.client()
    # ZeroMQ drops messages when a queue is full, so ours has no limit.
    client.context.setsockopt(zmq.RCVHWM, 0)
    client.start_channels(hb=False)
    send("ready", greet(manager, client))
    for request in iter(requests.get, None):
        request_id = client.execute(allow_stdin=False, stop_on_error=False, **request)
        for message in messages(manager, client, request_id):
            buffers = [base64.b64encode(one).decode() for one in message["buffers"]]
            send(message["msg_type"], message["content"], buffers=buffers)
        send("done")


def main(name, folder):
    manager = KernelManager(kernel_name=name)
    try:
        start(manager, folder)
    except NoSuchKernel:
        send("missing", {"installed": sorted(manager.kernel_spec_manager.find_kernel_specs())})
        return
    except OSError as error:
        print(error, file=sys.stderr)
        return
    # jupyter_client starts the kernel in a process group of its own, which its children join.
    group = getattr(getattr(manager, "provisioner", None), "pgid", None)
    is_idle = False
    try:
        send("started", {"group": group})
        threading.Thread(target=read_requests, daemon=True).start()
        serve(manager)
        is_idle = True
    except (Stop, BrokenPipeError):
        pass
    finally:
        try:
            manager.shutdown_kernel(now=not is_idle)
        finally:
            if group:
                try:
                    os.killpg(group, signal.SIGKILL)
                except OSError:
                    pass


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    main(*sys.argv[1:])
