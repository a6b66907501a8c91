#include <iostream>
#include <random>
#include <string>
#include <utility>

// Unfair: do not use this to shuffle.
std::string shuffle(std::string a, std::mt19937& rng) {
  const int n = static_cast<int>(a.size()); // @start
  for (int i = 0; i < n; i++) { // @draw
    std::uniform_int_distribution<int> draw(0, n - 1); // @draw
    const int j = draw(rng); // @draw
    std::swap(a[i], a[j]); // @swap
  }
  return a; // @output
}

int main() {
  std::mt19937 rng(std::random_device{}());
  std::cout << shuffle("abc", rng) << '\n';
}
