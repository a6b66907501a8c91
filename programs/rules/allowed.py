def allowed(items: list[str], path: list[str], k: int) -> bool:
    """Can a row that starts with path obey the rules?"""
    # A rule gives None while it is too soon to say.
    is_full = len(path) == k
    left = list(items)
    for item in path:
        left.remove(item)
    if is_full:
        left = []

    is_round = False

    is_mirrored = False

    def neighbours() -> list[tuple[str, str]]:
        row = path + path[:1] if is_round and is_full and k > 1 else path
        return [(row[p - 1], row[p]) for p in range(1, len(row))]

    def none_left(named: list[str]) -> bool:
        return not any(item in named for item in left)

    def occurs(pattern: list[str | None], either_way: bool) -> bool | None:
        """None in the pattern stands for any item."""
        span = len(pattern)
        answer: bool | None = False
        for way in [pattern, pattern[::-1]] if either_way else [pattern]:
            for start in range(k if is_round and span <= k else k - span + 1):
                if all(
                    item is None or (path[p % k] == item if p % k < len(path) else item in left)
                    for p, item in enumerate(way, start)
                ):
                    if is_full or start + span <= len(path):
                        return True
                    answer = None
        return answer

    def together(named: list[str]) -> bool | None:
        row = path
        if len(items) == k or none_left(named):
            # The best way on is to finish the present run.
            row = path + sorted(left, key=lambda item: (item in named) != (path[-1] in named))
        marks = [item in named for item in row]
        runs = sum(marks[p] and not ((p > 0 or is_round) and marks[p - 1]) for p in range(len(row)))
        if runs > 1:
            return False
        return True if none_left(named) else None

    def apart(named: list[str]) -> bool | None:
        if any(a in named and b in named for a, b in neighbours()):
            return False
        return True if none_left(named) else None

    def block(sequence: list[str]) -> bool | None:
        return occurs([*sequence], is_mirrored)

    def before(order: list[str]) -> bool | None:
        ahead = order
        for item in path:
            if item in order:
                if item not in (ahead[:1] if len(items) == k else ahead):
                    return False
                ahead = ahead[ahead.index(item) + 1 :]
        return True if none_left(order) else None

    def place(index: int, named: list[str]) -> bool | None:
        if index < len(path):
            return path[index] in named
        return False if none_left(named) else None

    def gap(between: int, ends: list[str]) -> bool | None:
        return occurs([ends[0], *[None] * between, ends[1]], True)

    def alternate(named: list[str]) -> bool | None:
        if any((a in named) == (b in named) for a, b in neighbours()):
            return False
        return True if is_full else None

    def deranged(homes: list[str]) -> bool | None:
        if any(path[p] == homes[p] for p in range(len(path))):
            return False
        return True if is_full else None

    def at_least(least: int, named: list[str]) -> bool | None:
        count = sum(item in named for item in path)
        more = min(k - len(path), sum(item in named for item in left))
        if count + more < least:
            return False
        return True if count >= least else None

    def smallest() -> bool | None:
        """Each circle is listed once, as its smallest row."""
        if not is_full:
            return None if path[0] == min(items if len(items) == k else path) else False
        rows = [path, path[::-1]] if is_mirrored else [path]
        return all(path <= row[p:] + row[:p] for row in rows for p in range(k))

    return False not in [
        together(["a", "b"]),
        apart(["a", "c"]),
        block(["a", "b"]),
        before(["a", "c"]),
        place(0, ["a"]),
        gap(1, ["a", "c"]),
        alternate(["b"]),
        deranged(["b", "c", "a"]),
        at_least(1, ["a"]),
        smallest(),
    ]
