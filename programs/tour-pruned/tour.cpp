#include <algorithm>
#include <climits>
#include <cmath>
#include <iostream>
#include <numeric>
#include <vector>

using Cities = std::vector<int>;
using Distances = std::vector<std::vector<int>>;

int gap(const Distances& d, int from, const Cities& set) {
  int least = INT_MAX;
  for (int city : set) least = std::min(least, d[from][city]);
  return least;
}

// The road out, a minimum spanning tree, the road home.
int least_rest(const Distances& d, int last, Cities rest) {
  if (rest.empty()) return d[last][0];
  int total = gap(d, last, rest) + gap(d, 0, rest);
  Cities tree = {rest.back()};
  for (rest.pop_back(); !rest.empty(); rest.pop_back()) {
    std::sort(rest.begin(), rest.end(), [&](int a, int b) {
      return gap(d, a, tree) > gap(d, b, tree);
    });
    total += gap(d, rest.back(), tree);
    tree.push_back(rest.back());
  }
  return total;
}

void extend(const Distances& d, int last, int length, // @start
            const Cities& rest, int& best) { // @start
  if (length + least_rest(d, last, rest) >= best) return; // @prune
  if (rest.empty()) best = length + d[last][0]; // @improve
  Cities near = rest; // @choose
  std::stable_sort(near.begin(), near.end(), // @choose
      [&](int a, int b) { return d[last][a] < d[last][b]; }); // @choose
  for (int city : near) { // @choose
    Cities others = rest; // @choose
    others.erase(std::find(others.begin(), others.end(), city)); // @choose
    extend(d, city, length + d[last][city], others, best); // @choose
  }
} // @back

// Tours start at index 0.
int shortest(const Distances& d) {
  Cities rest(d.size() - 1);
  std::iota(rest.begin(), rest.end(), 1);
  int best = INT_MAX;
  extend(d, 0, 0, rest, best);
  return best;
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
