"""The patch and its probe hole as a drawing, for a board layout."""

import io
from typing import Any

from coverpatch.core import checks
from coverpatch.core.design import Design, pin_radius
from coverpatch.core.errors import InputError
from coverpatch.files.errors import FilePath
from coverpatch.files.output import write_whole

_MILLIMETRES = 4  # the code for them in $INSUNITS


def write_dxf(path: FilePath, design: Design) -> None:
    """Draw one patch in millimetres, centred on the origin with its length along y.

    The outline is a closed polyline on the layer PATCH, and the pin's hole a circle on PROBE.
    """
    patch, feed = checks.instance("design", design, Design).patch, design.feed
    if feed.inset is None:
        raise InputError("feed.inset", "is needed to draw the probe; use a result's `design`")

    from ezdxf.filemanagement import new

    drawing: Any = new("R2010", units=_MILLIMETRES)
    drawing.layers.add("PATCH", color=30)
    drawing.layers.add("PROBE", color=5)
    x, y = patch.width * 1e3 / 2, patch.length * 1e3 / 2
    space = drawing.modelspace()
    corners = [(-x, -y), (x, -y), (x, y), (-x, y)]
    space.add_lwpolyline(corners, close=True, dxfattribs={"layer": "PATCH"})
    hole = (0, feed.inset * 1e3 - y), pin_radius(patch, feed) * 1e3
    space.add_circle(*hole, dxfattribs={"layer": "PROBE"})
    space.reset_extents((-x, -y, 0), (x, y, 0))
    drawing.set_modelspace_vport(height=2.4 * max(x, y))
    text = io.StringIO()
    drawing.write(text)
    write_whole(path, text.getvalue())
