"""The packaged server on loopback, and its API."""
import contextlib
import http.client
import json
import os
import secrets
import socket
import subprocess
import time
from datetime import datetime
from pathlib import Path
from urllib.parse import urlsplit

from jvm import LAUNCHER


class Server:
    """Use it in a `with`. It starts empty, with its data below `folder` unless `data` is given."""

    def __init__(self, folder, heap="512m", data=None, options="", **environment):
        folder.mkdir(exist_ok=True)
        self.data, self.log = data or folder / "data", folder / "server.log"
        self.admin = environment.setdefault("NEWSDOCK_ADMIN_TOKEN", secrets.token_hex(24))
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("NEWSDOCK_DB_")}
        options = f"{os.environ.get('JAVA_OPTS', '')} -Xmx{heap} -XX:+ExitOnOutOfMemoryError {options}"
        self.environment.update(environment, JAVA_OPTS=options)
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]

    def __enter__(self):
        command = [LAUNCHER, "serve", "--data", self.data, "--port", str(self.port)]
        with self.log.open("ab") as log:
            before = log.tell()
            self.process = subprocess.Popen(command, env=self.environment, stdout=log, stderr=log)
        deadline = time.monotonic() + 600
        while b"is ready at" not in self.log.read_bytes()[before:]:
            if self.process.poll() is not None or time.monotonic() > deadline:
                self.__exit__()
                raise RuntimeError(f"The server did not start:\n{self.log.read_text()[-4000:]}")
            time.sleep(0.1)
        return self

    def __exit__(self, *_):
        self.process.terminate()
        self.process.wait()

    def kill(self):
        self.process.kill()
        self.process.wait()

    def request(self, token, method, path, body=None, headers=None):
        """Returns the response, with its bytes as `body`. A dict is sent as JSON; a file or iterator is streamed."""
        sent = {"Content-Type": "application/octet-stream", **({"Authorization": f"Bearer {token}"} if token else {})}
        if isinstance(body, dict):
            body, sent["Content-Type"] = json.dumps(body).encode(), "application/json"
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=1800, blocksize=1 << 18)
        try:
            # A refusal can come, and end the connection, while the body is still on its way.
            with contextlib.suppress(ConnectionResetError, BrokenPipeError):
                connection.request(method, path, body, {**sent, **(headers or {})})
            response = connection.getresponse()
            response.body = response.read()
            return response
        finally:
            connection.close()

    def call(self, token, method, path, body=None):
        response = self.request(token, method, path, body)
        if response.status >= 300:
            raise RuntimeError(f"{method} {path}: {response.status} {response.body.decode()}")
        return json.loads(response.body) if response.body else None

    def items(self, token, path):
        query = "limit=1000"
        while query:
            part = self.call(token, "GET", f"{path}?{query}")
            yield from part["items"]
            query = urlsplit(part["next"] or "").query

    def supplier(self, name="press"):
        """Makes a supplier, and gives its user's token."""
        self.call(self.admin, "POST", "/api/suppliers", {"name": name})
        return self.user(name, "supplier", supplier=name)

    def user(self, name, role, **more):
        return self.call(self.admin, "POST", "/api/users", {"name": name, "role": role, **more})["token"]

    def upload(self, token, folder):
        """Streams a folder as a tar."""
        with subprocess.Popen(["tar", "-C", folder.parent, "-cf", "-", folder.name], stdout=subprocess.PIPE) as tar:
            return self.call(token, "POST", "/api/deliveries", tar.stdout)

    def wait(self, roundtrip, until="checkedAt", pause=0.2):
        while not roundtrip[until]:
            if roundtrip["failure"]:
                raise RuntimeError(f"{roundtrip['name']} failed: {roundtrip['failure']}")
            time.sleep(pause)
            roundtrip = self.call(self.admin, "GET", f"/api/roundtrips/{roundtrip['id']}")
        return roundtrip

    def metric(self, name):
        lines = self.request(self.admin, "GET", "/q/metrics").body.decode().splitlines()
        return sum(float(line.split()[-1]) for line in lines if line.startswith(name))

    def peak_megabytes(self):
        """The peak resident memory of the server's own process, or None where the system does not tell."""
        status = Path(f"/proc/{self.process.pid}/status")
        lines = status.read_text().splitlines() if status.exists() else []
        return next((int(line.split()[1]) * 1024 / 1e6 for line in lines if line.startswith("VmHWM")), None)


def seconds_between(roundtrip, first, second):
    return _epoch_seconds(roundtrip[second]) - _epoch_seconds(roundtrip[first])


def _epoch_seconds(instant):
    whole, _, fraction = instant.removesuffix("Z").partition(".")
    return datetime.fromisoformat(f"{whole}+00:00").timestamp() + float(f"0.{fraction}")


def send(folder, port, token):
    """Runs `newsdock send` on a faultless delivery, and gives its report and the seconds that it took."""
    start = time.monotonic()
    done = subprocess.run(
        [LAUNCHER, "send", folder, "--url", f"http://127.0.0.1:{port}", "--format", "json"],
        env={**os.environ, "NEWSDOCK_TOKEN": token},
        stdout=subprocess.PIPE,
        text=True,
    )
    if done.returncode:
        raise RuntimeError(f"send exited with {done.returncode}: {done.stdout[:2000]}")
    return json.loads(done.stdout), time.monotonic() - start
