import pytest
from fitted import changed


@pytest.fixture(scope="session")
def fitted(design):
    """The shared boat, 3 m wide and without structure, with these tables and then these changes."""
    return lambda tables, changes=(): changed(design(beam_m=3, depth_m=1.5) | tables, dict(changes))
