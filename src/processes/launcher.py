"""Runs a program again and again, and reports what each run used, which Node cannot ask of the system.

The arguments are the files for the program's input, output and messages, and then its words. Each line of input
starts a run, and becomes its PLANARLAB_SEED. The answer is a line with its process number, and when it ends one with
its wait status, its wall and CPU seconds, and its peak memory in bytes.

A child's peak memory is at least that of the process that forked it, so this imports as little as it can.
"""

import os
import signal
import sys
import time


def become(files: "list[str]", words: "list[str]") -> None:
    """Turn the forked child into the program, in a session of its own."""
    try:
        os.setsid()
        for descriptor, path in enumerate(files):
            os.dup2(os.open(path, os.O_WRONLY if descriptor else os.O_RDONLY), descriptor)
        os.execv(words[0], words)
    except OSError as error:
        hint = f"{error.strerror}; a script needs a first line such as #!/bin/sh that names an installed interpreter"
        os.write(2, hint.encode())
    finally:
        os._exit(127)


def main() -> None:
    files, words = sys.argv[1:4], sys.argv[4:]
    # Python ignores these signals, and the program would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    memory_unit = 1 if sys.platform == "darwin" else 1024
    print("ready", flush=True)
    for seed in sys.stdin:
        os.environ["PLANARLAB_SEED"] = seed.strip()
        start = time.perf_counter()
        pid = os.fork()
        if pid == 0:
            become(files, words)
        print(pid, flush=True)
        _, status, usage = os.wait4(pid, 0)
        seconds = time.perf_counter() - start
        print(status, seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * memory_unit, flush=True)


if __name__ == "__main__":
    main()
