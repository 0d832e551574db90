def clearance(depth, draught):
    """Gives the water under the keel.

    Args:
        depth (float): The depth in metres.
        draught (float): How deep the boat lies.

    Raises:
        ValueError: If the boat is aground.
    """


def highest(tides):
    """Finds the highest of some tides.

    Parameters
    ----------
    tides : list of Tide
        The tides to compare.

    Returns
    -------
    tides.Tide
        The first of the highest.
    """
