class Water:
    """Any state of the sea."""


class Spring(Water):
    """The tide with the largest range."""


class Neap(Water):
    """The tide with the smallest range."""
