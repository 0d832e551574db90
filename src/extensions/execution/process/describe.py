"""Calls the `describe` function of a script, and prints its result as JSON.

The only argument is JSON: {"script", "name", "setup", "paths", "mocks"}. After a failure, standard
output has one line that says why, standard error has the traceback, and the exit code is 1.
"""

import json
import os
import runpy
import sys
import traceback
from importlib.machinery import ModuleSpec
from unittest.mock import MagicMock


class Mocks:
    """Imports the named packages, and all of their modules, as mocks."""

    def __init__(self, names):
        self.prefixes = tuple(f"{name}." for name in names)

    def find_spec(self, name, path=None, target=None):
        if f"{name}.".startswith(self.prefixes):
            return ModuleSpec(name, self, is_package=True)
        return None

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        module.__getattr__ = MagicMock().__getattr__


def main(script, name, setup, paths, mocks):
    # Whatever the program prints while it is imported must stay out of the result.
    result = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    sys.path[:1] = paths
    sys.meta_path.insert(0, Mocks(mocks))
    # A program that is given no name of its own takes this one.
    sys.argv = [name.rpartition(":")[0].removesuffix(".__main__").rpartition("/")[2]]
    with result:
        try:
            described = runpy.run_path(script)["describe"](name, setup)
            result.write(json.dumps(described, default=str))
        except BaseException as error:
            traceback.print_exc()
            result.write(f"{type(error).__name__}: {error}".splitlines()[0])
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(**json.loads(sys.argv[1])))
