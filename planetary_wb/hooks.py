"""What the upper layers hand down, so that nothing below has to import them. It loads first, so it imports nothing."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

adopt: Callable[[Any], None]  # brings a document up to date; set by `startup.watch_documents`
load_views: Callable[[], Any]  # returns the module of the GUI's view providers; set by the package's `__init__`
