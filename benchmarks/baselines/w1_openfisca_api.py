"""W1's law behind OpenFisca's web API, served by Gunicorn as `openfisca serve` does: PORT WORKERS."""

import sys

from gunicorn.app.base import BaseApplication
from openfisca_web_api.app import create_app
from w1_openfisca import system


class Server(BaseApplication):
    def load_config(self):
        self.cfg.set("bind", f"127.0.0.1:{sys.argv[1]}")
        self.cfg.set("workers", int(sys.argv[2]))
        self.cfg.set("loglevel", "error")

    def load(self):
        return create_app(system)


if __name__ == "__main__":
    # The web API describes each variable by the package that holds it, and these are in none.
    about = {"name": "w1", "version": "0", "repository_url": "", "location": ""}
    system.get_package_metadata = lambda: about
    Server().run()
