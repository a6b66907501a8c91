from collections.abc import Iterator


def queens(n: int) -> Iterator[list[int]]:
    """Each solution gives the column of each row's queen."""
    columns: list[int] = []  # @start

    def is_attacked(column: int) -> bool:
        return any(
            abs(column - other) in (0, rows_up)
            for rows_up, other in enumerate(columns[::-1], 1)
        )

    def extend() -> Iterator[list[int]]:
        if len(columns) == n:  # @output
            yield list(columns)  # @output
            return  # @output
        for column in range(1, n + 1):  # @loop
            if is_attacked(column):  # @prune
                continue  # @prune
            columns.append(column)  # @choose
            yield from extend()  # @choose
            columns.pop()  # @back

    yield from extend()


if __name__ == "__main__":
    for solution in queens(8):
        print(*solution)
