from dataclasses import dataclass
from datetime import datetime


@dataclass
class Tide:
    """One high water."""

    #: When the water is highest.
    time: datetime
    #: Its height in metres.
    height: float = 0.0


class Harbour:
    """A place with a tide gauge.

    :param name: The name on the chart.
    """

    def __init__(self, name: str) -> None:
        self.name = name

    def next_tide(self, after: datetime | None = None) -> Tide:
        """Finds the next :class:`Tide`.

        :param after: Where to start looking. By default, now.
        :raises LookupError: If the gauge has no readings.
        """
        raise LookupError(self.name)
