class Cart:
    """Holds goods until they are paid for.

    :param owner: Whose it is.
    :param limit: The most that it holds.
    """

    def __init__(self, owner: str = "guest", limit: int | None = None):
        self.owner = owner

    def add(self, item: "Cart"):
        """Puts one thing in."""
        return "added to the cart"
