#include <algorithm>
#include <iostream>
#include <string>

// The items must all differ.
void permutations(const std::string& items) {
  std::string a = items;
  while (true) {
    std::cout << a << '\n'; // @output
    int k = static_cast<int>(a.size()) - 1; // @output
    while (k > 0) {
      const auto first = a.begin(); // @rotate
      std::rotate(first, first + 1, first + k + 1); // @rotate
      if (a[k] != items[k]) break; // @not-home
      k--; // @home
    }
    if (k <= 0) return; // @stop
  }
}

int main(int argc, char* argv[]) {
  permutations(argc > 1 ? argv[1] : "abc");
}
