import pytest
from inputs.reading import Desk


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
