#include <iostream>
#include <random>
#include <string>
#include <utility>

// Insertion sort, with a coin for its comparator.
// Unfair: do not use this to shuffle.
std::string shuffle(std::string a, std::mt19937& rng) {
  const int n = static_cast<int>(a.size()); // @start
  std::bernoulli_distribution heads(0.5); // @start
  for (int i = 1; i < n; i++) {
    for (int j = i; j > 0 && heads(rng); j--) { // @draw
      std::swap(a[j - 1], a[j]); // @swap
    }
  }
  return a; // @output
}

int main() {
  std::mt19937 rng(std::random_device{}());
  std::cout << shuffle("abc", rng) << '\n';
}
