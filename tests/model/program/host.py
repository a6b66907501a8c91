"""Runs the Python harness for the model's tests. Each line in is a message, and each line out its answer."""

import json
import signal
import sys

sys.dont_write_bytecode = True
sys.path.insert(0, "runner/python")
import harness  # noqa: E402

signal.signal(signal.SIGVTALRM, signal.default_int_handler)
for line in sys.stdin:
    message, answer = json.loads(line), []
    if message == "load":
        answer = [json.loads(harness.load())]
    elif "language" in message:
        harness.open_program(line)
    else:
        inputs = message["inputs"].split("\n")
        for index, given in enumerate(inputs):
            request = message | {"inputs": "", "isFresh": message["isFresh"] and index == 0}
            signal.setitimer(signal.ITIMER_VIRTUAL, message["seconds"])
            answer += json.loads(harness.run(json.dumps(request), given, index == len(inputs) - 1))
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            if "fault" in answer[-1]:
                break
    print(json.dumps(answer), file=sys.__stdout__, flush=True)
