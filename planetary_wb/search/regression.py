"""The fit by which a few analyses correct the forecasts for all other designs."""

from __future__ import annotations

from typing import Any

import numpy as np

#: Variances, in proportion: of an error that all designs share, of one that only like designs share, and of chance.
COMMON, LOCAL, CHANCE = 100.0, 1.0, 0.05
BEYOND = 0.3  # by which a fitted error may lie outside those that are known


def fitted(known: Any, errors: Any, wanted: Any, trend: float) -> Any:
    """Return the errors to expect for the `wanted` designs, given those of the `known` ones (kriging).

    Each design is a row of traits, so scaled that designs a distance of 1 apart are still alike. Each column of
    `errors` is fitted by itself. `trend` is the variance of an error's slope along a trait.
    """
    middle = known.mean(axis=0)
    known, wanted = known - middle, wanted - middle

    def covariance(traits: Any) -> Any:
        products = traits @ known.T
        squared_distances = (traits**2).sum(axis=1)[:, None] + (known**2).sum(axis=1) - 2 * products
        return COMMON + trend * products + LOCAL * np.exp(-squared_distances / 2)

    weights = np.linalg.solve(covariance(known) + CHANCE * np.eye(len(known)), errors)
    return np.clip(covariance(wanted) @ weights, errors.min(axis=0) - BEYOND, errors.max(axis=0) + BEYOND)
