import tomllib

from support import ROOT


def test_every_package_is_listed_for_the_wheel():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]
    found = {
        ".".join(("hullbook", *module.parent.relative_to(ROOT).parts))
        for folder in listed["package-dir"].values()
        for module in (ROOT / folder).rglob("*.py")
    }
    assert sorted(found) == listed["packages"]
