"""The packaged server on loopback, and its API."""
import http.client
import json
import os
import secrets
import socket
import subprocess
import time
from pathlib import Path
from urllib.parse import urlsplit

from deliveries import SHARED
from registry import ROOT

LAUNCHER = ROOT / "newsdock"


class Server:
    """Use it in a `with`. It starts empty, with its data below `folder`."""

    def __init__(self, folder, heap="512m"):
        self.folder, self.heap, self.admin = folder, heap, secrets.token_hex(24)
        self.log = folder / "server.log"
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]

    def __enter__(self):
        command = [LAUNCHER, "serve", "--data", self.folder / "data", "--port", str(self.port)]
        if (SHARED / "schemas").is_dir():
            command += ["--schemas", SHARED / "schemas"]
        environment = {name: value for name, value in os.environ.items() if not name.startswith("NEWSDOCK_DB_")}
        environment.update(NEWSDOCK_ADMIN_TOKEN=self.admin, JAVA_OPTS=f"-Xmx{self.heap} -XX:+ExitOnOutOfMemoryError")
        with self.log.open("w") as log:
            self.process = subprocess.Popen(command, env=environment, stdout=log, stderr=log)
        deadline = time.monotonic() + 600
        while b"is ready at" not in self.log.read_bytes():
            if self.process.poll() is not None or time.monotonic() > deadline:
                self.__exit__()
                raise RuntimeError(f"The server did not start:\n{self.log.read_text()}")
            time.sleep(0.1)
        return self

    def __exit__(self, *_):
        self.process.terminate()
        self.process.wait()

    def call(self, token, method, path, body=None):
        """A dict is sent as JSON, and an iterator of bytes is streamed."""
        kind = "application/octet-stream"
        if isinstance(body, dict):
            body, kind = json.dumps(body).encode(), "application/json"
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=1800)
        try:
            connection.request(method, path, body, {"Authorization": f"Bearer {token}", "Content-Type": kind})
            response = connection.getresponse()
            text = response.read().decode()
        finally:
            connection.close()
        if response.status >= 300:
            raise RuntimeError(f"{method} {path}: {response.status} {text}")
        return json.loads(text) if text else None

    def items(self, token, path):
        query = "limit=1000"
        while query:
            part = self.call(token, "GET", f"{path}?{query}")
            yield from part["items"]
            query = urlsplit(part["next"] or "").query

    def supplier(self, name="press"):
        """Makes a supplier, and gives its user's token."""
        self.call(self.admin, "POST", "/api/suppliers", {"name": name})
        return self.call(self.admin, "POST", "/api/users", {"name": name, "role": "supplier", "supplier": name})["token"]

    def peak_megabytes(self):
        """The most memory that the server's own process has had resident, or None where the system does not tell."""
        status = Path(f"/proc/{self.process.pid}/status")
        lines = status.read_text().splitlines() if status.exists() else []
        return next((int(line.split()[1]) * 1024 / 1e6 for line in lines if line.startswith("VmHWM")), None)


def send(folder, port, token):
    """Runs `newsdock send` on a faultless delivery, and gives its report and the seconds that it took."""
    start = time.monotonic()
    done = subprocess.run([LAUNCHER, "send", folder, "--url", f"http://127.0.0.1:{port}", "--format", "json"],
                          env={**os.environ, "NEWSDOCK_TOKEN": token}, stdout=subprocess.PIPE, text=True)
    if done.returncode:
        raise RuntimeError(f"send exited with {done.returncode}: {done.stdout[:2000]}")
    return json.loads(done.stdout), time.monotonic() - start
