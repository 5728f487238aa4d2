"""Eclipse's language server, which holds m2e."""

import json
import queue
import re
import subprocess
import threading
import time

TIMEOUT_S = 300
CHANGED = 2
MARKER = re.compile(r" message: (.*?); code: \S+; resource: [^;]*/([^/;]*);(?: line: (\d+))?", re.DOTALL)


class Ide:
    """Opens `work/project`, with Maven's settings from `work/settings.xml`."""

    def __init__(self, work):
        self.diagnostics = {}
        self._errors = []
        self._messages = queue.Queue()
        self._answered = set()
        self._requests = 0
        with open(work / "jdtls.log", "ab") as log:
            self._process = subprocess.Popen(
                ["jdtls", f"--jvm-arg=-Duser.home={work}", "-configuration", work / "osgi", "-data", work / "data"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
            )
        threading.Thread(target=self._read, daemon=True).start()
        self._work = work

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self._process.kill()
        self._process.wait()

    def open(self):
        java = {
            "configuration": {
                "maven": {"userSettings": str(self._work / "settings.xml")},
                "updateBuildConfiguration": "automatic",
            },
            "import": {"gradle": {"enabled": False}, "maven": {"offline": {"enabled": True}}},
        }
        self._ask(
            "initialize",
            {
                "rootUri": (self._work / "project").as_uri(),
                "capabilities": {},
                "initializationOptions": {"settings": {"java": java}},
            },
        )
        self._send({"method": "initialized", "params": {}})

    def close(self):
        """Saves the workspace, with its markers."""
        self._ask("shutdown", None)

    def save(self, file, text):
        # Eclipse knows an edit by the file's time, in whole seconds. It may also miss one that is made during the build
        # which follows a build by a second.
        time.sleep(4)
        file.write_text(text, encoding="utf-8")
        changes = [{"uri": file.as_uri(), "type": CHANGED}]
        self._send({"method": "workspace/didChangeWatchedFiles", "params": {"changes": changes}})

    def errors(self):
        """The error markers, each as its file's name, its line and its message.

        The server publishes only those of Java and build files, but logs all of them after a build.
        """
        self._errors = []
        self._ask("java/buildWorkspace", False)
        return self._errors

    def _ask(self, method, params):
        self._requests += 1
        self._send({"id": self._requests, "method": method, "params": params})
        self.wait(f"the answer to {method}", lambda: self._requests in self._answered)

    def wait(self, what, condition):
        deadline = time.monotonic() + TIMEOUT_S
        while not condition():
            if time.monotonic() > deadline or self._process.poll() is not None:
                raise AssertionError(f"waited in vain for {what}; the diagnostics are {self.diagnostics}")
            try:
                self._take(self._messages.get(timeout=0.2))
            except queue.Empty:
                pass

    def _take(self, message):
        if "method" not in message:
            self._answered.add(message["id"])
        elif "id" in message:
            self._send({"id": message["id"], "result": None})
        elif message["method"] == "textDocument/publishDiagnostics":
            self.diagnostics[message["params"]["uri"]] = message["params"]["diagnostics"]
        elif message["method"] == "window/logMessage":
            self._errors += [
                (file, int(line or 0), text) for text, file, line in MARKER.findall(message["params"]["message"])
            ]

    def _send(self, message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self._process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self._process.stdin.flush()

    def _read(self):
        length = 0
        for header in self._process.stdout:
            if header.lower().startswith(b"content-length:"):
                length = int(header.split(b":")[1])
            elif header == b"\r\n":
                self._messages.put(json.loads(self._process.stdout.read(length)))
