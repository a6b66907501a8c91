#include <algorithm>
#include <climits>
#include <cmath>
#include <iostream>
#include <vector>

using Distances = std::vector<std::vector<int>>;

// Tours start at index 0. A set has a bit for each city.
int shortest(const Distances& d) {
  const int n = d.size(), all = (1 << n) - 2;
  Distances table(all + 1, std::vector<int>(n, INT_MAX));
  for (int s = 2; s <= all; s += 2) { // @start
    for (int c = 1; c < n; c++) { // @start
      if (!(s >> c & 1)) continue; // @start
      const int before = s - (1 << c);
      if (before == 0) table[s][c] = d[0][c]; // @first
      for (int b = 1; b < n; b++) // @fill
        if (before >> b & 1) // @fill
          table[s][c] = std::min(table[s][c], table[before][b] + d[b][c]); // @fill
    }
  }
  int best = INT_MAX; // @finish
  for (int c = 1; c < n; c++) // @finish
    best = std::min(best, table[all][c] + d[c][0]); // @finish
  return best; // @finish
}

int main() {
  const int cities[][2] = {{0, 0}, {30, 0}, {30, 40}, {0, 40}, {15, 60}};
  Distances d;
  for (const auto& a : cities) {
    d.emplace_back();
    for (const auto& b : cities)
      d.back().push_back(std::lround(std::hypot(a[0] - b[0], a[1] - b[1])));
  }
  std::cout << shortest(d) << '\n';
}
