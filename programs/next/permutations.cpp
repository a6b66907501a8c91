#include <algorithm>
#include <iostream>
#include <string>

// The items must be sorted. They may repeat.
void permutations(std::string a) {
  const int n = static_cast<int>(a.size());
  while (true) {
    std::cout << a << '\n'; // @output
    int p = n - 2; // @find-rise
    while (p >= 0 && a[p] >= a[p + 1]) p--; // @find-rise
    if (p < 0) return; // @stop
    int i = p + 1; // @find-larger
    while (i < n && a[i] > a[p]) i++; // @find-larger
    std::swap(a[p], a[i - 1]); // @swap
    std::reverse(a.begin() + p + 1, a.end()); // @reverse
  }
}

int main(int argc, char* argv[]) {
  permutations(argc > 1 ? argv[1] : "abc");
}
