#include <algorithm>
#include <climits>
#include <cmath>
#include <iostream>
#include <numeric>
#include <vector>

using Distances = std::vector<std::vector<int>>;

// Tours start at index 0.
int shortest(const Distances& d) {
  std::vector<int> tour(d.size());
  std::iota(tour.begin(), tour.end(), 0);
  int best = INT_MAX; // @start
  do { // @measure
    int length = d[tour.back()][0]; // @measure
    for (size_t i = 1; i < tour.size(); i++) // @measure
      length += d[tour[i - 1]][tour[i]]; // @measure
    if (length < best) // @measure
      best = length; // @improve
  } while (std::next_permutation(tour.begin() + 1, tour.end()));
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
