"""A user's tests, which tools/test-install runs outside the checkout. test_hasty must fail."""
import hypermatch


def mine(h):
    return hypermatch.solve(h, maximum=True).matching


def hasty(h):
    """Each B vertex goes to the first A vertex that asks for it, and has none yet."""
    owners = {}
    for a, (b,) in h.edges:
        if a not in owners.values():
            owners.setdefault(b, a)
    return [(a, (b,)) for b, a in owners.items()]


def test_mine():
    hypermatch.conform(mine, promise="maximum")


def test_hasty():
    hypermatch.conform(hasty, promise="maximum", max_edges=1000)
