"""The laminating shop's records of a sound hull."""

from datetime import datetime, timedelta

BATCHES = {"R1": "resin", "H1-cat": "hardener", "G1": "gelcoat", "M1": "reinforcement", "C1": "core"}


def laminate(yard, hull, by):
    """Every laminated panel as drawn, laid up, demoulded and cured in the three days before the date `by`."""
    start = datetime.fromisoformat(by) - timedelta(days=3)

    def hour(count):
        return start + timedelta(hours=count)

    names = [f"{name}-{start:%y%m%d}" for name in BATCHES]
    for name, kind in zip(names, BATCHES.values(), strict=True):
        stated = {"resin_type": "orthophthalic"} if kind == "resin" else {}
        yard.add_batch(name, kind=kind, approval="A-1", expires="2099-01-01", on=start, **stated)
        yard.inspect_batch(name, passed=True, report="TR-1", on=start)
    yard.log_climate("Shop", [(hour(each), 20, 50) for each in range(34)])
    figures = {"gelcoat-mm": 0.5, "gelcoat-hours": 3}
    yard.log_lay_up(
        hull, "shell", room="Shop", start=start, end=hour(8), material="hull", batches=names, figures=figures
    )
    yard.log_demoulding(hull, "shell", on=hour(33))
    yard.log_cure(hull, "shell", start=hour(33), end=hour(49), temperature_c=50)
