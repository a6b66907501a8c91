#include <iostream>
#include <string>
#include <utility>
#include <vector>

// The items must be sorted, and all differ.
void permutations(std::string a) {
  const int n = static_cast<int>(a.size());
  std::vector<int> faces(n, -1); // -1 is left
  while (true) {
    std::cout << a << '\n'; // @output
    int i = -1; // @find
    for (int at = 0; at < n; at++) { // @find
      const int to = at + faces[at]; // @find
      if (to < 0 || to == n) continue; // @find
      if (a[to] > a[at]) continue; // @find
      if (i < 0 || a[at] > a[i]) i = at; // @find
    } // @find
    if (i < 0) return; // @stop
    const int j = i + faces[i]; // @swap
    std::swap(a[i], a[j]); // @swap
    std::swap(faces[i], faces[j]); // @swap
    for (int at = 0; at < n; at++) { // @turn
      if (a[at] > a[j]) faces[at] *= -1; // @turn
    } // @turn
  }
}

int main(int argc, char* argv[]) {
  permutations(argc > 1 ? argv[1] : "abc");
}
