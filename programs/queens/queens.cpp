#include <cstdlib>
#include <iostream>
#include <vector>

bool is_attacked(const std::vector<int>& columns, int column) {
  int rows_up = columns.size();
  for (int other : columns) {
    const int across = std::abs(column - other);
    if (across == 0 || across == rows_up) return true;
    rows_up--;
  }
  return false;
}

void extend(int n, std::vector<int>& columns) {
  if (int(columns.size()) == n) { // @output
    for (int column : columns) std::cout << column << ' '; // @output
    std::cout << '\n'; // @output
    return; // @output
  } // @output
  for (int column = 1; column <= n; column++) { // @loop
    if (is_attacked(columns, column)) continue; // @prune
    columns.push_back(column); // @choose
    extend(n, columns); // @choose
    columns.pop_back(); // @back
  }
}

int main() {
  std::vector<int> columns; // @start
  extend(8, columns); // @start
}
