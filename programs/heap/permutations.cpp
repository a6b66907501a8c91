#include <iostream>
#include <string>
#include <utility>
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
    const int j = k % 2 == 0 ? 0 : c[k]; // @partner
    std::swap(a[j], a[k]); // @swap
    c[k]++; // @swap
  }
}

int main(int argc, char* argv[]) {
  permutations(argc > 1 ? argv[1] : "abc");
}
