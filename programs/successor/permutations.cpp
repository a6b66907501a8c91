#include <iostream>
#include <map>
#include <string>

// The items must be sorted. They may repeat.
void permutations(std::string a) {
  const int n = static_cast<int>(a.size());
  std::map<char, int> bins;
  while (true) {
    std::cout << a << '\n'; // @output
    int left = n - 2, right = n - 1; // @output
    while (left >= 0 && a[left] >= a[right]) { // @compare
      bins[a[right]]++; // @count
      left--; // @count
      right--; // @count
    }
    if (left < 0) return; // @stop
    bins[a[right]]++; // @count-rise
    bins[a[left]]++; // @count-rise
    auto k = bins.upper_bound(a[left]); // @find-larger
    while (k->second == 0) ++k; // @find-larger
    k->second--; // @write
    a[left] = k->first; // @write
    for (auto& [item, count] : bins) { // @empty-bins
      for (; count > 0; count--) a[right++] = item; // @empty-bins
    } // @empty-bins
  }
}

int main(int argc, char* argv[]) {
  permutations(argc > 1 ? argv[1] : "abc");
}
