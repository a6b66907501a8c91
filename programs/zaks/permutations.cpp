#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

// The items must all differ.
void permutations(std::string a) {
  const int n = static_cast<int>(a.size());
  std::vector<int> c(n, 0);
  while (true) {
    std::cout << a << '\n'; // @output
    int k = 1; // @output
    while (k < n && c[k] == k) c[k++] = 0; // @reset
    if (k >= n) return; // @stop
    std::reverse(a.begin(), a.begin() + k + 1); // @reverse
    c[k]++; // @reverse
  }
}

int main(int argc, char* argv[]) {
  permutations(argc > 1 ? argv[1] : "abc");
}
