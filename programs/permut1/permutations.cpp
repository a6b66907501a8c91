#include <algorithm>
#include <iostream>
#include <string>

// Stage 2: the whole row rotates left.
void columns(std::string a) {
  const int n = static_cast<int>(a.size());
  const int rows = n > 2 ? n : 1;
  for (int i = 0; i < rows; i++) {
    if (i > 0) a = a.substr(1) + a[0]; // @next-row
    std::cout << a << '\n'; // @output
    const std::string b(a.rbegin(), a.rend()); // @mirror
    if (n > 1) std::cout << b << '\n'; // @mirror
  }
}

// Stage 1: the items from place k on rotate.
void starters(std::string a, int k) {
  if (k <= 0) return columns(a);
  const int n = static_cast<int>(a.size());
  for (int i = k; i < n; i++) { // @climb
    const auto first = a.begin() + k; // @move
    if (i > k) std::rotate(first, first + 1, a.end()); // @move
    starters(a, k - 1); // @descend
  }
}

int main(int argc, char* argv[]) {
  const std::string items = argc > 1 ? argv[1] : "abc";
  starters(items, static_cast<int>(items.size()) - 3);
}
