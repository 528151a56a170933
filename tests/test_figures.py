import io

import numpy as np
import pytest
from PIL import Image

from hydrobook.figures import sketches


@pytest.mark.parametrize("name", sketches.__all__)
def test_every_sketch_is_a_described_picture(monkeypatch, name):
    shown = []
    monkeypatch.setattr("hydrobook.figures._paint.display", lambda b, raw: shown.append(b))
    getattr(sketches, name)()
    (bundle,) = shown
    assert bundle["text/plain"].endswith(".")
    assert (np.array(Image.open(io.BytesIO(bundle["image/png"])).convert("L")) < 250).mean() > 0.03
