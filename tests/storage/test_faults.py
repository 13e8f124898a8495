import json
import subprocess
import sys

import pytest

from support import ROOT


@pytest.mark.parametrize(("database", "restarts"), [("sqlite", {}), ("postgresql", {"crash": 1, "restart": 1})])
def test_a_small_fault_run_loses_and_doubles_nothing(database, restarts):
    sizes = ["--writers=3", "--events=45", "--kills=5", "--seed=7"]
    run = subprocess.run([sys.executable, ROOT / "benchmarks/faults.py", database, *sizes], capture_output=True)
    assert run.returncode == 0, (run.stdout + run.stderr).decode()
    outcome = json.loads(run.stdout)
    assert outcome["faults"] == {"kill": 5, "upkeep": 1, **restarts}
    assert [outcome[key] for key in ("acknowledged", "lost", "doubled", "verify_deep_clean")] == [45, 0, 0, True]
